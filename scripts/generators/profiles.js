// Embeds profiles/, with each meta-schema compiled by Ajv, so that a run reads no file and compiles nothing.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import standalone from 'ajv/dist/standalone/index.js';
import { parse } from 'yaml';

const folder = new URL('../../profiles/', import.meta.url);
const read = (name) => parse(readFileSync(new URL(name, folder), 'utf8'), { merge: true });
const write = (name, source) => writeFileSync(new URL(`../../src/generated/${name}`, import.meta.url), source);

const definitions = readdirSync(folder)
  .filter((name) => name.endsWith('.yaml'))
  .sort()
  .map(read);
const wellFormed = read('shared/well-formed.yaml');
const metaSchemas = [
  ['well-formed', wellFormed],
  ...definitions.flatMap((definition) =>
    ['meta-schema', 'advisory-meta-schema'].map((key) => [`${definition.id}/${key}`, definition[key]]),
  ),
].filter(([, schema]) => schema);

const ajv = new Ajv2020({ allErrors: true, messages: false, strictTypes: false, code: { source: true, esm: true } });
for (const [key, schema] of metaSchemas) ajv.addSchema(schema, key);
const validators = standalone(ajv, Object.fromEntries(metaSchemas.map(([key], index) => [`meta${index}`, key])));

write(
  'profiles.ts',
  `export const DEFINITIONS: readonly unknown[] = ${JSON.stringify(definitions)};
export const WELL_FORMED: Readonly<Record<string, unknown>> = ${JSON.stringify(wellFormed)};
`,
);
write(
  'profile-validators.ts',
  `// @ts-nocheck
${validators}
export const VALIDATORS: Readonly<Record<string, { (value: unknown): boolean; errors?: Array<{ instancePath: string }> }>> = {
${metaSchemas.map(([key], index) => `  '${key}': meta${index},`).join('\n')}
};
`,
);
