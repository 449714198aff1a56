import { canonicalJson } from '../../support/json.js';
import { codeValue } from '../../support/wording.js';
import { conjunctsOf } from '../composition.js';
import type { Schema } from '../schema.js';
import type { Inquiry, Mention } from './inquiry.js';

/** Notes changed defaults and deprecation. These often sit on a wrapper, which a term would drop. */
export function compareAnnotations(
  inquiry: Inquiry,
  source: readonly Schema[],
  target: readonly Schema[],
  name?: string,
): void {
  if (!source.some(isAnnotated) && !target.some(isAnnotated)) return;
  const bearer = (schemas: readonly Schema[], keyword: 'default' | 'deprecated'): Schema | undefined =>
    schemas.flatMap(conjunctsOf).find(({ keywords }) => keywords[keyword]);
  const mention = (part: Schema | undefined, schemas: readonly Schema[], says?: string): Mention =>
    part ? { part, says } : { node: schemas[0]?.node, stated: false };

  const [from, to] = [bearer(source, 'default'), bearer(target, 'default')];
  const [fromValue, toValue] = [from?.keywords.default?.value, to?.keywords.default?.value];
  const spelled = (value: unknown): string =>
    inquiry.pair.asText ? String([value].flat().map(canonicalJson)).replaceAll('"', '') : canonicalJson(value);
  if (spelled(fromValue) !== spelled(toValue)) {
    const mentions = {
      source: mention(from, source, codeValue(fromValue)),
      target: mention(to, target, codeValue(toValue)),
    };
    inquiry.report({ kind: 'default', keyword: 'default', name, ...mentions });
  }

  const [was, is] = [bearer(source, 'deprecated'), bearer(target, 'deprecated')];
  if (!was !== !is) {
    inquiry.report({
      kind: 'deprecated',
      keyword: 'deprecated',
      name,
      source: mention(was, source),
      target: mention(is, target),
    });
  }
}

function isAnnotated(schema: Schema): boolean {
  return conjunctsOf(schema).some(({ keywords }) => keywords.default ?? keywords.deprecated);
}
