import { check } from '../../lib/gate/check.js';
import { memorySnapshot } from '../../lib/snapshot/memory.js';
import { contentOf } from './contracts.js';

export const TODAY = '2026-06-15';
export const CONFIG = '.github/specgate.yml';

export function snapshotOf(files) {
  const present = Object.entries(files).filter(([, content]) => content !== null);
  return memorySnapshot(Object.fromEntries(present.map(([path, content]) => [path, contentOf(content)])));
}

/** What `check` takes for a base and some edits to it. An edit of null deletes the file. */
export function pullRequest(base, edits) {
  const statusOf = (path) => (edits[path] === null ? 'deleted' : Object.hasOwn(base, path) ? 'modified' : 'added');
  const changes = Object.keys(edits).map((path) => ({ path, status: statusOf(path) }));
  return { base: snapshotOf(base), head: snapshotOf({ ...base, ...edits }), changes, today: TODAY };
}

export const gate = (base, edits, options) => check({ ...pullRequest(base, edits), ...options });

/** The errors and warnings that are not accepted, as `severity rule`. */
export const problems = ({ findings }) =>
  findings
    .filter(({ severity, accepted }) => severity !== 'info' && !accepted)
    .map((each) => `${each.severity} ${each.rule}`);

export const statuses = ({ contracts }) => contracts.map(({ status, file }) => `${status} ${file}`);

export const placeOf = ({ location }) => `${location.file}:${location.line}`;

const nameIn = (path) => path.replace(/\W/g, '');
const json = (schema) => ({ content: { 'application/json': { schema } } });

/** An API with a GET on each path, or else with the given path items. */
export function api(paths, more = {}) {
  const get = (path) => ({ get: { operationId: `get${nameIn(path)}`, responses: { 204: { description: 'Done' } } } });
  const items = Array.isArray(paths) ? Object.fromEntries(paths.map((path) => [path, get(path)])) : paths;
  return { openapi: '3.0.3', info: { title: 'Dogs', version: '1.0.0' }, paths: items, ...more };
}

export const apiTaking = (schema, path = '/dogs') =>
  api({
    [path]: {
      post: {
        operationId: `add${nameIn(path)}`,
        requestBody: json(schema),
        responses: { 204: { description: 'Done' } },
      },
    },
  });

export const apiGiving = (schema) =>
  api({ '/dogs': { get: { operationId: 'getDog', responses: { 200: { description: 'A dog', ...json(schema) } } } } });

/** An object schema with these of its two properties required. */
export const dog = (...required) => ({
  type: 'object',
  properties: { name: { type: 'string' }, breed: { type: 'string' } },
  required,
});

export const declared = (schema) => ({ $schema: 'https://json-schema.org/draft/2020-12/schema', ...schema });
