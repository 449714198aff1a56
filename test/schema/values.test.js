import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { admits } from '../../lib/schema/admits.js';
import { acceptsNothing } from '../../lib/schema/emptiness.js';
import { sampleOf } from '../../lib/schema/samples.js';
import { ajvAccepts, violations } from '../../lib/schema/validator.js';
import { contractOf } from '../support/contracts.js';
import { oracleFor } from '../support/oracle.js';
import { schemas, valuesFor } from '../support/random-schemas.js';

const view = 'whole';
const schemaOf = async (document) => (await contractOf(document)).schema;

test('the evaluator, the excerpt, the generator and the proof of emptiness agree with plain Ajv', async () => {
  const property = fc.asyncProperty(schemas, async (written) => {
    const [schema, oracle] = [await schemaOf(written), oracleFor(written)];
    const values = fc.sample(valuesFor(written), { seed: 7, numRuns: 20 });
    for (const value of values) assert.equal(admits(schema, value, view), oracle(value), JSON.stringify(value));
    assert.equal(ajvAccepts(schema, values[0], { view }), oracle(values[0]));
    const sample = sampleOf(schema, { view });
    if (sample) assert.ok(oracle(sample.value), JSON.stringify(sample));
    if (values.some((value) => oracle(value))) assert.ok(sample && !acceptsNothing(schema, view));
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
});

test('a failed union is told by its closest variant, without the value', async () => {
  const schema = await schemaOf({
    anyOf: [{ type: 'string' }, { type: 'object', properties: { pin: { type: 'integer' } } }],
  });
  assert.deepEqual(violations(schema, { pin: 'secret' }, { view }), [
    { path: ['pin'], keyword: 'type', problem: 'must be of type `integer`' },
  ]);
});

test('a wide object is judged property by property', async () => {
  const names = ['a.b', 'c|d', '__proto__', 'e', 'f', 'g', 'h'];
  const properties = Object.fromEntries(names.map((name) => [name, { type: 'integer' }]));
  const schema = await schemaOf({ properties, additionalProperties: { type: 'string' } });
  const value = Object.fromEntries([...names.map((name) => [name, name === '__proto__' ? 'x' : 1]), ['aXb', 'other']]);
  assert.deepEqual(
    violations(schema, value, { view }).map(({ path }) => path),
    [['__proto__']],
  );
});

test('a decimal step is exact', async () => {
  const schema = await schemaOf({ multipleOf: 0.01 });
  assert.deepEqual(
    [0.07, 19.99, 0.075].map((value) => [admits(schema, value, view), ajvAccepts(schema, value, { view })].join()),
    ['true,true', 'true,true', 'false,false'],
  );
});

test('a repeat among the leading items of a tuple is seen, whatever type the later items have', async () => {
  const schema = await schemaOf({ prefixItems: [{}, {}], items: { type: 'boolean' }, uniqueItems: true });
  assert.equal(ajvAccepts(schema, [7, 7, true], { view }), false);
  assert.equal(ajvAccepts(schema, [7, 8, true], { view }), true);
});
