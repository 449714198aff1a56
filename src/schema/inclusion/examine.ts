import { LIMITS } from '../../support/limits.js';
import { listedValues } from '../extent.js';
import { isAtom } from '../negation.js';
import type { Schema } from '../schema.js';
import { isUnion, type Term } from '../term.js';
import { casesOf, soleBranch } from '../variants.js';
import { compareArrays } from './arrays.js';
import { compareConditions, compareExclusions } from './conditions.js';
import { compareDiscriminators } from './discriminators.js';
import { compareFlaws, isOpaque } from './flaws.js';
import type { Inquiry } from './inquiry.js';
import { compareNull } from './null.js';
import { compareNumbers } from './numbers.js';
import { compareObjects } from './objects.js';
import { compareStrings } from './strings.js';
import { compareTypes } from './types.js';
import { compareUnions } from './unions.js';
import { compareEnum, compareValues } from './values.js';

/** Takes one pair a step further: splits it into cases on its first clause, or else compares its shapes. */
export function examine(inquiry: Inquiry): void {
  const { source, target, pair } = inquiry;
  if (isOpaque(inquiry)) return;
  if (!pair.family) {
    compareNull(inquiry);
    compareFlaws(inquiry);
    compareBindings(inquiry);
  }
  if (source.shape.types.size === 0) return;
  const [bareSource, bareTarget] = [withoutWrapper(source), withoutWrapper(target)];
  if (inquiry.cases > LIMITS.unionCases) inquiry.giveUp('anyOf');
  else if (bareSource !== source || bareTarget !== target) inquiry.requireCase(bareSource, bareTarget);
  else if (compareDiscriminators(inquiry) === 'partial') compareByClause(inquiry);
}

/** A union with one branch beside null is only a way to write `nullable`, or to wrap a `$ref`. */
function withoutWrapper(term: Term): Term {
  for (const union of term.clauses.filter(isUnion)) {
    const branch = soleBranch(union);
    if (branch) return term.picking(union, branch);
  }
  return term;
}

function compareByClause(inquiry: Inquiry): void {
  const { source, target } = inquiry;
  const has = ({ clauses }: Term, kind: string): boolean => clauses.some((each) => each.kind === kind);
  const negation = source.clauses.find((clause) => clause.kind === 'not' && !isAtom(clause.schema));
  // A source's conditions come before a target's union, since each of their cases may fit another variant.
  const splitsUnion = source.clauses.some(isUnion) || (target.clauses.some(isUnion) && !has(source, 'if'));
  if (source.shape.values) compareValues(inquiry);
  else if (splitsUnion) compareUnions(inquiry);
  else if (has(source, 'if') || has(target, 'if')) compareConditions(inquiry);
  else if (target.clauses.length > 0) compareExclusions(inquiry);
  else if (negation) for (const each of casesOf(source, negation)) inquiry.requireCase(each, target);
  else compareShapes(inquiry);
}

function compareShapes(inquiry: Inquiry): void {
  if (inquiry.pair.asText && listedValues(inquiry.source)?.every((value) => inquiry.targetAdmits(value))) return;
  const shared = compareTypes(inquiry);
  if (inquiry.target.shape.values) {
    compareEnum(inquiry, shared);
    return;
  }
  if (shared.has('object')) compareObjects(inquiry);
  if (shared.has('array')) compareArrays(inquiry);
  if (shared.has('string')) compareStrings(inquiry);
  if (shared.has('integer') || shared.has('number')) compareNumbers(inquiry);
}

/** A schema may bind a `$dynamicRef` further in, as a list of strings binds a generic list's item. */
function compareBindings(inquiry: Inquiry): void {
  const outermost = ({ shape }: Term): Map<string, Schema> =>
    new Map(
      shape
        .all('bindings')
        .flatMap(({ value }) => [...value])
        .reverse(),
    );
  for (const [anchor, wanted] of outermost(inquiry.target)) {
    const own = outermost(inquiry.source).get(anchor);
    if (own) inquiry.descend([own], [wanted], { kind: 'binding', anchor });
  }
}
