import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fixtureFor } from '../../lib/traffic/fixture.js';
import { contractOf } from '../support/contracts.js';
import { integer, json, listOf, messagesOf, object, openapi, string, swagger } from './calls.js';

const dog = object(
  { id: { ...integer, readOnly: true }, name: { ...string, examples: ['Rex'] }, pin: { ...string, writeOnly: true } },
  ['id', 'name'],
);

/** A fixture for the document's one operation, which replays cleanly after a trip through JSON. */
async function fixture(document, options) {
  const { api } = await contractOf(document);
  const made = JSON.parse(JSON.stringify(await fixtureFor(api, api.operations[0], options)));
  assert.deepEqual(await messagesOf(document, made), []);
  return made;
}

const posting = (operation, more) => openapi({ '/dogs': { post: { responses: { 204: {} }, ...operation } } }, more);

test('a fixture has the base path, the required parameters, credentials and the right view of each body', async () => {
  const parameters = [
    { name: 'kennel', in: 'path', schema: string, example: 'north wing/2' },
    { name: 'sizes', in: 'query', required: true, explode: false, schema: listOf(integer), example: [1, 2] },
    { name: 'page', in: 'query', schema: integer },
    { name: 'X-Trace', in: 'header', required: true, schema: { const: 'abc' } },
    { name: 'theme', in: 'cookie', required: true, schema: { enum: ['dark'] } },
  ];
  const responses = {
    400: json(string),
    201: { ...json(dog), headers: { 'X-Left': { required: true, schema: { const: 9 } } } },
  };
  const document = openapi(
    { '/kennels/{kennel}/dogs': { post: { parameters, requestBody: json(dog), responses } } },
    {
      servers: [{ url: 'https://dogs.example/{v}', variables: { v: { default: 'v2' } } }],
      security: [{ token: [] }],
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    },
  );
  const { operation, request, response } = await fixture(document);
  assert.equal(operation, 'POST /kennels/{kennel}/dogs');
  assert.equal(request.path, '/v2/kennels/north%20wing%2F2/dogs?sizes=1,2');
  assert.deepEqual(request.headers, {
    authorization: 'Bearer credential',
    'x-trace': 'abc',
    cookie: 'theme=dark',
    'content-type': 'application/json',
  });
  assert.deepEqual(Object.keys(request.body), ['name', 'pin']);
  assert.deepEqual(
    [response.statusCode, response.headers['x-left'], Object.keys(response.body)],
    [201, '9', ['id', 'name']],
  );
  assert.deepEqual(await fixture(document), { operation, request, response });
});

test('an example is used only where it is valid and wanted', async () => {
  const withExample = (example) =>
    posting({
      requestBody: { content: { 'application/json': { schema: object({ age: integer }, ['age']), example } } },
    });
  assert.deepEqual((await fixture(withExample({ age: 77 }))).request.body, { age: 77 });
  assert.notEqual((await fixture(withExample({ age: 77 }), { examples: false })).request.body.age, 77);
  assert.equal(typeof (await fixture(withExample({ age: 'old' }))).request.body.age, 'number');
});

test('the status may be a code, a range or the default', async () => {
  const document = posting({ responses: { '2XX': {}, 400: {}, '4XX': {}, default: {} } });
  const statuses = [
    [undefined, 200],
    [202, 202],
    ['4xx', 401],
    ['default', 500],
    ['503', 503],
  ];
  for (const [status, expected] of statuses)
    assert.equal((await fixture(document, { status })).response.statusCode, expected);
  await assert.rejects(fixture(posting({}), { status: 404 }), /It has no `404` response. Choose `204`./);
});

test('either half can be made alone', async () => {
  assert.deepEqual(Object.keys(await fixture(posting({}), { part: 'request' })), ['operation', 'request']);
  assert.deepEqual(Object.keys(await fixture(posting({}), { part: 'response' })), ['operation', 'response']);
});

test('forms are written as fetch reads them', async () => {
  const schema = object(
    { age: { const: 3 }, tags: { const: ['a b', 'c'], ...listOf(string) }, photo: { ...string, format: 'binary' } },
    ['age', 'tags', 'photo'],
  );
  const types = ['application/x-www-form-urlencoded', 'multipart/form-data'];
  const document = posting({ requestBody: { content: Object.fromEntries(types.map((type) => [type, { schema }])) } });
  for (const contentType of types) {
    const { body, headers } = (await fixture(document, { contentType })).request;
    const form = await new Response(body, { headers }).formData();
    assert.deepEqual([form.get('age'), form.getAll('tags')], ['3', ['a b', 'c']]);
    assert.equal(form.get('photo') instanceof Blob, contentType === 'multipart/form-data');
  }
  await assert.rejects(fixture(document, { contentType: 'text/csv' }), /It has no `text\/csv` body/);
});

test('a Swagger operation gets its basePath and collectionFormat', async () => {
  const parameters = [
    {
      name: 'ids',
      in: 'query',
      required: true,
      ...listOf({ ...integer, enum: [4] }),
      minItems: 2,
      collectionFormat: 'pipes',
    },
  ];
  const document = swagger(
    { '/dogs': { get: { parameters, responses: { 200: { schema: dog } } } } },
    { basePath: '/api/' },
  );
  assert.equal((await fixture(document)).request.path, '/api/dogs?ids=4%7C4');
});

test('where there can be no fixture, the error says why', async () => {
  const impossible = { required: true, ...json({ ...integer, minimum: 2, maximum: 1 }) };
  await assert.rejects(fixture(posting({ requestBody: impossible })), {
    name: 'InputError',
    message:
      /^contract.yaml:\d+: There is no fixture for `POST \/dogs`. No value could be made up for the request body/,
  });
  const xml = { required: true, content: { 'application/xml': { schema: dog } } };
  await assert.rejects(fixture(posting({ requestBody: xml })), /`application\/xml`, which specgate cannot write/);
});
