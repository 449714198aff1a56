import type { Node } from '../document/node.js';
import { asText, isObject, type JsonObject } from '../support/json.js';
import { ignoresRefSiblings, knowsNullable, predates2019 } from './dialect.js';
import { type Exact, exactNumber } from './numbers.js';
import { Schema } from './schema.js';

export const TYPES = ['object', 'array', 'string', 'integer', 'number', 'boolean', 'null'] as const;
export type Type = (typeof TYPES)[number];

export interface Bound {
  readonly value: Exact;
  readonly exclusive: boolean;
  /** The keyword that holds the number. */
  readonly keyword: string;
}

/** if/then/else, and each entry of dependentRequired, dependentSchemas and dependencies. */
export interface Conditional {
  readonly test: Schema;
  readonly whenTrue?: Schema;
  readonly whenFalse?: Schema;
  /** For a dependency: the property whose presence is the test. */
  readonly trigger?: string;
}

export interface Contains {
  readonly schema: Schema;
  readonly least: number;
  readonly most: number;
}

/** What one schema asserts, in the same spelling for every dialect. Malformed keywords are left out. */
export interface Keywords {
  /** Empty for the schema `false`. */
  types?: readonly Type[];
  /** `nullable`: null passes, whatever the rest says. */
  nullable?: boolean;
  /** enum and const. */
  values?: readonly unknown[];
  lower?: Bound;
  upper?: Bound;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  contentEncoding?: string;
  contentMediaType?: string;
  contentSchema?: Schema;
  prefixItems?: readonly Schema[];
  items?: Schema;
  unevaluatedItems?: Schema;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  contains?: Contains;
  properties?: ReadonlyMap<string, Schema>;
  patternProperties?: ReadonlyMap<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: readonly string[];
  minProperties?: number;
  maxProperties?: number;
  ref?: Schema;
  allOf?: readonly Schema[];
  anyOf?: readonly Schema[];
  oneOf?: readonly Schema[];
  not?: Schema;
  conditionals?: readonly Conditional[];
  /** What cannot be understood: a `$ref` that leads nowhere, or an unknown type. Equal texts mean the same. */
  opaque?: { readonly keyword: string; readonly text: string };
  /** The name of the discriminating property. */
  discriminator?: string;
  readOnly?: boolean;
  writeOnly?: boolean;
  deprecated?: boolean;
  /** Boxed, since null is a fair default. */
  default?: { readonly value: unknown };
  /** For a made-up schema: where each required name is demanded. */
  requiredAt?: ReadonlyMap<string, Node>;
}

const COUNTS = ['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'] as const;
const TEXTS = ['pattern', 'format', 'contentEncoding', 'contentMediaType'] as const;
const FLAGS = ['uniqueItems', 'readOnly', 'writeOnly', 'deprecated'] as const;
const SUBSCHEMAS = ['additionalProperties', 'propertyNames', 'not'] as const;
const SUBSCHEMAS_SINCE_2019 = ['unevaluatedProperties', 'unevaluatedItems', 'contentSchema'] as const;

