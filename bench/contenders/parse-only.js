import { readBoth } from './read.js';

console.log((await readBoth()).map(({ paths }) => Object.keys(paths).length));
