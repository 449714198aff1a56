import { posix } from 'node:path';
import { Node } from '../document/node.js';
import { isMappingReference } from '../document/references.js';
import { remember } from '../support/collections.js';
import { asText } from '../support/json.js';
import { conjunctsOf, unwrapped } from './composition.js';
import { Schema, type SchemaScope } from './schema.js';

const variants = new WeakMap<object, Map<string, Schema>>();

/**
 * What each value of a schema's discriminating property stands for: a branch of its union, or else a named schema
 * that extends it. A variant's tag is what the mapping says, else its own const or enum, else its name.
 */
export function variantsByTag(schema: Schema): Map<string, Schema> {
  const { discriminator, oneOf, anyOf } = schema.keywords;
  if (discriminator === undefined) return new Map();
  return remember(variants, schema.node.value as object, () => {
    const branches = oneOf ?? anyOf;
    const byTarget = new Map(branches?.map((branch) => [unwrapped(branch), branch]));
    const tagged = new Map<string, Schema>();
    for (const [tag, target] of mappedSchemas(schema)) tagged.set(tag, byTarget.get(unwrapped(target)) ?? target);
    const mapped = new Set([...tagged.values()].map(unwrapped));
    for (const variant of branches ?? descendantsOf(schema)) {
      if (mapped.has(unwrapped(variant))) continue;
      for (const tag of impliedTags(variant, discriminator, schema)) if (!tagged.has(tag)) tagged.set(tag, variant);
    }
    return tagged;
  });
}

function mappedSchemas({ node, scope }: Schema): Array<[string, Schema]> {
  return (node.at(['discriminator', 'mapping'])?.members() ?? []).flatMap(({ key, value }) => {
    const named = namedSchemas(scope)?.get(asText(value));
    const target = isMappingReference(value) ? scope.resolve(node, value as string) : named && scope.at(named);
    return target instanceof Schema ? [[key, target]] : [];
  });
}

function impliedTags(variant: Schema, property: string, parent: Schema): string[] {
  const target = variant.keywords.ref ?? variant;
  const stated = target.node.text('x-discriminator-value') ?? target.node.text('x-ms-discriminator-value');
  if (stated !== undefined) return [stated];
  const own = conjunctsOf(variant)
    .filter(({ node }) => node.value !== parent.node.value)
    .flatMap(({ keywords }) => keywords.properties?.get(property) ?? [])
    .flatMap(conjunctsOf)
    .find(({ keywords }) => keywords.values)?.keywords.values;
  const name = nameOfSchema(target);
  if (own?.length === 1 || (own && !own.includes(name))) return own.map(asText);
  return name === undefined ? [] : [name];
}

/** The name of a component or definition, or of a file that holds one schema. */
export function nameOfSchema({ node, scope }: Schema): string | undefined {
  if (!node.parent) return node.file === scope.root.file ? undefined : posix.parse(node.file.path).name;
  const inFragment = !node.parent.parent && node.file !== scope.root.file;
  return inFragment || ['schemas', 'definitions', '$defs'].includes(node.parent.key) ? node.key : undefined;
}

function namedSchemas({ root }: SchemaScope): Node | undefined {
  return root.at(['components', 'schemas']) ?? root.get('definitions');
}

const children = new WeakMap<SchemaScope, Map<unknown, Schema[]>>();

function descendantsOf(parent: Schema): Schema[] {
  const byParent = remember(children, parent.scope, () => indexChildren(parent.scope));
  const found = new Set(byParent.get(parent.node.value));
  for (const child of found) for (const each of byParent.get(child.node.value) ?? []) found.add(each);
  return [...found];
}

function indexChildren(scope: SchemaScope): Map<unknown, Schema[]> {
  const byParent = new Map<unknown, Schema[]>();
  for (const entry of namedSchemas(scope)?.members() ?? []) {
    const child = scope.documents.follow(entry);
    if (!(child instanceof Node)) continue;
    for (const member of child.get('allOf')?.items() ?? []) {
      const parent = member.field('$ref') === undefined ? undefined : scope.documents.follow(member);
      if (parent instanceof Node) remember(byParent, parent.value, () => []).push(scope.at(child));
    }
  }
  return byParent;
}
