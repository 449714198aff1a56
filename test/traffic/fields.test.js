import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fieldsIn, lookUpField } from '../../lib/traffic/fields.js';
import { contractOf } from '../support/contracts.js';
import { integer, json, listOf, object, openapi, string } from './calls.js';

const pet = { $ref: '#/components/schemas/Pet' };
const schemas = {
  Pet: object({ kind: string, friends: listOf(pet) }, [], { discriminator: { propertyName: 'kind' } }),
  Dog: { allOf: [pet, object({ tricks: integer })] },
};

async function operationGiving(success, failure = object({ message: string })) {
  const responses = { 200: json(success), 404: json(failure) };
  return (await contractOf(openapi({ '/pets': { get: { responses } } }, { components: { schemas } }))).api
    .operations[0];
}

test('a field is known wherever a response may hold it', async () => {
  const cases = [
    [pet, 'friends.friends.tricks', true],
    [pet, 'message', true],
    [pet, 'friends.message', false],
    [pet, 'constructor', false],
    [{ type: 'object' }, 'anything.at.all', true],
    [object({ extra: {} }), 'extra.anything', true],
    [object({ name: string }), 'name.first', false],
    [object({ 'a.b': object({ c: string }) }), 'a.b.c', true],
  ];
  for (const [schema, field, known] of cases)
    assert.equal(lookUpField(await operationGiving(schema), field).known, known, field);
  assert.equal(lookUpField(await operationGiving(pet, { type: 'object' }), 'nmae').known, false, 'an open error body');
});

test('the fields of a body are declared names or `*`, and each is found again', async () => {
  const schema = object(
    {
      pet,
      fees: { additionalProperties: object({ due: integer }) },
      labels: { patternProperties: { '^x-': object({ a: string }) } },
    },
    [],
    { additionalProperties: true },
  );
  const operation = await operationGiving(listOf(schema));
  const body = [
    { pet: { tricks: 1, s3cret: 1 }, s3cret: 1 },
    { fees: { s3cret: { due: 1 } }, labels: { 'x-s3cret': { a: 'b' } } },
  ];
  const fields = fieldsIn([body], operation.responses[0].content[0].schema);
  assert.deepEqual(fields, ['pet', 'pet.tricks', 'fees', 'fees.*', 'fees.*.due', 'labels', 'labels.*']);
  for (const field of fields) assert.ok(lookUpField(operation, field).known, field);
});
