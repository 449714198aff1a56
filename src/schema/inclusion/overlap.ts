import { isObject } from '../../support/json.js';
import { code } from '../../support/wording.js';
import { admits } from '../admits.js';
import { discriminatingPart } from '../discriminator.js';
import { isEmptyButForNull, isPlainlyEmpty } from '../emptiness.js';
import { negationOf } from '../negation.js';
import type { Schema } from '../schema.js';
import type { Shape } from '../shape.js';
import type { Pick, Term } from '../term.js';
import { type Counterpart, LIKENESS, nameOfVariant, writtenPicks } from './counterparts.js';
import type { Inquiry } from './inquiry.js';

/** Whether a source variant's values may fit a target variant, without properties that the source never knew. */
export function mayShareValues(source: Term, target: Term): boolean {
  return isAkin(source, target) && !isEmptyButForNull(source.meet(target));
}

function isAkin(source: Term, target: Term): boolean {
  const [own, wanted] = [source.shape, target.shape];
  const types = [...own.types].filter((type) => wanted.types.has(type));
  if (types.length === 0) return false;
  const needsStrangers = knowsProperties(source) && [...wanted.required.keys()].some((name) => !knows(source, name));
  return !(types.includes('object') && needsStrangers);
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
  const picks = targets.flatMap((target) =>
    exclusivePicks(target, inquiry.target).map((pick, depth) => ({ target, pick, depth })),
  );
  for (const { target, pick, depth } of picks) {
    if (discriminatingPart(pick.union.owner)) continue;
    const origin = origins.get(target);
    const formerRival = origin && exclusivePicks(origin.own, inquiry.source)[depth]?.branch;
    let grown: Schema[] | undefined;
    for (const source of sources.filter((each) => each !== origin?.own)) {
      const wasRival = origin !== undefined && formerRival !== undefined && source.rivals.includes(formerRival);
      // A variant that was exclusive before overlaps something new only where it has grown.
      if (wasRival) grown ??= growthOf(inquiry, origin.own, target, formerRival, origin.likeness);
      const growth = wasRival ? (grown ?? []) : [pick.branch];
      if (growth.length === 0 || !isAkin(source, target)) continue;
      const suspects = growth.map((each) => source.and([pick.branch, each])).filter((each) => !isPlainlyEmpty(each));
      if (suspects.length === 0) continue;
      const found = findAmbiguous(inquiry, source, suspects, pick);
      if (found || (!wasRival && mayBeAmbiguous(source, counterparts.get(source)?.variant, pick))) {
        reportOverlap(inquiry, pick, found, origin === undefined);
        break;
      }
    }
  }
}

function exclusivePicks(variant: Term, whole: Term): Pick[] {
  return writtenPicks(variant, whole).filter(({ union }) => union.kind === 'oneOf');
}

/** Beyond this many properties, negating a whole variant costs too much, and only the scalars that may tell it apart are. */
const SMALL_VARIANT = 6;

/** Schemas for the values that a variant may have gained. */
function growthOf(inquiry: Inquiry, before: Term, after: Term, branch: Schema, likeness: number): Schema[] {
  const [was, is] = [before.shape, after.shape];
  if (likeness >= LIKENESS.equal) return [];
  const isSmall = ({ declared }: Shape): boolean => declared.size <= SMALL_VARIANT;
  const isNegatable = isSmall(was) && [...was.declared.keys()].every((name) => isSmall(was.property(name).shape));
  const having = (name: string, value: Schema): ReadonlyMap<string, Schema> => new Map([[name, value]]);
  const freed = [...was.required.keys()].filter((name) => !is.required.has(name));
  const isScalar = ({ shape }: Term): boolean => !shape.types.has('object') && !shape.types.has('array');
  const edited = [...was.declared].filter(
    ([name, own]) =>
      !inquiry.solver.sameness.all(own, is.propertySchemas(name)) && (isNegatable || isScalar(was.property(name))),
  );
  return [
    ...freed.map((name) => branch.derive({ properties: having(name, branch.derive({ types: [] })) })),
    ...edited.map(([name, allOf]) =>
      branch.derive({ required: [name], properties: having(name, branch.derive({ not: branch.derive({ allOf }) })) }),
    ),
    // Last, since a search of all the ways to fail may spend its effort on parts that did not change.
    ...(isNegatable ? [negationOf(branch)] : []),
  ];
}

/** Steps to spend on each search, since a large oneOf asks for many. */
const EFFORT = 200;

function findAmbiguous(
  inquiry: Inquiry,
  source: Term,
  suspects: readonly Term[],
  { union }: Pick,
): { value: unknown } | undefined {
  const isNatural = (value: unknown): boolean =>
    !isObject(value) || !knowsProperties(source) || Object.keys(value).every((name) => knows(source, name));
  const isAmbiguous = (value: unknown): boolean =>
    value !== null &&
    isNatural(value) &&
    !inquiry.targetAdmits(value) &&
    union.branches.filter((branch) => admits(branch, value, source.view)).length > 1;
  for (const term of suspects) {
    const found = inquiry.solver.sampler.find(term, isAmbiguous, { effort: EFFORT });
    if (found) return found;
  }
  return undefined;
}

/** Whether a source variant has its home in another branch of the union, and is not proved to stay out of this one. */
function mayBeAmbiguous(source: Term, home: Term | undefined, { union, branch }: Pick): boolean {
  const other = home?.decisions.picks.find((pick) => pick.union.id === union.id && pick.branch !== branch)?.branch;
  return other !== undefined && !isEmptyButForNull(source.and([branch, other, ...source.rivals.map(negationOf)]));
}

function reportOverlap(
  inquiry: Inquiry,
  { union, branch }: Pick,
  found: { value: unknown } | undefined,
  isNew: boolean,
): void {
  const name = isNew ? nameOfVariant(branch) : undefined;
  inquiry.report({
    kind: 'overlap',
    keyword: 'oneOf',
    values: found ? [found.value] : [],
    proof: found ? 'shown' : 'never',
    target: { node: isNew ? branch.node : union.owner.node.get('oneOf'), says: name && code(name) },
  });
}
