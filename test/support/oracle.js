import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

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
export const oracleFor = (schema) => ajv.compile(schema);
