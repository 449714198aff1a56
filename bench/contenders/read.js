import { readFileSync } from 'node:fs';

/** Parses the two files named on the command line. */
export async function readBoth() {
  const files = process.argv.slice(2, 4);
  const parse = files[0].endsWith('.json') ? JSON.parse : (await import('js-yaml')).load;
  return files.map((file) => parse(readFileSync(file, 'utf8')));
}
