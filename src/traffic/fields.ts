import type { Operation } from '../openapi/model.js';
import type { Schema } from '../schema/schema.js';
import { itemsOf, propertiesOf, propertyOf, typesOf } from '../schema/structure.js';
import { isObject } from '../support/json.js';

/** Stands for any key of a map. */
const ANY_KEY = '*';
const DEEPEST_LIST = 8;

export type FieldLookup =
  /** `path`: property names from the body's root. */
  | { readonly known: true; readonly path: readonly string[] }
  /** `path`: the names that are known. `name` is the first that is not, and `others` are those in its place. */
  | {
      readonly known: false;
      readonly path: readonly string[];
      readonly name: string;
      readonly others: readonly string[];
    };

/** `items[].name` and `items[0].name` are other spellings of `items.name`. */
export function fieldNames(field: string): string[] {
  return field
    .replace(/\[[\d*]*\]/g, '')
    .split('.')
    .filter((name) => name !== '');
}

/** Looks a dotted field up in the response bodies of an operation, through lists, `$ref`s and unions. */
export function lookUpField({ responses, unresolved }: Operation, field: string): FieldLookup {
  const contents = responses.flatMap(({ content }) => content);
  let schemas = contents.flatMap(({ schema, itemSchema }) => itemSchema ?? schema ?? []);
  const isUndescribed = schemas.length === 0 && (contents.length > 0 || unresolved.length > 0);
  const path: string[] = [];
  for (let rest = fieldNames(field); rest.length > 0; ) {
    const owners = schemas.flatMap(withItems);
    const declared = new Set(owners.flatMap((owner) => [...propertiesOf(owner).keys()]));
    // A property's own name may hold dots, as `@odata.nextLink` does.
    const count = Math.max(1, rest.findLastIndex((_, last) => declared.has(rest.slice(0, last + 1).join('.'))) + 1);
    const name = rest.slice(0, count).join('.');
    if (isUndescribed || (declared.size === 0 && owners.some(isFreeForm)) || (name === ANY_KEY && rest.length === 1)) {
      return {
        known: true,
        path: [...path, ...rest.filter((each, index) => each !== ANY_KEY || index < rest.length - 1)],
      };
    }
    schemas = owners.flatMap((owner) => propertyOf(owner, name) ?? []).filter((each) => typesOf(each).size > 0);
    if (schemas.length === 0) return { known: false, path, name, others: [...declared] };
    path.push(name);
    rest = rest.slice(count);
  }
  return { known: true, path };
}

/** A schema, and the items of the lists that it stands for. */
function withItems(schema: Schema): Schema[] {
  const found = [schema];
  for (let items = itemsOf(schema); items && found.length < DEEPEST_LIST; items = itemsOf(items)) found.push(items);
  return found;
}

function isFreeForm(schema: Schema): boolean {
  const types = typesOf(schema);
  if (itemsOf(schema)) return false;
  return types.has('object') ? propertyOf(schema, ANY_KEY) === undefined : types.has('array');
}

/**
 * The dotted fields that a body holds, to their leaves. Only names that the schema declares are given, since the keys
 * of a map are data: those become `*`.
 */
export function* fieldsIn(value: unknown, schema: Schema, path: readonly string[] = []): Generator<string> {
  if (path.length > 0) yield path.join('.');
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      const items = itemsOf(schema, index);
      if (items) yield* fieldsIn(item, items, path);
    }
  }
  if (!isObject(value)) return;
  const declared = propertiesOf(schema);
  for (const [key, member] of Object.entries(value)) {
    const name = declared.has(key) ? key : ANY_KEY;
    const property = declared.get(key) ?? propertyOf(schema, ANY_KEY);
    // An object that merely tolerates other keys is no map.
    if (property && (declared.has(key) || !admitsAnything(property)))
      yield* fieldsIn(member, property, [...path, name]);
  }
}

function admitsAnything(schema: Schema): boolean {
  return Object.keys(schema.keywords).length === 0;
}
