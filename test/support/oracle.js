import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { subschemasOf } from './random-schemas.js';

const ajv = addFormats(
  new Ajv2020({
    strict: false,
    meta: false,
    validateSchema: false,
    messages: false,
    code: { optimize: false },
  }),
);

/** Plain Ajv on a schema as it is written, with nothing of specgate's between them. */
export function oracleFor(schema) {
  const copy = structuredClone(schema);
  // Beside prefixItems, Ajv lets an empty array pass `contains`.
  for (const each of subschemasOf(copy)) if (each.contains) each.minItems = Math.max(each.minItems ?? 0, 1);
  // It seeks repeats only among values of the type that it sees in `items`.
  for (const each of subschemasOf(copy)) if (each.prefixItems && each.items) each.items = { allOf: [each.items] };
  return ajv.compile(copy);
}
