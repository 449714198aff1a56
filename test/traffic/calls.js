import assert from 'node:assert/strict';
import { readPlain } from '../../lib/traffic/plain.js';
import { validateExchange } from '../../lib/traffic/validate.js';
import { contractOf } from '../support/contracts.js';

const info = { title: 'Dogs', version: '1.0.0' };

export const openapi = (paths, more = {}) => ({ openapi: '3.1.0', info, paths, ...more });
export const swagger = (paths, more = {}) => ({ swagger: '2.0', info, paths, ...more });
export const json = (schema) => ({ description: 'OK', content: { 'application/json': { schema } } });
export const object = (properties, required = [], more = {}) => ({ type: 'object', properties, required, ...more });
export const listOf = (items) => ({ type: 'array', items });
export const [integer, string] = [{ type: 'integer' }, { type: 'string' }];

export async function outcomeOf(document, interaction, only) {
  const { api } = await contractOf(document);
  return validateExchange(api, readPlain(interaction, assert.fail), only);
}

export async function messagesOf(document, interaction, only) {
  return (await outcomeOf(document, interaction, only)).problems.map(({ message }) => message);
}

/** A rule's example may hold several files, each under a comment with its name. */
export function filesOfExample(text) {
  const parts = text.split(/^# (\S+)\n/m).slice(1);
  return Object.fromEntries(parts.flatMap((name, index) => (index % 2 === 0 ? [[name, parts[index + 1]]] : [])));
}

/** A HAR entry as Chrome writes it. */
export function harEntry(url, body, { request, response, content, ...more } = {}) {
  const text = Buffer.from(JSON.stringify(body ?? null)).toString('base64');
  return {
    request: {
      method: 'GET',
      url,
      headers: [{ name: ':authority', value: 'x' }],
      queryString: [],
      cookies: [],
      bodySize: 0,
      ...request,
    },
    response: {
      status: 200,
      headers: [],
      content: { size: text.length, mimeType: 'application/json', text, encoding: 'base64', ...content },
      ...response,
    },
    ...more,
  };
}

export const har = (...entries) => ({ log: { version: '1.2', entries } });
