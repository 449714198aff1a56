import type { DocumentGraph, Documents } from '../document/documents.js';
import type { SourceFile } from '../document/source-file.js';
import { type Dialect, draftOf } from '../schema/dialect.js';
import { type Schema, SchemaScope } from '../schema/schema.js';
import { apiVersionOf, readApi } from './api.js';
import type { Api, ApiVersion } from './model.js';

interface LoadedRoot {
  readonly file: SourceFile;
  readonly graph: DocumentGraph;
  readonly scope: SchemaScope;
}

export interface ApiContract extends LoadedRoot {
  readonly kind: 'openapi';
  readonly api: Api;
}

export interface SchemaContract extends LoadedRoot {
  readonly kind: 'json-schema';
  readonly schema: Schema;
}

/** A root document with all that it refers to. */
export type Contract = ApiContract | SchemaContract;

const DIALECT_OF_VERSION: Readonly<Record<ApiVersion, Dialect>> = {
  '2.0': 'swagger-2.0',
  '3.0': 'openapi-3.0',
  '3.1': 'openapi-3.1',
  '3.2': 'openapi-3.1',
};

/** Reads a file as an OpenAPI document if it says that it is one, and as a JSON Schema otherwise. */
export async function loadContract(documents: Documents, file: SourceFile): Promise<Contract> {
  return contractOf(documents, await documents.graph(file));
}

/** As `loadContract`, for files that are loaded already. */
export function contractOf(documents: Documents, graph: DocumentGraph): Contract {
  const file = graph.root;
  const version = apiVersionOf(file.root);
  const dialect = version ? DIALECT_OF_VERSION[version] : (draftOf(file.root.field('$schema')) ?? 'undeclared');
  const scope = new SchemaScope(documents, file.root, dialect);
  return version
    ? { kind: 'openapi', file, graph, scope, api: readApi(scope, version) }
    : { kind: 'json-schema', file, graph, scope, schema: scope.at(file.root) };
}
