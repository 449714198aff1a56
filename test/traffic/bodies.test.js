import assert from 'node:assert/strict';
import { test } from 'node:test';
import { integer, json, listOf, messagesOf, object, openapi, string, swagger } from './calls.js';

const [FORM, MULTIPART] = ['application/x-www-form-urlencoded', 'multipart/form-data'];
const dog = object(
  { id: { ...integer, readOnly: true }, name: string, age: integer, password: { ...string, writeOnly: true } },
  ['id', 'name', 'password'],
);
const posting = (content, more) => openapi({ '/dogs': { post: { requestBody: { required: true, content } } } }, more);
const post = (document, body, type) =>
  messagesOf(document, { request: { method: 'POST', path: '/dogs', headers: { 'Content-Type': type }, body } });
const answering = (responses, method = 'get') => openapi({ '/dogs': { [method]: { responses } } });
const answer = (document, response, method = 'GET') =>
  messagesOf(document, { request: { method, path: '/dogs' }, response });

test('a JSON body may be parsed or text, with or without its Content-Type', async () => {
  const document = posting(json(dog).content);
  const body = { name: 'Rex', password: 'x' };
  assert.deepEqual(await post(document, body), []);
  assert.deepEqual(await post(document, JSON.stringify(body), 'Application/JSON; charset=utf-8'), []);
  assert.deepEqual(await post(document, '{"name": s3cret'), ['Request body is not valid JSON']);
  assert.deepEqual(await post(document, body, 'text/s3cret'), [
    'Request body has another Content-Type than `application/json`',
  ]);
  for (const none of [undefined, null, ''])
    assert.deepEqual(await post(document, none), ['The required request body is missing']);
});

test('a string stands for itself where the contract asks for a string', async () => {
  const document = posting(json({ ...string, maxLength: 3 }).content);
  for (const body of ['Rex', '123', '"Rex"']) assert.deepEqual(await post(document, body), []);
  assert.deepEqual(await post(document, 'Rover'), ['Request body must have at most 3 characters']);
});

test('readOnly properties belong in responses, and writeOnly ones in requests', async () => {
  const body = { id: 1, name: 'Rex', password: 'x' };
  assert.deepEqual(await post(posting(json(dog).content), body), [
    'Request body at `id` is readOnly, so no request may hold it',
  ]);
  const document = answering({ 200: json(listOf(dog)) });
  assert.deepEqual(await answer(document, { statusCode: 200, body: [{ id: 1, name: 'Rex' }] }), []);
  assert.deepEqual(await answer(document, { statusCode: 200, body: [body, body] }), [
    '200 response body at `[].password` is writeOnly, so no response may hold it',
  ]);
});

test('the keys of a map and of a closed object are never repeated', async () => {
  const schema = object({ owners: { additionalProperties: object({ age: integer }) } }, [], {
    additionalProperties: false,
  });
  assert.deepEqual(
    await post(posting(json(schema).content), { s3cret: 1, owners: { 'ann@example.com': { age: 'old' } } }),
    [
      'Request body has a property that its schema does not allow',
      'Request body at `owners.*.age` must be of type `integer`',
    ],
  );
});

test('a discriminator picks the variant that judges a body', async () => {
  const pet = { $ref: '#/components/schemas/Pet' };
  const schemas = {
    Pet: object({ kind: string }, ['kind'], { discriminator: { propertyName: 'kind' } }),
    Dog: { allOf: [pet, object({ tricks: integer })] },
  };
  const document = posting(json(pet).content, { components: { schemas } });
  assert.deepEqual(await post(document, { kind: 'Dog', tricks: 'many' }), [
    'Request body at `tricks` must be of type `integer`',
  ]);
  assert.deepEqual(await post(document, { kind: 'Dog', tricks: 2 }), []);
});

test('a form is decoded by its encodings', async () => {
  const owner = object({ age: integer });
  const schema = object({ age: integer, tags: listOf(integer), ids: listOf(integer), owner, vet: owner }, ['age']);
  const document = posting({ [FORM]: { schema, encoding: { ids: { explode: false }, vet: { style: 'deepObject' } } } });
  assert.deepEqual(await post(document, 'age=3&tags=1&ids=1,2&owner=%7B"age":30%7D&vet[age]=40', FORM), []);
  assert.deepEqual(await post(document, { age: '3', tags: [1] }, FORM), []);
  assert.deepEqual(await post(document, 'tags=1&tags=x&vet[age]=old', FORM), [
    'Request body lacks the required property `age`',
    'Request body at `vet.age` must be of type `integer`',
    'Request body at `tags[]` must be of type `integer`',
  ]);
});

