import { Node } from '../document/node.js';
import { asText, canonicalJson, isObject, type JsonObject } from '../support/json.js';
import { type Dialect, ignoresRefSiblings, isOpenApi, knowsNullable, predates2019 } from './dialect.js';
import { type Bound, type Conditional, type Keywords, TYPES, tighter } from './keywords.js';
import { exactNumber } from './numbers.js';
import { Schema } from './schema.js';

interface Reading {
  readonly schema: Schema;
  readonly raw: JsonObject;
  readonly keywords: Keywords;
  readonly dialect: Dialect;
}

type Reader = (reading: Reading, key: string, value: unknown) => void;

const named = (keys: string, reader: Reader): Array<[string, Reader]> => keys.split(' ').map((key) => [key, reader]);

/** For keywords that keep their name. `read` gives undefined for a malformed value. */
const copied = (
  keys: string,
  read: (value: unknown, reading: Reading, key: string) => unknown,
): Array<[string, Reader]> =>
  named(keys, (reading, key, value) => {
    const understood = read(value, reading, key);
    if (understood !== undefined) (reading.keywords as Record<string, unknown>)[key] = understood;
  });

const READERS: ReadonlyMap<string, Reader> = new Map([
  ...copied('minLength maxLength minItems maxItems minProperties maxProperties', (value) =>
    typeof value === 'number' ? value : undefined,
  ),
  ...copied('multipleOf', (value) => (Number.isFinite(value) && Number(value) > 0 ? value : undefined)),
  ...copied(
    'pattern format contentEncoding contentMediaType',
    (value) => (typeof value === 'string' && value) || undefined,
  ),
  ...copied('uniqueItems readOnly writeOnly deprecated', (value) => value === true || undefined),
  ...copied('additionalProperties propertyNames not', (_, { schema }, key) => subschema(schema, key)),
  ...copied('unevaluatedProperties unevaluatedItems contentSchema', (_, { schema, dialect }, key) =>
    predates2019(dialect) ? undefined : subschema(schema, key),
  ),
  ...copied('allOf anyOf oneOf', (value, { schema }, key) =>
    Array.isArray(value) && value.length > 0 ? subschemaList(schema, key) : undefined,
  ),
  ...copied('properties patternProperties', (value, { schema }, key) =>
    isObject(value) ? subschemaMap(schema, key) : undefined,
  ),
  ...copied('required', (value) => (Array.isArray(value) ? names(value) : undefined)),
  ...copied('default', (value) => ({ value })),
  ...copied('discriminator', (value) =>
    [isObject(value) ? value.propertyName : value].find((name) => typeof name === 'string'),
  ),
  ...named('nullable x-nullable', (reading, _, value) => {
    if (value === true)
      reading.keywords[knowsNullable(reading.dialect) && !isBareRef(reading) ? 'nullable' : 'idleNullable'] = true;
  }),
  ...named('$defs', readBindings),
  ...named('$ref $dynamicRef $recursiveRef', readReference),
  ...named('type', readType),
  ...named('minimum maximum exclusiveMinimum exclusiveMaximum', readBounds),
  ...named('items prefixItems contains', readItems),
  ...named('if dependencies dependentRequired dependentSchemas', readConditionals),
]);

/** Generators put these beside a `$ref` even where the dialect ignores them, and their users' tools obey. */
const READ_BESIDE_REF = /^(?:\$ref|readOnly|deprecated|(?:x-)?nullable)$/;

function isBareRef({ raw, dialect }: Reading): boolean {
  return typeof raw.$ref === 'string' && ignoresRefSiblings(dialect);
}

function isMalformed({ raw, schema }: Reading, key: string): boolean {
  const value = raw[key];
  if (key === 'required') return value === true && schema.node.parent?.key === 'properties';
  return typeof value === 'string' && key.startsWith('m') && READERS.has(key);
}

function readBindings({ schema: { node, scope }, keywords }: Reading, key: string): void {
  const offering = (node.get(key) as Node).members().filter((each) => each.field('$dynamicAnchor') !== undefined);
  if (offering.length > 0)
    keywords.bindings = new Map(offering.map((each) => [each.text('$dynamicAnchor') ?? '', scope.at(each)]));
}

