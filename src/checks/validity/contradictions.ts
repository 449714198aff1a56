import type { Node } from '../../document/node.js';
import type { Draft } from '../../findings/draft.js';
import { admits } from '../../schema/admits.js';
import { assertsSomething, conjunctsOf } from '../../schema/composition.js';
import { acceptsNothing } from '../../schema/emptiness.js';
import type { Keywords } from '../../schema/keywords.js';
import type { Schema } from '../../schema/schema.js';
import { code, listed } from '../../support/wording.js';
import { VALIDITY_RULES } from './rules.js';

const RANGES = [
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
  ['minProperties', 'maxProperties'],
] as const;

/** A warning for a schema that nothing satisfies, unless a schema inside it is the cause or it is meant so. */
export function contradiction(schema: Schema): Draft[] {
  if (!mayContradictItself(schema) || isMeantToRefuse(schema) || !acceptsNothing(schema, 'whole')) return [];
  const { ref, allOf = [], anyOf = [], oneOf = [], required = [], properties, items, minItems } = schema.keywords;
  const isEmpty = (each: Schema | undefined): boolean => each !== undefined && acceptsNothing(each, 'whole');
  const needed = [ref, ...allOf, ...required.map((name) => properties?.get(name)), minItems ? items : undefined];
  const isCause = (each: Schema | undefined): boolean => isEmpty(each) && !isMeantToRefuse(each as Schema);
  if (needed.some(isCause) || [anyOf, oneOf].some((union) => union.length > 0 && union.every(isEmpty))) return [];
  const [reason, at = schema.node] = reasonOf(schema);
  return [
    {
      rule: VALIDITY_RULES['unsatisfiable-schema'],
      message: `No value can satisfy this schema: ${reason}`,
      hint: 'Loosen or remove one of the constraints that contradict each other.',
      at,
      filedUnder: schema.node,
    },
  ];
}

/** Proofs are costly, and most schemas hold no two keywords that could clash. */
function mayContradictItself(schema: Schema): boolean {
  const { keywords } = schema;
  const { lower, upper, values, required, allOf, ref, pattern } = keywords;
  if (values) return !values.slice(0, 3).some((value) => admits(schema, value, 'whole'));
  if (keywords.not || keywords.conditionals || keywords.contains || keywords.propertyNames) return true;
  if (allOf || ref) return joinsRivals(schema);
  if (keywords.oneOf || keywords.anyOf) return keywords.types !== undefined || keywords.oneOf !== undefined;
  if (lower && upper) return true;
  if (pattern !== undefined && (keywords.minLength ?? keywords.maxLength) !== undefined) return true;
  if (keywords.minProperties || (keywords.minItems && keywords.uniqueItems)) return true;
  if (required && (keywords.maxProperties !== undefined || required.some((name) => refusesName(keywords, name)))) {
    return true;
  }
  return RANGES.some(([least, most]) => (keywords[least] ?? 0) > (keywords[most] ?? Infinity));
}

function joinsRivals(schema: Schema): boolean {
  const { ref, allOf = [] } = schema.keywords;
  return Number(assertsSomething(schema)) + Number(ref !== undefined) + allOf.length > 1;
}

function refusesName({ properties, additionalProperties, unevaluatedProperties }: Keywords, name: string): boolean {
  return (properties?.get(name) ?? additionalProperties ?? unevaluatedProperties)?.node.value === false;
}

/** `false`, `not: {}` and `enum: []` are how generators write "never". */
function isMeantToRefuse({ keywords: { types, not, values } }: Schema): boolean {
  const refusesAll = not !== undefined && !conjunctsOf(not).some(assertsSomething);
  return refusesAll || types?.length === 0 || values?.length === 0;
}

function reasonOf(schema: Schema): [reason: string, at?: Node] {
  const { keywords, node } = schema;
  const { lower, upper, values, types } = keywords;
  if (lower && upper && lower.value >= upper.value) {
    return [
      `no number lies between its ${code(lower.keyword)} and its ${code(upper.keyword)}`,
      node.get(lower.keyword),
    ];
  }
  for (const [least, most] of RANGES) {
    const isCrossed = (keywords[least] ?? 0) > (keywords[most] ?? Infinity);
    if (isCrossed) return [`${code(least)} is greater than ${code(most)}`, node.get(least)];
  }
  if (values) {
    const typeOnly = schema.derive({ types });
    const isTypeFault = types && !values.some((value) => admits(typeOnly, value, 'whole'));
    const demand = isTypeFault ? `is of type ${listed(types.map(code), 'or')}` : 'meets its other constraints';
    return [`none of the values that it lists ${demand}`, node.get('const') ?? node.get('enum')];
  }
  return reasonAmongParts(schema);
}

function reasonAmongParts(schema: Schema): [reason: string, at?: Node] {
  const { keywords, node } = schema;
  const parts = conjunctsOf(schema).map((each) => each.keywords);
  const refused = parts
    .flatMap(({ required = [] }) => required)
    .find((name) => parts.some((part) => refusesName(part, name)));
  if (refused !== undefined) {
    const item = node
      .get('required')
      ?.items()
      .find(({ value }) => value === refused);
    return [`it requires the property ${code(refused)} but does not allow it`, item ?? node.get('allOf')];
  }
  const typeNames = [...new Set(parts.flatMap(({ types }) => (types?.length === 1 ? types : [])))];
  if (typeNames.filter((type) => type !== 'integer' || !typeNames.includes('number')).length > 1) {
    return [`it must be of the types ${listed(typeNames.map(code))} at once`, node.get('type') ?? node.get('allOf')];
  }
  if (keywords.allOf) return ['the members of its `allOf` contradict each other', node.get('allOf')];
  const union = node.get('oneOf') ?? node.get('anyOf');
  if (!union) return ['its constraints contradict each other'];
  return [
    union.key === 'oneOf' ? 'nothing fits it and exactly one of its variants' : 'none of its variants fits it',
    union,
  ];
}