async function multipart(fields) {
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value);
  const encoded = new Response(form);
  return [new Uint8Array(await encoded.arrayBuffer()), encoded.headers.get('content-type')];
}

test('a multipart body is read as fetch writes it', async () => {
  const photo = { ...string, format: 'binary', minLength: 1 };
  const schema = object({ age: integer, meta: object({ w: integer }), photos: listOf(photo) }, ['photos']);
  const document = posting({ [MULTIPART]: { schema } });
  const upload = ['photos', new Blob([Uint8Array.of(0xff, 0xd8, 0, 13, 10)])];
  assert.deepEqual(
    await post(document, ...(await multipart([['age', '3'], ['meta', new Blob(['{"w":1}'])], upload]))),
    [],
  );
  assert.deepEqual(await post(document, ...(await multipart([['photos', new Blob([])]]))), [], 'browsers drop uploads');
  assert.deepEqual(await post(document, ...(await multipart([['age', 'old']]))), [
    'Request body lacks the required property `photos`',
    'Request body at `age` must be of type `integer`',
  ]);
  assert.deepEqual(await post(document, 'age=3', MULTIPART), ['Request body is not valid multipart']);
});

test("Swagger's formData parameters are a form", async () => {
  const parameters = [
    { name: 'ids', in: 'formData', ...listOf(integer), collectionFormat: 'pipes' },
    { name: 'photo', in: 'formData', type: 'file', required: true },
  ];
  const document = swagger({ '/dogs': { post: { consumes: [MULTIPART], parameters } } });
  assert.deepEqual(
    await post(
      document,
      ...(await multipart([
        ['ids', '1|2'],
        ['photo', new Blob(['x'])],
      ])),
    ),
    [],
  );
  assert.deepEqual(
    await post(
      document,
      ...(await multipart([
        ['ids', '1,2'],
        ['photo', new Blob(['x'])],
      ])),
    ),
    ['Request body at `ids[]` must be of type `integer`'],
  );
});

test('a status is described by its code, else its range, else the default', async () => {
  const responses = { 404: json({ const: 1 }), '4xx': json({ const: 2 }), default: json({ const: 3 }) };
  for (const [statusCode, body] of [
    [404, 1],
    [409, 2],
    [500, 3],
  ]) {
    assert.deepEqual(await answer(answering(responses), { statusCode, body }), []);
  }
  assert.deepEqual(await answer(answering({ 200: json(string) }), { statusCode: 418 }), [
    'Status 418 is not described, only `200`',
  ]);
});

test('response headers are checked, and a body is expected where HTTP allows one', async () => {
  const headers = { 'X-Left': { required: true, schema: integer }, 'Content-Type': { required: true } };
  const responses = { 200: { ...json(dog), headers } };
  assert.deepEqual(await answer(answering(responses), { statusCode: 200, headers: { 'x-left': 'few' } }), [
    'Response header `X-Left` must be of type `integer`',
    'The 200 response body is missing',
  ]);
  assert.deepEqual(
    await answer(answering(responses, 'head'), { statusCode: 200, headers: { 'X-Left': '3' } }, 'HEAD'),
    [],
  );
});

test('each line of a JSON stream is checked', async () => {
  const document = {
    ...answering({ 200: { content: { 'application/jsonl': { itemSchema: object({ age: integer }) } } } }),
    openapi: '3.2.0',
  };
  assert.deepEqual(await answer(document, { statusCode: 200, body: '{"age":1}\n{"age":"old"}\n' }), [
    '200 response body at `[].age` must be of type `integer`',
  ]);
});

test('either half can be checked alone', async () => {
  const document = openapi({ '/dogs': { post: { requestBody: json(dog), responses: { 201: json(integer) } } } });
  const interaction = { request: { method: 'POST', path: '/dogs', body: [] }, response: { statusCode: 201, body: {} } };
  const [request, response] = ['Request body must be of type `object`', '201 response body must be of type `integer`'];
  assert.deepEqual(await messagesOf(document, interaction, 'request'), [request]);
  assert.deepEqual(await messagesOf(document, interaction, 'response'), [response]);
  assert.deepEqual(await messagesOf(document, { operation: 'POST /dogs', response: interaction.response }), [response]);
});

test('what cannot be checked is said', async () => {
  assert.deepEqual(await post(posting({ 'application/xml': { schema: dog } }), '<dog/>', 'application/xml'), [
    'Request body is neither JSON nor a form, so it was not checked',
  ]);
  assert.deepEqual(await answer(answering({ 200: { $ref: '#/nowhere' }, default: json(dog) }), { statusCode: 200 }), [
    'The 200 response has a `$ref` that leads nowhere, so it was not checked',
  ]);
});
