import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { crossChecker } from '../../lib/cross-check/index.js';
import { secondOpinion } from '../../lib/cross-check/second-opinion.js';
import { selfContained } from '../../lib/cross-check/self-contained.js';
import { reportFrom } from '../support/cli.js';
import { contractIn, contractOf } from '../support/contracts.js';
import { api, apiTaking, CONFIG, dog, gate, problems } from '../support/pull-request.js';
import { folderWith } from '../support/repository.js';

// openapi-diff counts a new optional property as a break, and specgate does not.
const WITH_CHIP = { ...dog('name'), properties: { ...dog().properties, chip: { type: 'string' } } };
const SPLIT = { 'api.json': apiTaking({ $ref: 'models/dog.json' }), 'models/dog.json': dog('name') };

test('a break that openapi-diff alone reports is a warning, through the bundled worker', async (t) => {
  const cwd = folderWith(t, { ...SPLIT, 'new.json': apiTaking(WITH_CHIP) });
  const report = await reportFrom(['diff', 'api.json', 'new.json', '--cross-check'], { cwd });
  assert.deepEqual([report.verdict, problems(report)], ['pass', ['warning cross-check-break']]);
  assert.deepEqual(
    [report.findings[0].operations, report.findings[0].location.pointer],
    [['POST /dogs'], '/paths/~1dogs/post'],
  );
});

test('the config switches it on, and a break that both see is reported once', async () => {
  const base = { ...SPLIT, [CONFIG]: 'cross-check: true' };
  assert.deepEqual(problems(await gate(base, { 'models/dog.json': WITH_CHIP }, { crossChecker })), [
    'warning cross-check-break',
  ]);
  const both = await gate(base, { 'models/dog.json': dog('name', 'breed') }, { crossChecker });
  assert.deepEqual(
    both.findings.map(({ rule }) => rule),
    ['request-property-required'],
  );
});

test('it is off by default, and the caller overrides the config', async () => {
  const options = { crossChecker: () => assert.fail('asked') };
  const edits = { 'models/dog.json': WITH_CHIP };
  assert.deepEqual(problems(await gate(SPLIT, edits, options)), []);
  assert.deepEqual(
    problems(await gate({ ...SPLIT, [CONFIG]: 'cross-check: true' }, edits, { ...options, crossCheck: false })),
    [],
  );
});

test('a document that it cannot handle gets an info line', async () => {
  const documents = [
    [api([], { openapi: '3.1.0' }), /OpenAPI 3.1/],
    [dog('name'), /standalone/],
    [api([], { infos: 1 }), /gave up/],
  ];
  for (const [document, reason] of documents) {
    const edits = { 'a.schema.json': JSON.stringify(document) };
    const { findings } = await gate({ 'a.schema.json': document }, edits, { crossChecker, crossCheck: true });
    assert.deepEqual(
      findings.map(({ rule, severity }) => [rule, severity]),
      [['cross-check-skipped', 'info']],
    );
    assert.match(findings[0].message, reason);
  }
});

test('a schema that refers to itself from another file is copied once, and said to be beyond it', async () => {
  const contract = await contractIn({ ...SPLIT, 'models/dog.json': { properties: { pup: { $ref: 'dog.json' } } } });
  assert.deepEqual(await secondOpinion(contract, contract), { skipped: 'it does not read recursive schemas' });
});

test('the worker is stopped at its caps', async () => {
  const contract = await contractOf(apiTaking(dog('name')));
  assert.match((await secondOpinion(contract, contract, { seconds: 0, megabytes: 512 })).skipped, /did not finish/);
  assert.match((await secondOpinion(contract, contract, { seconds: 60, megabytes: 6 })).skipped, /more than 6 MB/);
});

test('its copy holds the parts in other files, and makes it open no file and no URL', async (t) => {
  const requests = [];
  const server = createServer((request, response) => response.end(String(requests.push(request.url))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}/a.json`;
  const file = join(folderWith(t, { 'a.json': 'not: [json' }), 'a.json');
  const properties = {
    pup: { $ref: '#/properties/data' },
    url: { $ref: url },
    file: { $ref: file },
    data: { example: { $ref: url } },
  };
  const contract = await contractIn({
    ...SPLIT,
    'models/dog.json': { $id: `${url}/dog.json`, type: 'object', properties },
  });

  const pup = { $ref: '#/components/schemas/specgate-part-1' };
  assert.deepEqual(Object.values(selfContained(contract).components.schemas), [
    { type: 'object', properties: { pup, url: {}, file: {}, data: { example: {} } } },
    { example: {} },
  ]);
  assert.deepEqual([await secondOpinion(contract, contract), requests], [{ breaks: [] }, []]);
});
