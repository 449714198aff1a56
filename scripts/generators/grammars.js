// Compiles each dialect's meta-schema into the grammar that src/checks/validity/ walks.
import { writeFileSync } from 'node:fs';
import { compileGrammar } from '../grammars/compile.js';
import { metaSchemas } from '../grammars/sources.js';

const grammars = new Map(Object.entries(metaSchemas()).map(([dialect, root]) => [dialect, compileGrammar(root)]));

/** Where a field that a dialect lacks is looked for, in order. */
const RELATIVES = {
  '2.0': ['3.0', '3.1', '3.2'],
  '3.0': ['3.1', '3.2', '2.0'],
  3.1: ['3.0', '3.2', '2.0'],
  3.2: ['3.0', '2.0'],
  'draft-04': ['draft-06', 'draft-07', '2019-09', '2020-12'],
  'draft-06': ['draft-07', '2019-09', '2020-12'],
  'draft-07': ['2019-09', '2020-12'],
  '2019-09': ['2020-12'],
  '2020-12': ['2019-09'],
  undeclared: [],
};

function fieldsOf(dialect, kind) {
  return grammars.get(dialect).flatMap((shape) => (shape.kind === kind ? Object.keys(shape.fields ?? {}) : []));
}

/** The fields that a kind of object has only in other dialects, each with the nearest such dialect. */
function foreignFields(dialect, kind) {
  const own = new Set(fieldsOf(dialect, kind));
  const farthestFirst = RELATIVES[dialect].toReversed();
  const entries = farthestFirst.flatMap((other) => fieldsOf(other, kind).map((field) => [field, other]));
  return Object.fromEntries(entries.filter(([field]) => !own.has(field)));
}

for (const [dialect, shapes] of grammars) {
  const complete = shapes.map((shape) =>
    shape.kind && shape.fields ? { ...shape, foreign: foreignFields(dialect, shape.kind) } : shape,
  );
  const source = `export const SHAPES: string = ${JSON.stringify(JSON.stringify(complete))};\n`;
  writeFileSync(new URL(`../../src/generated/grammar-${dialect}.ts`, import.meta.url), source);
}
