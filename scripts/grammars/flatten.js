// Unfolds a meta-schema's references, unions and conditions into a list of plain parts that all apply.
// `tags` holds the fields whose values are known, such as `{ in: 'query' }`, and decides the branches.

const REFERABLE = { referable: true };
/** Keywords that assert something of the value itself or describe its members. */
const PLAIN = `kind type enum const pattern minimum exclusiveMinimum items minItems uniqueItems required properties
  patternProperties additionalProperties unevaluatedProperties propertyNames minProperties maxProperties
  dependencies`.split(/\s+/);

export const valuesOf = (schema) => schema?.enum ?? (schema?.const === undefined ? undefined : [schema.const]);

export function flatten(schema, tags) {
  if (typeof schema !== 'object') return [];
  const below = [schema.target, ...(schema.allOf ?? [])].flatMap((part) => flatten(part, tags));
  return [
    ...(PLAIN.some((keyword) => keyword in schema) ? [schema] : []),
    ...below,
    ...union(schema, tags),
    ...condition(schema, tags),
    ...dependents(schema, tags),
    ...(schema.not?.required?.length === 2 ? [{ exclusive: [schema.not.required] }] : []),
  ];
}

/** The values that a tag field may have, in any branch that fits the tags known so far. */
export function tagValues(schema, field, tags) {
  if (typeof schema !== 'object' || !fits(schema, tags)) return [];
  const below = [schema.target, schema.else, ...(schema.allOf ?? []), ...branchesOf(schema)];
  return [...(valuesOf(schema.properties?.[field]) ?? []), ...below.flatMap((each) => tagValues(each, field, tags))];
}

const branchesOf = (schema) => schema.oneOf ?? schema.anyOf ?? [];
const isReference = (schema) => (schema.target ?? schema).required?.[0] === '$ref';

function fits(schema, tags) {
  const allows = ([field, value]) => valuesOf(schema.properties?.[field])?.includes(value) ?? true;
  const branches = branchesOf(schema);
  return (
    Object.entries(tags).every(allows) &&
    (!schema.target || fits(schema.target, tags)) &&
    (branches.length === 0 || branches.some((branch) => fits(branch, tags)))
  );
}

function union(schema, tags) {
  const all = branchesOf(schema);
  const branches = all.filter((branch) => !isReference(branch) && fits(branch, tags));
  const parts = all.some(isReference) ? [REFERABLE] : [];
  if (branches.length <= 1) return [...parts, ...flatten(branches[0], tags)];
  if (branches.every(({ required }) => required?.length === 1)) {
    const fields = branches.map(({ required }) => required[0]);
    return [{ needsOneOf: fields, exclusive: schema.oneOf ? [fields] : [] }];
  }
  // What is left are unions of different types, and unions of objects that no known tag tells apart.
  const typesOf = (branch) => flatten(branch, tags).find((part) => part.type)?.type ?? 'any';
  const differ = new Set(branches.map((branch) => String(typesOf(branch)))).size === branches.length;
  if (!differ) return parts;
  const references = all.filter(isReference);
  const orReference = (branch) => (typesOf(branch) === 'object' ? { anyOf: [branch, ...references] } : branch);
  return [{ origin: schema, either: branches.map(orReference) }];
}

/** A condition on anything but a tag only ever admits further fields, so it is taken to hold. */
function condition(schema, tags) {
  if (!schema.if?.properties && !schema.if?.required) return [];
  if (isReference(schema.if)) return [REFERABLE, ...flatten(schema.else, tags)];
  return flatten(fits(schema.if, tags) ? schema.then : schema.else, tags);
}

function dependents(schema, tags) {
  return Object.entries(schema.dependentSchemas ?? {}).flatMap(([trigger, dependent]) => {
    const properties = Object.entries(dependent.properties ?? {});
    const banned = dependent.not?.required ?? properties.flatMap(([field, allowed]) => (allowed ? [] : [field]));
    return banned.length > 0 ? [{ exclusive: banned.map((field) => [trigger, field]) }] : flatten(dependent, tags);
  });
}
