import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contractFetch } from 'specgate';
import { startServer } from '../api/server.js';
import { reminderFor } from './client.js';

const spec = new URL('../api/openapi.yaml', import.meta.url);

test('an owner is reminded by email', async (t) => {
  const server = await startServer();
  t.after(server.close);
  const fetch = contractFetch(spec, { record: new URL('recording.json', import.meta.url) });
  const api = { baseUrl: server.url, fetch };

  assert.deepEqual(await reminderFor(7, api), { to: 'rex-owner@example.com', text: 'Rex is due for a check-up.' });
  assert.equal(await reminderFor(8, api), undefined);
});

test('with no server, the contract answers', async () => {
  const reminder = await reminderFor(1, { baseUrl: 'http://localhost', fetch: contractFetch(spec, { mock: true }) });
  assert.match(reminder.to, /@/);
});
