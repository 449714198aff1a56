import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Source } from '../local/types.js';
import type { Api } from '../openapi/model.js';
import { InputError } from '../support/input-error.js';

/** An OpenAPI document of any version: its path or URL, its JSON or YAML text, or the parsed object. */
export type Spec = string | URL | Uint8Array | object;

interface Loaded {
  readonly key: string;
  readonly api: Api;
  readonly files: readonly string[];
  readonly stamp: string;
}

/** A test suite asks about one spec over and over, so the last one stays loaded until it changes. */
let last: Loaded | undefined;

export async function loadApi(spec: Spec): Promise<Api> {
  const source = sourceOf(spec);
  const key = typeof source === 'string' ? resolve(source) : String(source.content);
  if (last?.key === key && last.stamp === stampOf(last.files)) return last.api;
  const [{ Sources }, { openSpec }] = await Promise.all([import('../local/sources.js'), import('../local/traffic.js')]);
  const { api, graph } = await openSpec(new Sources(), source);
  const files = typeof source === 'string' ? graph.files.map(({ name }) => resolve(name)) : [];
  last = { key, api, files, stamp: stampOf(files) };
  return api;
}

function stampOf(files: readonly string[]): string {
  const stats = files.map((file) => statSync(file, { throwIfNoEntry: false }));
  return stats.map((each) => `${each?.size} ${each?.ctimeMs}`).join();
}

function sourceOf(spec: Spec): Source {
  if (spec instanceof URL) return spec.protocol === 'file:' ? fileURLToPath(spec) : spec.href;
  if (typeof spec === 'string') {
    if (/\n|^\s*\{/.test(spec)) return { content: spec, name: 'spec' };
    return spec.startsWith('file:') ? fileURLToPath(spec) : spec;
  }
  if (spec instanceof Uint8Array) return { content: spec, name: 'spec' };
  try {
    // The shape in which `diff` and `validate` take a document will do as well.
    const { content, name = 'spec' } = 'content' in spec ? (spec as Exclude<Source, string>) : { content: spec };
    const isText = typeof content === 'string' || content instanceof Uint8Array;
    return { content: isText ? content : JSON.stringify(content, null, 2), name };
  } catch {
    throw new InputError(
      'The spec is neither a path nor a JSON value.',
      'Pass its path, or the document with its `$ref`s left as they are.',
    );
  }
}