export function readKeywords(schema: Schema): Keywords {
  const raw = schema.node.value;
  if (!isObject(raw)) return raw === false ? { types: [] } : {};
  const reading: Reading = { schema, raw, keywords: {}, dialect: schema.scope.dialectOf(schema.node) };
  const keys = isBareRef(reading) ? Object.keys(raw).filter((key) => READ_BESIDE_REF.test(key)) : Object.keys(raw);
  for (const key of keys) {
    READERS.get(key)?.(reading, key, raw[key]);
    if (isMalformed(reading, key))
      reading.keywords.malformed = [
        ...(reading.keywords.malformed ?? []),
        { keyword: key, text: JSON.stringify(raw[key]) },
      ];
  }
  // These two build on what other keywords say.
  if (keys.includes('enum') || keys.includes('const')) readValues(reading);
  if (raw.type === 'file') reading.keywords.format = 'binary';
  return reading.keywords;
}

function subschemaMap({ node, scope }: Schema, key: string): Map<string, Schema> {
  const schemas = new Map<string, Schema>();
  const written = node.get(key) as Node;
  // Bundlers allow a `$ref` in place of the whole map. A property named `$ref` holds a schema, not a string.
  const map = scope.documents.follow(written);
  for (const member of (map instanceof Node ? map : written).members()) schemas.set(member.key, scope.at(member));
  return schemas;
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

function readReference({ schema: { node, scope }, keywords }: Reading, keyword: string, reference: unknown): void {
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

function readType({ keywords }: Reading, _: string, type: unknown): void {
  // YAML reads an unquoted `null` as the value, not the name.
  const written = (Array.isArray(type) ? type : [type]).map((name) =>
    name === null ? 'null' : name === 'file' ? 'string' : name,
  );
  if (written.every((name) => TYPES.includes(name))) keywords.types = written;
  else keywords.opaque ??= { keyword: 'type', text: written.map(canonicalJson).join(', ') };
}

function readValues({ schema, raw, keywords, dialect }: Reading): void {
  const { node } = schema;
  if (raw.const === undefined && !Array.isArray(raw.enum)) return;
  const nodes = raw.const === undefined ? (node.get('enum') as Node).items() : [node.get('const') as Node];
  // In `type: string, enum: [200, 1.10]` the quotes were forgotten. An API's JSON is often made from such YAML.
  const onlyStrings = keywords.types?.includes('string') && keywords.types.every((type) => /string|null/.test(type));
  const unquoted = ({ value }: Node): boolean =>
    (isOpenApi(dialect) || node.file.syntax === 'yaml') &&
    onlyStrings === true &&
    (typeof value === 'number' || typeof value === 'boolean');
  keywords.values = nodes.map((each) => (unquoted(each) ? each.spelling : each.value));
  if (raw.const !== undefined && Array.isArray(raw.enum)) {
    keywords.allOf = [...(keywords.allOf ?? []), schema.derive({ values: raw.enum })];
  }
}

function readBounds({ schema: { node }, raw, keywords }: Reading, key: string): void {
  const bound = (inclusive: string, exclusive: string, sign: 1 | -1): Bound | undefined => {
    const read = (keyword: string, isExclusive: boolean): Bound | undefined =>
      Number.isFinite(raw[keyword])
        ? { value: exactNumber(node.get(keyword) as Node), exclusive: isExclusive, keyword }
        : undefined;
    return tighter(read(inclusive, raw[exclusive] === true), read(exclusive, true), sign);
  };
  if (key.endsWith('inimum')) keywords.lower = bound('minimum', 'exclusiveMinimum', 1);
  else keywords.upper = bound('maximum', 'exclusiveMaximum', -1);
}

function readItems({ schema, raw, keywords, dialect }: Reading): void {
  const modern = !predates2019(dialect);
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

function readConditionals({ schema, keywords, dialect }: Reading): void {
  const modern = !predates2019(dialect);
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