export function readKeywords(schema: Schema): Keywords {
  const { node, scope } = schema;
  const raw = node.value;
  if (!isObject(raw)) return raw === false ? { types: [] } : {};
  const dialect = scope.dialectOf(node);
  const keywords: Keywords = {};
  readReference(schema, raw, keywords);
  if (typeof raw.$ref === 'string' && ignoresRefSiblings(dialect)) return keywords;

  const modern = !predates2019(dialect);
  for (const key of COUNTS) if (typeof raw[key] === 'number') keywords[key] = raw[key];
  for (const key of TEXTS) if (typeof raw[key] === 'string' && raw[key]) keywords[key] = raw[key];
  for (const key of FLAGS) if (raw[key] === true) keywords[key] = true;
  for (const key of SUBSCHEMAS) if (isSchema(raw[key])) keywords[key] = subschema(schema, key);
  for (const key of SUBSCHEMAS_SINCE_2019) if (modern && isSchema(raw[key])) keywords[key] = subschema(schema, key);
  for (const key of ['allOf', 'anyOf', 'oneOf'] as const) {
    if (Array.isArray(raw[key]) && raw[key].length > 0) keywords[key] = subschemaList(schema, key);
  }
  for (const key of ['properties', 'patternProperties'] as const) {
    if (isObject(raw[key]))
      keywords[key] = new Map(
        node
          .get(key)
          ?.members()
          .map((each) => [each.key, scope.at(each)]),
      );
  }
  if (Array.isArray(raw.required)) keywords.required = names(raw.required);
  if (raw.default !== undefined) keywords.default = { value: raw.default };
  if (knowsNullable(dialect) && (raw.nullable ?? raw['x-nullable']) === true) keywords.nullable = true;
  const discriminator = isObject(raw.discriminator) ? raw.discriminator.propertyName : raw.discriminator;
  if (typeof discriminator === 'string') keywords.discriminator = discriminator;
  readType(raw, keywords);
  readValues(schema, raw, keywords);
  readNumberKeywords(node, raw, keywords);
  readItems(schema, raw, keywords, modern);
  readConditionals(schema, raw, keywords, modern);
  return keywords;
}

function isSchema(value: unknown): boolean {
  return typeof value === 'boolean' || isObject(value);
}

function subschema({ node, scope }: Schema, key: string): Schema | undefined {
  return isSchema(node.field(key)) ? scope.at(node.get(key) as Node) : undefined;
}

function subschemaList({ node, scope }: Schema, key: string): Schema[] {
  return (node.get(key) as Node).items().map((item) => scope.at(item));
}

/** YAML reads an unquoted `200` in a list of names as a number. */
function names(list: readonly unknown[]): string[] {
  return [...new Set(list.filter((name) => typeof name !== 'object').map(String))];
}

function readReference({ node, scope }: Schema, raw: JsonObject, keywords: Keywords): void {
  const keyword = raw.$ref !== undefined ? '$ref' : raw.$dynamicRef !== undefined ? '$dynamicRef' : '$recursiveRef';
  const reference = raw[keyword];
  if (typeof reference !== 'string') return;
  // A dynamic reference binds to the outermost schema that offers its anchor, which is the root where it does.
  const { root } = scope;
  const bindsToRoot =
    (keyword === '$dynamicRef' && reference.endsWith(`#${root.field('$dynamicAnchor')}`)) ||
    (keyword === '$recursiveRef' && root.field('$recursiveAnchor') === true);
  const outermost = keyword === '$dynamicRef' && reference.startsWith('#') && scope.resolve(root, reference);
  const offered = outermost instanceof Schema && outermost.node.field('$dynamicAnchor') !== undefined;
  const target = bindsToRoot ? scope.at(root) : offered ? outermost : scope.resolve(node, reference);
  if (target instanceof Schema) keywords.ref = target;
  else keywords.opaque = { keyword, text: reference };
}

function readType({ type }: JsonObject, keywords: Keywords): void {
  if (type === undefined) return;
  if (type === 'file') {
    Object.assign(keywords, { types: ['string'], format: 'binary' });
    return;
  }
  // YAML reads an unquoted `null` as the value, not the name.
  const written = (Array.isArray(type) ? type : [type]).map((name) => (name === null ? 'null' : name));
  if (written.every((name) => TYPES.includes(name))) keywords.types = written;
  else keywords.opaque ??= { keyword: 'type', text: written.map((name) => JSON.stringify(name)).join(', ') };
}

