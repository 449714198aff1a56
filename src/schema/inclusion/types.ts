import { code, listed } from '../../support/wording.js';
import { isEmptyButForNull } from '../emptiness.js';
import { type Keywords, TYPES, type Type } from '../keywords.js';
import type { Schema } from '../schema.js';
import type { Shape } from '../shape.js';
import { Term } from '../term.js';
import { variantsOf } from '../variants.js';
import type { Inquiry, Mention } from './inquiry.js';
import { survivesAsText } from './wire.js';

const SPEAKS_OF: ReadonlyArray<readonly [Type, ReadonlyArray<keyof Keywords>]> = [
  ['object', ['properties', 'required', 'additionalProperties', 'patternProperties']],
  ['array', ['items', 'prefixItems']],
];

/** Reports the source's types that the target lacks, and returns those that both have. */
export function compareTypes(inquiry: Inquiry): Set<Type> {
  const { source, target, pair } = inquiry;
  const [from, to] = [source.shape, target.shape];
  const shared = new Set([...from.types].filter((type) => to.types.has(type)));
  let lost = [...from.types].filter((type) => !shared.has(type));
  if (lost.length > 0 && pair.asText) {
    // Text whose schema names no type is a string.
    if (from.all('types').length === 0 && spokenTypes(from).length === 0 && shared.has('string')) return shared;
    lost = lost.filter((type) => !survivesAsText(type, from, to));
    lost = lost.filter((type) => !travelsAsOnlyItem(inquiry, type));
  }
  // An enum without a type narrows the types too, and is reported as the enum.
  if (to.values && to.all('types').length === 0) return new Set(from.types);
  lost = lost.filter(
    (type) => !isEmptyButForNull(source.narrowed(onlyTypes([type], pair.anchors.source), pair.anchors.source)),
  );
  if (lost.length > 0) reportTypes(inquiry, lost);
  return shared;
}

/** The types that a shape's keywords speak of. */
function spokenTypes(shape: Shape): Type[] {
  return SPEAKS_OF.filter(([, keys]) => keys.some((key) => shape.all(key).length > 0)).map(([type]) => type);
}

/** One value in a query is also a list of one. */
function travelsAsOnlyItem(inquiry: Inquiry, type: Type): boolean {
  const { source, target, pair } = inquiry;
  const [least, most] = target.shape.range('minItems', 'maxItems');
  if (type === 'object' || type === 'array' || !target.shape.types.has('array') || least > 1 || most < 1) return false;
  if (target.shape.item(0).shape.all('items').length > 0) return false;
  const only = source.shape.types.size === 1 ? [] : [pair.anchors.source.derive({ types: [type] })];
  inquiry.descend(
    [...source.roots, pair.anchors.source.derive({ not: pair.anchors.source.derive({ types: ['null'] }) }), ...only],
    target.shape.itemSchemas(0),
  );
  return true;
}

export function reportTypes(inquiry: Inquiry, lost: readonly Type[], source = inquiry.source): void {
  const { target, pair } = inquiry;
  const isUntyped = source.shape.all('types').length === 0 && !source.shape.values;
  const spoken = spokenTypes(source.shape);
  const mayBeReadable = pair.asText && lost.includes('string') && source.shape.all('pattern').length > 0;
  inquiry.report({
    kind: 'type',
    keyword: 'type',
    implied: isUntyped && spoken.length > 0 && spoken.every((type) => !lost.includes(type)),
    probe: onlyTypes(lost, pair.anchors.source),
    proof: mayBeReadable ? 'by-example' : undefined,
    source: mentionTypes(inquiry.source),
    target: mentionTypes(target),
  });
}

/** Keywords for just these types, where `number` alone means a fraction. */
function onlyTypes(types: readonly Type[], owner: Schema): Keywords {
  const fractionsOnly = types.includes('number') && !types.includes('integer');
  return fractionsOnly ? { types, not: owner.derive({ types: ['integer'] }) } : { types };
}

function mentionTypes(term: Term): Mention {
  // Made-up parts narrow a term to one case, which is not what its author wrote.
  const written = Term.of(
    term.roots.filter((root, index) => index === 0 || !root.isMadeUp),
    term.view,
  );
  const types = new Set((variantsOf(written) ?? [written]).flatMap(({ shape }) => [...shape.types]));
  const names = [...types].filter((type) => type !== 'integer' || !types.has('number'));
  const onlyNull = written.admits(null) ? code('null') : 'nothing';
  const says = types.size === TYPES.length - 1 ? 'any type' : listed(names.map(code), 'or') || onlyNull;
  const stating = written.shape.all('types').sort((left, right) => left.value.length - right.value.length)[0]?.part;
  const union = written.clauses.find(({ kind }) => kind === 'anyOf' || kind === 'oneOf');
  return stating || !union ? { part: stating, says } : { part: union.owner, keyword: union.kind, says };
}
