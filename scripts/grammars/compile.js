// Turns a linked meta-schema into a list of shapes, as src/checks/validity/grammar.ts describes them.
import { flatten, tagValues, valuesOf } from './flatten.js';

/** The fields whose values decide which other fields an object has. */
const TAGS = { parameter: ['in'], 'security scheme': ['type', 'flow'] };

/** The first shape is the root's. Shapes refer to each other by index. */
export function compileGrammar(root) {
  const shapes = [];
  const indexes = new Map();
  const partNumbers = new Map();

  function identify(part) {
    if (!partNumbers.has(part)) partNumbers.set(part, partNumbers.size);
    return part.exclusive ? JSON.stringify(part) : partNumbers.get(part);
  }

  function shapeOf(schemas, tags = {}) {
    const parts = [...new Set(schemas.flatMap((schema) => flatten(schema, tags)))];
    const key = JSON.stringify([tags, parts.map((part) => identify(part.origin ?? part))]);
    if (!indexes.has(key)) {
      const index = shapes.push(undefined) - 1;
      indexes.set(key, index);
      shapes[index] = build(schemas, parts, tags, shapeOf);
    }
    return indexes.get(key);
  }

  shapeOf([root]);
  return shapes;
}

function build(schemas, parts, tags, shapeOf) {
  const first = (keyword) => parts.find((part) => part[keyword] !== undefined)?.[keyword];
  const all = (keyword) => parts.flatMap((part) => part[keyword] ?? []);
  if (first('either')) return { either: first('either').map((branch) => shapeOf([branch])) };
  const common = { kind: first('kind'), referable: first('referable') };
  for (const field of TAGS[common.kind]?.filter((tag) => !(tag in tags)) ?? []) {
    const values = schemas.flatMap((schema) => tagValues(schema, field, tags));
    const cases = Object.fromEntries(values.map((value) => [value, shapeOf(schemas, { ...tags, [field]: value })]));
    if (values.length > 0) return { ...common, types: ['object'], tag: field, cases };
  }
  const values = parts.map(valuesOf).findLast(Boolean);
  const exclusiveMinimum = first('exclusiveMinimum');
  return {
    ...common,
    variant: Object.values(tags)[0],
    types: first('type') ? [first('type')].flat() : values && [typeof values[0]],
    values,
    pattern: first('pattern'),
    least: first('minimum') ?? exclusiveMinimum,
    aboveLeast: exclusiveMinimum === undefined ? undefined : true,
    fewest: first('minItems') ?? first('minProperties'),
    most: first('maxProperties'),
    unique: first('uniqueItems'),
    items: first('items') && shapeOf(all('items')),
    ...members(parts, shapeOf),
    required: nonEmpty([...new Set(all('required'))]),
    needsOneOf: first('needsOneOf'),
    exclusive: nonEmpty([...new Map(all('exclusive').map((pair) => [String(pair), pair])).values()]),
    companions: first('dependencies'),
  };
}

function members(parts, shapeOf) {
  const patterns = parts.flatMap((part) => Object.entries(part.patternProperties ?? {}));
  const names = [...new Set(parts.flatMap((part) => Object.keys(part.properties ?? {})))];
  const schemasOf = (name) => [
    ...parts.flatMap((part) => part.properties?.[name] ?? []),
    ...patterns.flatMap(([pattern, schema]) => (new RegExp(pattern).test(name) ? [schema] : [])),
  ];
  const patterned = patterns.filter(([pattern]) => pattern !== '^x-' && !names.some((name) => name.match(pattern)));
  const others = parts.flatMap((part) => part.additionalProperties || []);
  return {
    fields: names.length > 0 ? Object.fromEntries(names.map((name) => [name, shapeOf(schemasOf(name))])) : undefined,
    patterned: nonEmpty(patterned.map(([pattern, schema]) => [pattern, shapeOf([schema])])),
    others: others.length > 0 ? shapeOf(others) : undefined,
    names: parts.find((part) => part.propertyNames?.pattern)?.propertyNames.pattern,
    extensible: patterns.some(([pattern]) => pattern === '^x-') || undefined,
    closed: parts.some((part) => (part.additionalProperties ?? part.unevaluatedProperties) === false) || undefined,
  };
}

const nonEmpty = (list) => (list.length > 0 ? list : undefined);
