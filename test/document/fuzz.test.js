// The `yaml` package and jsonc-parser's tree are the judges: neither is used to read values or find places.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { isMap, isSeq, parseDocument, stringify } from 'yaml';
import { checkValidity } from '../../lib/checks/validity/check.js';
import { Lines } from '../../lib/document/lines.js';
import { toFindings } from '../../lib/findings/draft.js';
import { contractIn } from '../support/contracts.js';
import { parse } from './files.js';

const RUNS = { seed: 20_261_220, numRuns: Number(process.env.FUZZ_RUNS ?? 250) };
const PIECES = [
  'a',
  'b c',
  ' ',
  '"',
  "'",
  '\\',
  ': ',
  ',',
  '[',
  ']',
  '{',
  '}',
  ' #',
  '//',
  '/*',
  '\n',
  'é',
  '🐕',
  '- ',
  '~',
  '1.10',
  '200',
  '__proto__',
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));
const { collection } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4 }, fc.oneof(text, fc.integer(), fc.constantFrom(null, true, 0.5)), tie('collection')),
  collection: fc.oneof(
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(text, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
  ),
}));
const lineEnd = fc.constantFrom('\n', '\r\n');

function* pathsIn(value, path = []) {
  if (path.length > 0) yield path;
  if (typeof value !== 'object' || value === null) return;
  for (const [key, child] of Object.entries(value))
    yield* pathsIn(child, [...path, Array.isArray(value) ? Number(key) : key]);
}

test('every value of a JSON file is found where jsonc-parser finds it', async () => {
  const property = fc.asyncProperty(
    collection,
    fc.constantFrom('', ' ', '\t'),
    lineEnd,
    fc.boolean(),
    async (value, indent, end, noted) => {
      const written = JSON.stringify(value, null, indent).replaceAll('\n', noted ? ` // "[${end}` : end);
      const [file, tree] = [await parse(written, 'a.json'), parseTree(written)];
      assert.deepEqual(file.root.value, value);
      for (const path of pathsIn(value)) {
        const [spot, node] = [file.spotOf(path.map(String)), findNodeAtLocation(tree, path)];
        assert.deepEqual(spot.value, { start: node.offset, end: node.offset + node.length });
        assert.equal(spot.key?.start, node.parent.type === 'property' ? node.parent.offset : undefined);
      }
    },
  );
  await fc.assert(property, RUNS);
});

const yamlStyle = fc.record({
  collectionStyle: fc.constantFrom('any', 'flow'),
  defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE'),
  defaultKeyType: fc.constant('PLAIN'),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(0, 30),
});

test('every value of a YAML file is found where the yaml package finds it', async () => {
  const property = fc.asyncProperty(collection, yamlStyle, lineEnd, fc.boolean(), async (value, style, end, sloppy) => {
    const clean = `# Dogs\n${stringify({ root: value }, style)}`.replaceAll('\n', end);
    const judge = parseDocument(clean);
    fc.pre(judge.errors.length === 0);
    // A line that YAML finds too little indented makes the reader take its slower way.
    const file = await parse(sloppy && style.collectionStyle === 'any' ? `${clean}z: [${end}]` : clean);
    assert.deepEqual(file.root.value.root, judge.toJS().root);
    for (const path of pathsIn(judge.toJS())) {
      const parent = judge.getIn(path.slice(0, -1), true);
      const spot = file.spotOf(path.map(String));
      const pair = isMap(parent) && parent.items.find(({ key }) => key.value === path.at(-1));
      const node = pair ? pair.key : parent.items[path.at(-1)];
      if (node.type?.startsWith('BLOCK_')) continue;
      assert.equal((pair ? spot.key : spot.value).start, node.range[0]);
      if (!isMap(node) && !isSeq(node)) assert.equal((pair ? spot.key : spot.value).end, node.range[1]);
    }
  });
  await fc.assert(property, RUNS);
});

test('an offset has the line and column that counting gives', () => {
  const property = fc.property(fc.array(fc.constantFrom('a', '🐕', '\n', '\r', '\r\n', '\u2028')), (before) => {
    const lines = before.join('').split(/\r\n|\r|\n/);
    const position = new Lines(`${before.join('')}x\ny`).positionAt(before.join('').length);
    assert.deepEqual(position, { line: lines.length, column: lines.at(-1).length + 1 });
  });
  fc.assert(property, RUNS);
});

const SPEC = {
  openapi: '3.1.0',
  info: { title: 'Dogs', version: '1' },
  paths: {
    '/{id}': {
      get: { parameters: [{ name: 'id', in: 'path', schema: { $ref: '#/components/schemas/Dog' }, example: 'a' }] },
    },
  },
  components: {
    schemas: { Dog: { type: 'object', required: ['a'], properties: { a: { enum: [1], default: 2, pattern: 'a+' } } } },
  },
};
const DAMAGE = [...PIECES, '', '&a ', '*a', '<<: ', '!x ', '? ', '|', '\t', '\r', '\0', '---\n', '$ref', 'null'];

test('a damaged file gets findings on its own lines or an InputError, never a crash', async () => {
  const source = fc.constantFrom(['a.yaml', stringify(SPEC)], ['a.json', JSON.stringify(SPEC, null, 1)]);
  const cuts = fc.array(fc.tuple(fc.noBias(fc.nat(10_000)), fc.nat(8), fc.constantFrom(...DAMAGE)), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(source, cuts, async ([path, whole], damage) => {
    const cut = (rest, [at, length, piece]) =>
      rest.slice(0, at % rest.length) + piece + rest.slice((at % rest.length) + length);
    const damaged = damage.reduce(cut, whole);
    const places = await contractIn({ [path]: damaged }).then(
      async (contract) => toFindings(await checkValidity(contract), path).map(({ location }) => location),
      (error) => (error.name === 'InputError' ? [{ line: 1, column: 1, ...error.place }] : Promise.reject(error)),
    );
    const lines = damaged.split(/\r\n|\r|\n/);
    for (const { line, column } of places) assert.ok(column >= 1 && column <= lines[line - 1].length + 1);
  });
  await fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns * 4 });
});
