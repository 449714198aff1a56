import { isObject } from '../../support/json.js';
import { code } from '../../support/wording.js';
import { admits } from '../admits.js';
import { isEmptyButForNull } from '../emptiness.js';
import { negationOf } from '../negation.js';
import type { Pick, Term } from '../term.js';
import { type Counterpart, LIKENESS, nameOfVariant, writtenPicks } from './counterparts.js';
import type { Inquiry } from './inquiry.js';

/** Whether a source variant's values may fit a target variant, without properties that the source never knew. */
export function mayShareValues(source: Term, target: Term): boolean {
  const [own, wanted] = [source.shape, target.shape];
  const types = [...own.types].filter((type) => wanted.types.has(type));
  if (types.length === 0) return false;
  const isForObjects = types.includes('object') && (types.length === 1 || own.declared.size + own.required.size > 0);
  if (isForObjects && knowsProperties(source) && [...wanted.required.keys()].some((name) => !knows(source, name)))
    return false;
  return !isEmptyButForNull(source.meet(target));
}

function knowsProperties({ shape }: Term): boolean {
  return shape.declared.size + shape.required.size > 0;
}

function knows({ shape }: Term, name: string): boolean {
  return shape.declared.has(name) || shape.required.has(name) || shape.property(name).parts.length > 0;
}

/** A value that fits two variants of the target's oneOf is rejected, though each variant alone would take it. */
export function compareOverlaps(
  inquiry: Inquiry,
  sources: readonly Term[],
  targets: readonly Term[],
  counterparts: ReadonlyMap<Term, Counterpart>,
): void {
  const origins = new Map([...counterparts].map(([own, { variant, likeness }]) => [variant, { own, likeness }]));
  const exclusivePick = (variant: Term, whole: Term): Pick | undefined =>
    writtenPicks(variant, whole).findLast(({ union }) => union.kind === 'oneOf');
  for (const target of targets) {
    const pick = exclusivePick(target, inquiry.target);
    if (!pick || pick.union.owner.keywords.discriminator !== undefined) continue;
    const origin = origins.get(target);
    const formerRival = origin && exclusivePick(origin.own, inquiry.source)?.branch;
    // A variant that was exclusive before, and is as it was, overlaps nothing that it did not overlap then.
    if (formerRival && origin.likeness >= LIKENESS.equal) continue;
    for (const source of sources) {
      if (source === origin?.own || !mayShareValues(source, target)) continue;
      const newlyShared = formerRival && source.rivals.includes(formerRival) ? [negationOf(formerRival)] : [];
      const both = source.and([pick.branch, ...newlyShared]);
      if (isEmptyButForNull(both)) continue;
      const isAmbiguous = (value: unknown): boolean =>
        (!isObject(value) || !knowsProperties(source) || Object.keys(value).every((name) => knows(source, name))) &&
        pick.union.branches.filter((branch) => admits(branch, value, source.view)).length > 1;
      const found = inquiry.solver.sampler.find(both, isAmbiguous);
      const isNewToOthers = !formerRival && counterparts.has(source) && counterparts.get(source)?.variant !== target;
      if (!found && !isNewToOthers) continue;
      const name = nameOfVariant(pick.branch);
      inquiry.report({
        kind: 'overlap',
        keyword: 'oneOf',
        values: found ? [found.value] : [],
        proof: found ? 'shown' : 'never',
        target: {
          node: origin ? pick.union.owner.node.get('oneOf') : pick.branch.node,
          says: origin || name === undefined ? undefined : code(name),
        },
      });
      break;
    }
  }
}
