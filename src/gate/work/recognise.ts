import type { Node } from '../../document/node.js';
import type { SourceFile } from '../../document/source-file.js';
import { locate } from '../../findings/draft.js';
import type { ContractSummary } from '../../findings/report.js';
import { apiVersionOf } from '../../openapi/api.js';
import { draftOf } from '../../schema/dialect.js';
import { InputError } from '../../support/input-error.js';
import { isObject } from '../../support/json.js';
import { code, codeValue } from '../../support/wording.js';
import { hasApiName, hasSchemaName } from '../paths.js';

export type Kind = ContractSummary['kind'];

const API_PARTS: readonly string[] = ['info', 'paths', 'components', 'webhooks', 'definitions'];
const SCHEMA_KEYWORD =
  /^(?:\$(?:id|ref|defs)|definitions|type|properties|items|required|enum|const|(?:all|any|one)Of|not|if|title|description|format|pattern|(?:min|max|exclusive|additional|pattern|prefix|property|dependen|unevaluated)\w+)$/;

/** What kind of contract a parsed file is, if any. `listed` means that the config names it. */
export function kindOf({ root, path }: SourceFile, listed: boolean): Kind | undefined {
  // A generator's settings may hold `openapi: 3.0.0` too.
  if (apiVersionOf(root)) return listed || hasApiName(path) || hasApiParts(root) ? 'openapi' : undefined;
  if (listed || draftOf(root.field('$schema'))) return 'json-schema';
  return hasSchemaName(path) && hasSchemaShape(root) ? 'json-schema' : undefined;
}

/** For an API document that declares a version which is none of those we read. */
export function unknownVersionError({ root }: SourceFile): InputError | undefined {
  const declared = root.get('openapi') ?? root.get('swagger');
  if (!declared || apiVersionOf(root) || typeof declared.value === 'object' || !root.get('info')) return undefined;
  const problem = `${code(declared.key)} is ${codeValue(declared.value)}, which is no version of OpenAPI that specgate reads.`;
  const hint = "Declare 2.0, 3.0, 3.1 or 3.2, as in `openapi: 3.1.0`. The API's own version belongs in `info.version`.";
  return new InputError(problem, hint, locate(declared));
}

function hasApiParts(root: Node): boolean {
  return API_PARTS.some((key) => root.field(key) !== undefined);
}

/** Other tools name files `*.schema.yml` too, and those share no keyword with JSON Schema. */
function hasSchemaShape({ value }: Node): boolean {
  if (!isObject(value)) return typeof value === 'boolean';
  const keys = Object.keys(value);
  return keys.length === 0 || keys.some((key) => SCHEMA_KEYWORD.test(key));
}
