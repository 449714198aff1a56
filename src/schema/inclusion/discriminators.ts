import { code } from '../../support/wording.js';
import { conjunctsOf } from '../composition.js';
import { variantsByTag } from '../discriminator.js';
import type { Schema } from '../schema.js';
import { isUnion, Term, type Union } from '../term.js';
import type { Inquiry, Mention } from './inquiry.js';

interface Discriminated {
  readonly part: Schema;
  readonly property: string;
  readonly variants: ReadonlyMap<string, Schema>;
  /** Absent where the variants extend the schema instead. */
  readonly union?: Union;
}

/** Matches variants by their tags. `complete` means that the tags cover all of the pair. */
export function compareDiscriminators(inquiry: Inquiry): 'complete' | 'partial' {
  const [own, wanted] = [discriminated(inquiry.source), discriminated(inquiry.target)];
  if (!wanted) return 'partial';
  if (own?.property !== wanted.property) {
    const changesNothing = statesOwnTags(wanted, inquiry.target) || (!own && wanted.variants.size === 0);
    const mentions = { source: own && mention(own), target: mention(wanted) };
    if (!changesNothing)
      inquiry.report({ kind: 'discriminator', keyword: 'discriminator', proof: own ? 'shown' : 'never', ...mentions });
    return 'partial';
  }
  if (!own.union !== !wanted.union || !isFullyTagged(own) || !isFullyTagged(wanted)) return 'partial';
  for (const [tag, variant] of own.variants) {
    const counterpart = wanted.variants.get(tag);
    if (!counterpart && !inquiry.source.shape.property(own.property).admits(tag)) continue;
    if (!counterpart) reportTag(inquiry, tag, own, wanted);
    else if (!own.union || !wanted.union) inquiry.descend([variant], [counterpart]);
    else
      inquiry.requireCase(
        inquiry.source.picking(own.union, variant),
        inquiry.target.picking(wanted.union, counterpart),
      );
  }
  return own.union ? 'complete' : 'partial';
}

/** A schema that only inherits a discriminator is one variant, and has no say over the others. */
function discriminated(term: Term): Discriminated | undefined {
  for (const { value: property, part } of term.shape.all('discriminator')) {
    const union = term.clauses.filter(isUnion).find(({ owner }) => owner === part);
    const isWhole = (): boolean => term.parts.every((each) => conjunctsOf(part).includes(each));
    if (union || isWhole()) return { part, property, variants: variantsByTag(part), union };
  }
  return undefined;
}

function isFullyTagged({ union, variants }: Discriminated): boolean {
  const tagged = new Set(variants.values());
  return union?.branches.every((branch) => tagged.has(branch)) ?? true;
}

/** Where each variant fixes its own tag, the discriminator is only a hint and the schemas tell all. */
function statesOwnTags({ union, property }: Discriminated, { view }: Term): boolean {
  return union?.branches.every((branch) => Term.of([branch], view).shape.property(property).shape.values) ?? false;
}

function mention({ part, property }: Discriminated): Mention {
  return { part, node: part.node.nearest(['discriminator', 'propertyName']), says: code(property) };
}

function reportTag(inquiry: Inquiry, tag: string, own: Discriminated, wanted: Discriminated): void {
  const variant = own.variants.get(tag) as Schema;
  const tagged = new Map([[own.property, variant.derive({ values: [tag] })]]);
  inquiry.report({
    kind: 'variant',
    keyword: wanted.union?.kind ?? 'discriminator',
    name: tag,
    probe: { ref: variant, required: [own.property], properties: tagged },
    proof: 'shown',
    source: { node: own.part.node.at(['discriminator', 'mapping', tag]) ?? variant.node },
    target: { part: wanted.part, stated: false },
  });
}
