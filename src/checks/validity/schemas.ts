import { Node } from '../../document/node.js';
import { toPointer } from '../../document/pointer.js';
import { isMappingReference } from '../../document/references.js';
import type { Draft } from '../../findings/draft.js';
import { alternativesOf, unwrapped } from '../../schema/composition.js';
import { nameOfSchema, variantsByTag } from '../../schema/discriminator.js';
import type { Schema } from '../../schema/schema.js';
import { unique } from '../../support/collections.js';
import { isObject } from '../../support/json.js';
import { closest, code } from '../../support/wording.js';
import { SCHEMA_SECTIONS } from './references.js';
import { VALIDITY_RULES } from './rules.js';

/** Keywords that say what an object holds, or that it is meant to hold anything. */
const CONTENTS =
  /^(?:(?:additional|pattern|unevaluated)Properties|propertyNames|(?:all|any|one)Of|\$(?:dynamicR|r)ef|enum|const|if|required|maxProperties|x-kubernetes-preserve-unknown-fields)$/;

/** For a schema of type `object`. */
export function emptyObject(node: Node): Draft[] {
  const properties = node.field('properties');
  if (isObject(properties) ? Object.keys(properties).length > 0 : properties !== undefined) return [];
  const isPartOfAnother = node.parent?.key === 'allOf' || /^(?:not|if)$/.test(node.key);
  if (isPartOfAnother || Object.keys(node.value as object).some((key) => CONTENTS.test(key))) return [];
  return [
    {
      rule: VALIDITY_RULES['object-without-properties'],
      message: 'This object declares no properties',
      hint: 'List its `properties`, or write `additionalProperties: true` if it is meant to hold anything.',
      at: node.get('type') as Node,
    },
  ];
}

export function discriminatorFaults(schema: Schema): Draft[] {
  const { discriminator: name, oneOf, anyOf } = schema.keywords;
  if (name === undefined) return [];
  const mentions = (parts: readonly Schema[]): boolean =>
    parts.some(({ keywords }) => keywords.properties?.has(name) || keywords.opaque);
  const branches = oneOf ?? anyOf ?? [];
  const dangling = danglingMappings(schema);
  // What the parent declares beside its union holds for every variant.
  const { parent } = schema.node;
  const whole = parent?.key === 'allOf' && parent.parent ? schema.scope.at(parent.parent) : schema;
  if (mentions(alternativesOf([whole], (each) => !branches.includes(each)))) return dangling;
  const variants = unique([...branches, ...variantsByTag(schema).values()].map(unwrapped));
  const lacking = variants.filter((variant) => !mentions(alternativesOf([variant], (each) => each !== schema)));
  const at = schema.node.get('discriminator') as Node;
  const fault = (whose: string, place: Node): Draft => ({
    rule: VALIDITY_RULES['discriminator-property-missing'],
    message: `The discriminator ${code(name)} is not a property of ${whose}`,
    hint: `Declare ${code(name)} there as a required string, so that a reader can tell the variants apart.`,
    at: place,
    filedUnder: at,
    identity: `${name} ${whose}`,
  });
  if (lacking.length === variants.length && variants.length !== 1) {
    return [...dangling, fault(variants.length > 0 ? 'any of its variants' : 'its schema', at)];
  }
  const drafts = lacking.map((variant) => {
    const title = nameOfSchema(variant);
    const branch = branches.find((each) => unwrapped(each) === variant);
    return fault(title === undefined ? 'this variant' : `the variant ${code(title)}`, (branch ?? variant).node);
  });
  return [...dangling, ...drafts];
}

function danglingMappings(schema: Schema): Draft[] {
  const entries = schema.node.at(['discriminator', 'mapping'])?.members() ?? [];
  return entries.flatMap((at) => {
    const { value } = at;
    if (typeof value !== 'string' || !dangles(schema, value)) return [];
    const prefix = isMappingReference(value) ? `#${SCHEMA_SECTIONS[0]}/` : '';
    const names =
      schema.scope.root
        .at(['components', 'schemas'])
        ?.members()
        .map(({ key }) => key) ?? [];
    const meant = closest(value.slice(value.lastIndexOf('/') + 1), names);
    return {
      rule: VALIDITY_RULES['ref-unresolved'],
      message: `The discriminator maps ${code(at.key)} to ${code(value)}, which leads nowhere`,
      hint: meant ? `Did you mean ${code(prefix + meant)}?` : 'Point it at a schema that exists, or remove the entry.',
      at,
      identity: value,
    };
  });
}

/** Tools disagree on whether a mapping is read from its own file or from the root, so either will do. */
function dangles({ node, scope: { documents, root } }: Schema, mapped: string): boolean {
  const byName = SCHEMA_SECTIONS.map((section) => documents.resolve(root, `#${section}${toPointer([mapped])}`));
  const byReference = isMappingReference(mapped) ? [node, root].map((from) => documents.resolve(from, mapped)) : [];
  return [...byName, ...byReference].every(
    (target) => !(target instanceof Node) && target.problem !== 'remote' && target.problem !== 'unreadable-file',
  );
}
