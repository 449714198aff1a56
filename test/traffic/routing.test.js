import assert from 'node:assert/strict';
import { test } from 'node:test';
import { messagesOf, openapi, outcomeOf, swagger } from './calls.js';

const get = { get: {} };
const reached = async (document, path, method = 'GET') =>
  (await outcomeOf(document, { request: { method, path } })).operation?.label;

test('a literal segment wins over a template, in whichever order they are written', async () => {
  const paths = [
    ['/dogs/{id}', get],
    ['/dogs/{id}.{format}', get],
    ['/dogs/mine', get],
    ['/{kind}/mine', get],
  ];
  for (const entries of [paths, paths.toReversed()]) {
    const document = openapi(Object.fromEntries(entries));
    assert.equal(await reached(document, '/dogs/mine'), 'GET /dogs/mine');
    assert.equal(await reached(document, '/dogs/7'), 'GET /dogs/{id}');
    assert.equal(await reached(document, '/dogs/7.json'), 'GET /dogs/{id}.{format}');
    assert.equal(await reached(document, '/cats/mine'), 'GET /{kind}/mine');
  }
});

test('a template takes the methods and the longer paths that a literal lacks', async () => {
  const document = openapi({ '/dogs/mine': get, '/dogs/{id}': { delete: {} }, '/dogs/{id}/toys': get });
  assert.equal(await reached(document, '/dogs/mine', 'delete'), 'DELETE /dogs/{id}');
  assert.equal(await reached(document, '/dogs/mine/toys'), 'GET /dogs/{id}/toys');
});

test('an escaped slash stays in its segment, and a trailing slash is forgiven', async () => {
  const document = openapi({ '/files/{name}': get, '/café': get });
  assert.equal(await reached(document, '/files/a%2Fb'), 'GET /files/{name}');
  assert.equal(await reached(document, '/files/a/'), 'GET /files/{name}');
  assert.equal(await reached(document, '/caf%C3%A9'), 'GET /café');
  assert.equal(await reached(document, '/files/a/b'), undefined);
  assert.equal(await reached(document, '/files/'), undefined);
});

test('a parameter that is marked so may span segments', async () => {
  const parameters = [{ name: 'path', in: 'path', 'x-multi-segment': true }];
  const document = openapi({ '/files/{path}/raw': { get: { parameters } }, '/proxy/{rest+}': get });
  assert.equal(await reached(document, '/files/a/b/c/raw'), 'GET /files/{path}/raw');
  assert.equal(await reached(document, '/proxy/a/b'), 'GET /proxy/{rest+}');
});

test('the base path of a server is taken off, with its variables', async () => {
  const variables = { tenant: { default: 'demo' }, version: { default: 'v1', enum: ['v1', 'v2'] } };
  const document = openapi(
    { '/dogs': get },
    { servers: [{ url: 'https://{tenant}.dogs.example/{version}/', variables }] },
  );
  assert.equal(await reached(document, '/v2/dogs'), 'GET /dogs');
  assert.equal(await reached(document, 'https://acme.dogs.example:443/v1/dogs?x=1'), 'GET /dogs');
  assert.equal(await reached(document, '/v3/dogs'), undefined);
});

test('the base path may be left out, but not on a host that the contract names', async () => {
  const document = swagger({ '/dogs': get }, { host: 'dogs.example', basePath: '/api' });
  assert.equal(await reached(document, '/api/dogs'), 'GET /dogs');
  assert.equal(await reached(document, 'http://localhost:3000/dogs'), 'GET /dogs');
  assert.equal(await reached(document, 'https://dogs.example/dogs'), undefined);
  assert.equal(await reached(document, '/apidogs'), undefined);
});

test("an operation's own servers replace the document's", async () => {
  const document = openapi({ '/photos': { get: { servers: [{ url: '/media' }] } } }, { servers: [{ url: '/v1' }] });
  assert.equal(await reached(document, '/media/photos'), 'GET /photos');
  assert.equal(await reached(document, '/v1/photos'), undefined);
});

test('the call itself tells apart two paths that match the same URLs', async () => {
  const action = (name) => ({ get: { parameters: [{ name: 'Action', in: 'query', schema: { const: name } }] } });
  const document = openapi({ '/#Action=Walk': action('Walk'), '/#Action=Feed': action('Feed') });
  assert.equal(await reached(document, '/?Action=Feed'), 'GET /#Action=Feed');
});

test("an unknown path or method is told in the contract's words alone", async () => {
  const document = openapi({ '/dogs/{id}': get });
  assert.deepEqual(await messagesOf(document, { request: { method: 'GET', path: '/dogs/s3cret/t0ken?key=1' } }), [
    'No operation matches a GET request to a path that starts with `/dogs/{id}`',
  ]);
  assert.deepEqual(await messagesOf(document, { request: { method: 'PUT', path: '/dogs/s3cret' } }), [
    '`/dogs/{id}` has no PUT operation, only `GET`',
  ]);
});
