import { createRequire } from 'node:module';
import { readBoth } from './read.js';

const { apiCompare } = createRequire(import.meta.url)(process.argv[4]);
const { diffs } = apiCompare(...(await readBoth()));
console.log(JSON.stringify(diffs.map(({ path, type }) => ({ path, type }))));
