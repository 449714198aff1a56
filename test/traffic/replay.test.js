import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readRecording } from '../../lib/traffic/recording.js';
import { replayCalls, skippedDrafts } from '../../lib/traffic/replay.js';
import { TRAFFIC_RULES } from '../../lib/traffic/rules.js';
import { selectCalls } from '../../lib/traffic/selection.js';
import { contentOf, contractOf } from '../support/contracts.js';
import { filesOfExample, har, harEntry, integer, json, object, openapi, string } from './calls.js';

const dog = object({ name: string, age: integer }, ['name']);
const paths = {
  '/dogs/{id}': {
    get: { parameters: [{ name: 'theme', in: 'cookie', schema: { enum: ['dark'] } }], responses: { 200: json(dog) } },
    put: {
      requestBody: { required: true, content: { 'application/x-www-form-urlencoded': { schema: dog } } },
      responses: { 204: {} },
    },
  },
};
const SPEC = openapi(paths, { servers: [{ url: 'https://dogs.example/v1' }] });
const [URL, REX] = ['https://dogs.example/v1/dogs/7', { name: 'Rex' }];

async function replay(document, content, options) {
  const { api } = await contractOf(document);
  const recording = await readRecording(Buffer.from(contentOf(content)), {
    path: 'calls',
    name: 'calls',
    side: 'head',
  });
  const selection = selectCalls(api, recording, options);
  return [...(await replayCalls(api, selection.calls)), ...skippedDrafts(recording, selection)];
}

const messages = async (...args) => (await replay(...args)).map(({ message }) => message);

test('of a HAR, the calls to the API are checked and the rest is counted', async () => {
  const recording = har(
    harEntry(URL, REX),
    harEntry(URL, { age: 3 }),
    harEntry('https://other.example/v1/dogs/7', 'not ours'),
    harEntry('data:image/png;base64,AAAA'),
    harEntry('https://dogs.example/index.html'),
    harEntry('https://dogs.example/v1/logo.png', '', { _resourceType: 'image' }),
    harEntry(URL, '', { request: { method: 'OPTIONS' } }),
    harEntry('https://dogs.example/v1/cats', [], { _resourceType: 'fetch' }),
    harEntry(URL, {}),
  );
  assert.deepEqual(await messages(SPEC, recording), [
    '200 response body lacks the required property `name` (interactions 2 and 9)',
    'No operation matches a GET request to its path (interaction 8)',
    'Skipped 2 entries for other hosts and 3 page resources or preflights',
  ]);
});

test("the API's host is one that the spec or the user names, or this machine", async () => {
  const checked = async (document, url, options) =>
    (await messages(document, har(harEntry(url, {})), options))[0].startsWith('200');
  assert.equal(await checked(SPEC, 'https://staging.example/v1/dogs/7'), false);
  assert.equal(await checked(SPEC, 'https://staging.example:8443/v1/dogs/7', { hosts: ['staging.example'] }), true);
  assert.equal(await checked(SPEC, 'http://localhost:3000/v1/dogs/7'), true);
  assert.equal(await checked(openapi(paths), 'https://staging.example/dogs/7'), true, 'the spec names no host');
});

test('what browsers leave out or spell in their own way is no fault', async () => {
  const form = (postData) => ({
    request: { method: 'PUT', postData: { mimeType: 'application/x-www-form-urlencoded', ...postData } },
    response: { status: 204 },
  });
  const recording = har(
    harEntry(URL, '', { response: { status: 0 } }),
    harEntry(URL, '', { response: { status: 304 } }),
    harEntry(
      URL,
      '',
      form({
        params: [
          { name: 'name', value: 'Rex+II' },
          { name: 'age', value: '%33' },
        ],
      }),
    ),
    harEntry(URL, '', form({ text: 'name=Rex' })),
    harEntry(URL, '', { content: { text: '\ufeff{"name":"Rex"}', encoding: undefined } }),
    harEntry(URL, '', { content: { text: undefined, size: 120 } }),
    harEntry(URL, REX, { request: { cookies: [{ name: 'theme', value: 'pink' }] } }),
  );
  assert.deepEqual(await messages(SPEC, recording), [
    '200 response body was left out of the recording, so it was not checked (interaction 6)',
    'Cookie `theme` must be `"dark"` (interaction 7)',
  ]);
});

test('a malformed recording is refused with its line', async () => {
  const good = { request: { method: 'GET', path: '/dogs/7' } };
  await assert.rejects(replay(SPEC, [good, { request: { method: 'GET' } }]), /calls:9:5: The request has no `path`/);
  await assert.rejects(replay(SPEC, { ...good, response: { statusCode: 'OK' } }), /no three-digit `statusCode`/);
  await assert.rejects(replay(SPEC, { log: {} }), /no list of `entries`/);
  await assert.rejects(replay(SPEC, SPEC), /The interaction has no `request`/);
});

test('whatever a recording holds, it is checked or refused', async () => {
  const anything = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constant({ toString: 1 }),
    fc.constant([{ name: { toString: 1 }, value: { toString: 1 } }]),
  );
  const some = (keys, fixed) =>
    fc.dictionary(fc.constantFrom(...keys), anything).map((members) => ({ ...fixed, ...members }));
  const request = some(['headers', 'body', 'query', 'cookies', 'postData', 'bodySize'], { method: 'PUT', url: URL });
  const response = some(['headers', 'body', 'content', 'status'], { status: 200 });
  const property = fc.asyncProperty(fc.record({ request, response }), fc.boolean(), async (entry, isHar) => {
    await replay(SPEC, isHar ? har(entry) : entry).catch((error) =>
      assert.equal(error.name, 'InputError', error.stack),
    );
  });
  await fc.assert(property, { seed: 6, numRuns: 300 });
});

for (const { id, example } of Object.values(TRAFFIC_RULES)) {
  test(`the example of ${id} sets it off`, async () => {
    const files = filesOfExample(example.head);
    assert.deepEqual(
      (await replay(files['openapi.yaml'], files['recording.yaml'])).map(({ rule }) => rule.id),
      [id],
    );
  });
}

test('a WebSocket is skipped where the browser does not say what each entry is', async () => {
  const socket = harEntry('wss://dogs.example/v1/live', '', { response: { status: 101 } });
  assert.match((await messages(SPEC, har(harEntry(URL, REX), socket))).join(), /^Skipped 1 page resource/);
});

test('entries that are cut out of a HAR keep their bodies', async () => {
  assert.deepEqual(await messages(SPEC, [harEntry(URL, REX), harEntry(URL, {})]), [
    '200 response body lacks the required property `name` (interaction 2)',
  ]);
});

test('a body behind thousands of wrappers is said to be unchecked', async () => {
  const ref = (index) => ({ $ref: `#/components/schemas/${index}` });
  const schemas = { ...Array.from({ length: 5000 }, (_, index) => ({ allOf: [ref(index + 1)] })), 5000: string };
  const document = openapi({ '/dogs': { get: { responses: { 200: json(ref(0)) } } } }, { components: { schemas } });
  const call = { request: { method: 'GET', path: '/dogs' }, response: { statusCode: 200, body: {} } };
  assert.match((await messages(document, call)).join(), /was not checked/);
});
