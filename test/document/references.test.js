import assert from 'node:assert/strict';
import { test } from 'node:test';
import { graphOf } from './files.js';

/** Where the `$ref` at a path of the first file ends: `file#pointer`, or the problem. */
async function endOf(files, ...path) {
  const { documents, root } = await graphOf(files);
  const target = documents.follow(root.at(path));
  return target.problem ?? `${target.file.path}#${target.pointer}`;
}

test('paths and pointers may hold spaces and non-ASCII, encoded or not', async () => {
  const references = [
    '../größen/mein hund.yaml#/名 前/a~1b~0',
    '..\\gr%C3%B6%C3%9Fen\\mein%20hund.yaml#/%E5%90%8D%20%E5%89%8D/a~1b~0',
  ];
  for (const $ref of references) {
    const files = { 'api/a.json': JSON.stringify({ $ref }), 'größen/mein hund.yaml': '名 前: { a/b~: {} }' };
    assert.equal(await endOf(files), 'größen/mein hund.yaml#/名 前/a~1b~0');
  }
  assert.equal(await endOf({ 'a.yaml': '$ref: "#/100%"\n100%: {}' }), 'a.yaml#/100%');
});

test('a $ref never leaves the snapshot, nor finds what a prototype holds', async () => {
  const problems = {
    outside: ['../a.yaml', 'b/../../a.yaml', '%2e%2e/a.yaml', '..\\a.yaml', '/a.yaml', 'C:\\a.yaml', 'file:///a.yaml'],
    remote: ['https://example.com/a.yaml', '//example.com/a.yaml', 'urn:dog'],
    'missing-file': ['A.yaml'],
    'missing-target': [
      '#/constructor',
      '#/__proto__',
      '#/list/length',
      '#/list/00',
      '#nothing',
      '#/$ref/0',
      '#/gone/deeper',
    ],
    cycle: ['#'],
  };
  for (const [problem, references] of Object.entries(problems)) {
    for (const $ref of references)
      assert.equal(await endOf({ 'a.yaml': JSON.stringify({ $ref, list: [1] }) }), problem, $ref);
  }
});

test('$id and $anchor name schemas, but not inside example data', async () => {
  const text = ($ref) => `$id: https://example.com/dog
items: { $ref: "${$ref}" }
const: { $anchor: data }
properties:
  properties:
    properties:
      default: { $anchor: deep }
$defs:
  name: {}
  owner: { $id: owner, items: { $ref: "#/$defs/name" }, $defs: { name: { $anchor: name } } }`;
  const ends = {
    owner: 'a.yaml#/$defs/owner',
    'owner#name': 'a.yaml#/$defs/owner/$defs/name',
    'owner#/items': 'a.yaml#/$defs/owner/$defs/name',
    'https://example.com/dog#/$defs/name': 'a.yaml#/$defs/name',
    '#deep': 'a.yaml#/properties/properties/properties/default',
    '#name': 'missing-target',
    '#data': 'missing-target',
    vet: 'remote',
    'vet.json': 'missing-file',
  };
  for (const [$ref, end] of Object.entries(ends))
    assert.equal(await endOf({ 'a.yaml': text($ref) }, 'items'), end, $ref);
});

test('schemas that are published side by side find each other in the repository', async () => {
  for (const $ref of ['owner', '/v1/owner', 'https://example.com/v1/owner.schema.json']) {
    const dog = JSON.stringify({ $id: 'https://example.com/v1/dog', $ref });
    const files = { 's/dog.json': dog, 's/owner.schema.json': '{ "$id": "https://example.com/v1/owner" }' };
    assert.equal(await endOf(files), 's/owner.schema.json#', $ref);
  }
});

test("draft-04's id and OpenAPI 3.2's $self are identifiers too", async () => {
  const old = '$schema: http://json-schema.org/draft-04/schema#\n$ref: "#dog"\ndefinitions: { a: { id: "#dog" } }';
  assert.equal(await endOf({ 'a.yaml': old }), 'a.yaml#/definitions/a');
  const named = 'openapi: 3.2.0\n$self: https://example.com/api\na: { $ref: "https://example.com/api#/b" }\nb: {}';
  assert.equal(await endOf({ 'a.yaml': named }, 'a'), 'a.yaml#/b');
});

test('a pointer may pass through a $ref', async () => {
  const files = { 'a.yaml': 'dog: { $ref: "#/schemas/Dog" }\nschemas: { $ref: b.yaml }', 'b.yaml': 'Dog: {}' };
  assert.equal(await endOf(files, 'dog'), 'b.yaml#/Dog');
});

test('the graph has every file that is referred to, but not prose or code', async () => {
  const { graph } = await graphOf({
    'a.yaml': `default:
  $ref: # moved
    b.yaml
description: { $ref: intro.md }
x-samples: [{ $ref: dog.py }]
discriminator: { mapping: { dog: c.YAML, cat: Cat } }`,
    'b.yaml': 'allOf: [{ $ref: a.yaml }, { $ref: broken.json }, { $ref: gone.json }]',
    'c.YAML': '{}',
    'broken.json': '{',
    'intro.md': '* a: b: c',
  });
  assert.deepEqual(graph.files.map(({ path }) => path).sort(), ['a.yaml', 'b.yaml', 'c.YAML']);
  assert.deepEqual([...graph.paths].sort(), ['a.yaml', 'b.yaml', 'broken.json', 'c.YAML', 'gone.json']);
  assert.deepEqual(
    graph.errors.map(({ place }) => place.file),
    ['broken.json'],
  );
});
