import { schemasForName } from './admits.js';
import { alternativesOf } from './composition.js';
import { TYPES, type Type } from './keywords.js';
import type { Schema } from './schema.js';
import { Term } from './term.js';
import { variantsOf } from './variants.js';

/** The types that a schema may accept. `number` comes with `integer`. */
export function typesOf(schema: Schema): Set<Type> {
  const term = Term.of([schema], 'whole');
  const variants = variantsOf(term) ?? [term];
  const has = (type: Type): boolean =>
    type === 'null' ? term.admits(null) : variants.some(({ shape }) => shape.types.has(type));
  return new Set(TYPES.filter(has));
}

/** The properties that a schema declares anywhere: in itself, its conjuncts or any of its variants. */
export function propertiesOf(schema: Schema): Map<string, Schema> {
  const names = new Set(alternativesOf([schema]).flatMap(({ keywords }) => [...(keywords.properties?.keys() ?? [])]));
  return new Map([...names].map((name) => [name, propertyOf(schema, name) as Schema]));
}

/** What a schema says of one property, by declaration or else as a map. */
export function propertyOf(schema: Schema, name: string): Schema | undefined {
  const all = alternativesOf([schema]);
  const declared = all.flatMap(({ keywords }) => keywords.properties?.get(name) ?? []);
  const allowed = (): Schema[] =>
    all.flatMap(({ keywords }) => schemasForName(keywords, name)).filter(({ node }) => node.value !== false);
  return together(schema, declared.length > 0 ? declared : allowed());
}

/** What a schema says of an array's items, or of the one at an index. */
export function itemsOf(schema: Schema, index?: number): Schema | undefined {
  const found = alternativesOf([schema]).flatMap(
    ({ keywords }) => (index === undefined ? undefined : keywords.prefixItems?.[index]) ?? keywords.items ?? [],
  );
  return together(schema, found);
}

function together(owner: Schema, schemas: readonly Schema[]): Schema | undefined {
  const [first] = schemas;
  if (!first || schemas.length === 1) return first;
  const hasVariants = Term.of([owner], 'whole').clauses.length > 0;
  return first.derive(hasVariants ? { anyOf: schemas } : { allOf: schemas });
}
