import { removeMember, renameKey, replaceValue, setMember } from '../../document/edit.js';
import type { Node } from '../../document/node.js';
import type { Draft } from '../../findings/draft.js';
import { fixOf } from '../../findings/fix.js';
import { asText } from '../../support/json.js';

type Mend = Draft['fix'];

export function replacing(node: Node, value: unknown): Mend {
  return node.parent && (() => fixOf(replaceValue(node, value)));
}

export function removing(node: Node): Mend {
  return node.parent && (() => fixOf(removeMember(node)));
}

export function renaming(node: Node, key: string): Mend {
  return node.parent?.field(key) === undefined ? () => fixOf(renameKey(node, key)) : undefined;
}

export function setting(map: Node, key: string, value: unknown): Mend {
  return () => fixOf(setMember(map, key, value, 'in'));
}

/** `nullable: true` as 3.1 spells it, where `type` alone refuses null. */
export function nullableAsType(nullable: Node): Mend {
  const schema = nullable.parent as Node;
  const type = schema.get('type');
  const refusesNull = ['enum', 'const', '$ref', 'allOf', 'anyOf', 'oneOf'].some((key) => schema.get(key));
  if (typeof type?.value !== 'string' || type.value === 'null' || refusesNull) return undefined;
  return () => fixOf(replaceValue(type, [type.value, 'null']), removeMember(nullable));
}

/** `type: [string, "null"]` as 3.0 spells it. */
export function typeAsNullable(type: Node): Mend {
  const names = type.items().map(({ value }) => asText(value));
  const [only, ...others] = names.filter((name) => name !== 'null');
  if (only === undefined || others.length > 0) return undefined;
  const nullable = names.includes('null') ? [setMember(type.parent as Node, 'nullable', true, 'type')] : [];
  return () => fixOf(replaceValue(type, only), ...nullable);
}

/** A number or boolean as the string that it would be in quotes, and such a string as it would be without. */
export function withOtherQuoting(node: Node): unknown {
  const { value } = node;
  if (typeof value === 'number' || typeof value === 'boolean') return node.spelling;
  const isQuoted = typeof value === 'string' && /^(?:true|false|-?(?:0|[1-9]\d{0,14})(?:\.\d+)?)$/.test(value);
  return isQuoted ? JSON.parse(value) : undefined;
}