function readValues(schema: Schema, raw: JsonObject, keywords: Keywords): void {
  const { node } = schema;
  if (raw.const === undefined && !Array.isArray(raw.enum)) return;
  const nodes = raw.const === undefined ? (node.get('enum') as Node).items() : [node.get('const') as Node];
  // In `type: string, enum: [200, 1.10]` the quotes were forgotten; nobody means an enum that nothing can match.
  const onlyStrings = keywords.types?.includes('string') && keywords.types.every((type) => /string|null/.test(type));
  const unquoted = ({ value }: Node): boolean =>
    node.file.syntax === 'yaml' && onlyStrings === true && (typeof value === 'number' || typeof value === 'boolean');
  keywords.values = nodes.map((each) => (unquoted(each) ? each.spelling : each.value));
  if (raw.const !== undefined && Array.isArray(raw.enum)) {
    keywords.allOf = [...(keywords.allOf ?? []), schema.derive({ values: raw.enum })];
  }
}

function readNumberKeywords(node: Node, raw: JsonObject, keywords: Keywords): void {
  if (typeof raw.multipleOf === 'number' && raw.multipleOf > 0) keywords.multipleOf = raw.multipleOf;
  const bound = (inclusive: string, exclusive: string, sign: 1 | -1): Bound | undefined => {
    const read = (keyword: string, isExclusive: boolean): Bound | undefined =>
      Number.isFinite(raw[keyword])
        ? { value: exactNumber(node.get(keyword) as Node), exclusive: isExclusive, keyword }
        : undefined;
    return tighter(read(inclusive, raw[exclusive] === true), read(exclusive, true), sign);
  };
  if (raw.minimum !== undefined || raw.exclusiveMinimum !== undefined) {
    keywords.lower = bound('minimum', 'exclusiveMinimum', 1);
  }
  if (raw.maximum !== undefined || raw.exclusiveMaximum !== undefined) {
    keywords.upper = bound('maximum', 'exclusiveMaximum', -1);
  }
}

/** The stricter of two lower bounds (sign 1) or upper bounds (sign -1). */
export function tighter<Kind extends Bound>(
  left: Kind | undefined,
  right: Kind | undefined,
  sign: 1 | -1,
): Kind | undefined {
  if (!left || !right) return left ?? right;
  if (left.value < right.value) return sign > 0 ? right : left;
  if (left.value > right.value) return sign > 0 ? left : right;
  return left.exclusive || !right.exclusive ? left : right;
}

function readItems(schema: Schema, raw: JsonObject, keywords: Keywords, modern: boolean): void {
  if (Array.isArray(raw.items)) {
    keywords.prefixItems = subschemaList(schema, 'items');
    keywords.items = subschema(schema, 'additionalItems');
  } else {
    if (modern && Array.isArray(raw.prefixItems)) keywords.prefixItems = subschemaList(schema, 'prefixItems');
    if (raw.items !== undefined) keywords.items = subschema(schema, 'items');
  }
  if (!isSchema(raw.contains)) return;
  const count = (value: unknown, otherwise: number): number =>
    modern && typeof value === 'number' ? value : otherwise;
  keywords.contains = {
    schema: subschema(schema, 'contains') as Schema,
    least: count(raw.minContains, 1),
    most: count(raw.maxContains, Number.POSITIVE_INFINITY),
  };
}

function readConditionals(schema: Schema, raw: JsonObject, keywords: Keywords, modern: boolean): void {
  if (!(raw.if !== undefined || raw.dependencies || raw.dependentRequired || raw.dependentSchemas)) return;
  const conditionals: Conditional[] = [];
  const test = subschema(schema, 'if');
  if (test) conditionals.push({ test, whenTrue: subschema(schema, 'then'), whenFalse: subschema(schema, 'else') });
  for (const key of modern ? ['dependencies', 'dependentRequired', 'dependentSchemas'] : ['dependencies']) {
    for (const entry of schema.node.get(key)?.members() ?? []) {
      const requiredAt = new Map(entry.items().map((item) => [asText(item.value), item]));
      conditionals.push({
        test: schema.derive({ types: ['object'], required: [entry.key] }, entry),
        whenTrue: Array.isArray(entry.value)
          ? schema.derive({ required: names(entry.value), requiredAt }, entry)
          : schema.scope.at(entry),
        trigger: entry.key,
      });
    }
  }
  if (conditionals.length > 0) keywords.conditionals = conditionals;
}
