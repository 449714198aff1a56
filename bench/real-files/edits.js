// Mechanical edits of a real OpenAPI 3 document. Each changes it in place, and says whether it found a place to.
const PREFIX = '#/components/schemas/';
const METHODS = ['get', 'put', 'post', 'delete', 'patch'];
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** The same value with the keys of every map in the opposite order. */
export function reversed(value) {
  if (Array.isArray(value)) return value.map(reversed);
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .reverse()
      .map(([key, member]) => [key, reversed(member)]),
  );
}

function* objectsIn(value) {
  if (isObject(value)) yield value;
  if (typeof value === 'object' && value !== null) for (const member of Object.values(value)) yield* objectsIn(member);
}

const componentsOf = (document) => document.components?.schemas ?? {};
const itemsOf = (document) => Object.entries(document.paths ?? {}).filter(([path]) => path.startsWith('/'));
const operationsOf = (document) =>
  itemsOf(document).flatMap(([, item]) => METHODS.flatMap((method) => item[method] ?? []));
const follow = (document, node) =>
  node?.$ref?.startsWith(PREFIX) ? componentsOf(document)[node.$ref.slice(PREFIX.length)] : node;

/** Schemas that something points into by path, or whose names are tags, cannot be moved mechanically. */
const isPinned = (document) =>
  /"discriminator"|"\$ref":"#\/(?:paths|components\/schemas\/[^"/]*\/)/.test(JSON.stringify(document));

function eachSchema(document, visit) {
  const walk = (schema) => {
    if (!isObject(schema) || schema.$ref) return;
    const inner = [...Object.values(schema.properties ?? {}), schema.items, schema.additionalProperties];
    for (const each of [...inner, ...['allOf', 'anyOf', 'oneOf'].flatMap((key) => schema[key] ?? [])]) walk(each);
    visit(schema);
  };
  for (const schema of Object.values(componentsOf(document))) walk(schema);
  return Object.keys(componentsOf(document)).length > 0;
}

export const REFACTORS = {
  'components renamed'(document) {
    const names = Object.keys(componentsOf(document));
    if (names.length === 0 || isPinned(document)) return false;
    document.components.schemas = Object.fromEntries(names.map((name) => [`${name}V2`, componentsOf(document)[name]]));
    for (const each of objectsIn(document))
      if (typeof each.$ref === 'string' && each.$ref.startsWith(PREFIX)) each.$ref += 'V2';
    return true;
  },
  'objects split by allOf': (document) =>
    !isPinned(document) &&
    eachSchema(document, (schema) => {
      const [first, ...rest] = Object.entries(schema.properties ?? {});
      if (rest.length === 0 || 'additionalProperties' in schema) return;
      schema.allOf = [...(schema.allOf ?? []), { properties: Object.fromEntries(rest) }];
      schema.properties = Object.fromEntries([first]);
    }),
  'unions reordered': (document) =>
    !isPinned(document) &&
    eachSchema(document, (schema) => {
      for (const key of ['anyOf', 'oneOf', 'allOf', 'enum']) if (Array.isArray(schema[key])) schema[key].reverse();
    }),
  'body schemas inlined'(document) {
    const holders = [...objectsIn(document.paths)].filter(
      ({ schema }) => typeof schema?.$ref === 'string' && follow(document, schema),
    );
    if (holders.length === 0 || isPinned(document)) return false;
    for (const holder of holders) holder.schema = follow(document, holder.schema);
    return true;
  },
  'path parameters moved to their operations'(document) {
    const isInline = (owner) => (owner.parameters ?? []).every(({ name }) => name);
    const items = itemsOf(document)
      .map(([, item]) => item)
      .filter((item) => item.parameters && Object.keys(item).every((key) => !/^(?:head|options|trace)$/.test(key)));
    if (items.length === 0 || isPinned(document)) return false;
    for (const item of items.filter((each) => isInline(each))) {
      for (const method of METHODS.filter((each) => item[each]))
        item[method].parameters = [...item.parameters, ...(item[method].parameters ?? [])];
      delete item.parameters;
    }
    return true;
  },
};

const isStable = (node) => !node.deprecated && !node['x-stability-level'];
const isPlain = (schema) =>
  isObject(schema) &&
  !['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'enum', 'readOnly', 'writeOnly'].some((key) => key in schema);

/** The plain properties of the plain objects that some bodies are, or hold one level down. */
function propertiesIn(document, bodies) {
  const plainObjects = (schemas) =>
    schemas.map((each) => follow(document, each)).filter((each) => isPlain(each) && isObject(each.properties));
  const top = plainObjects(bodies.map((body) => body?.content?.['application/json']?.schema));
  const nested = plainObjects(
    top.flatMap(({ properties }) => Object.values(properties).filter((each) => !each?.readOnly && !each?.writeOnly)),
  );
  return [...top, ...nested].flatMap((owner) =>
    Object.entries(owner.properties)
      .filter(([, schema]) => isPlain(schema) && isStable(schema))
      .map(([name, schema]) => ({ owner, name, schema })),
  );
}

const requestProperties = (document) =>
  propertiesIn(
    document,
    operationsOf(document)
      .filter(isStable)
      .map((each) => each.requestBody),
  );
const responseProperties = (document) =>
  propertiesIn(
    document,
    operationsOf(document)
      .filter(isStable)
      .map((each) => each.responses?.[200]),
  );
const isRequired = ({ owner, name }) => Array.isArray(owner.required) && owner.required.includes(name);

function planted(rule, candidates, plant) {
  const edit = (document) => {
    const place = candidates(document).at(-1);
    if (place) plant(place);
    return place !== undefined;
  };
  return { rule, edit };
}

export const BREAKS = [
  planted(
    'operation-removed',
    (document) =>
      isPinned(document)
        ? []
        : itemsOf(document)
            .map(([, item]) => item)
            .filter((item) => item.get && isStable(item.get)),
    (item) => delete item.get,
  ),
  planted(
    'request-property-required',
    (document) => requestProperties(document).filter((each) => !isRequired(each)),
    ({ owner, name }) =>
      Object.assign(owner, { required: [...(Array.isArray(owner.required) ? owner.required : []), name] }),
  ),
  planted(
    'request-bound-tightened',
    (document) =>
      requestProperties(document).filter(
        ({ schema }) => schema.type === 'string' && !schema.pattern && !schema.format && !(schema.maxLength < 4),
      ),
    ({ schema }) => Object.assign(schema, { maxLength: 3 }),
  ),
  planted(
    'response-type-widened',
    (document) => responseProperties(document).filter(({ schema }) => schema.type === 'string'),
    ({ schema }) => Object.assign(schema, { type: 'boolean' }),
  ),
  planted(
    'response-property-removed',
    (document) => responseProperties(document).filter(isRequired),
    ({ owner, name }) => {
      delete owner.properties[name];
      owner.required = owner.required.filter((each) => each !== name);
    },
  ),
];
