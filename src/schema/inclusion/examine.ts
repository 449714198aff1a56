import { LIMITS } from '../../support/limits.js';
import { code } from '../../support/wording.js';
import { isAtom } from '../negation.js';
import { isUnion } from '../term.js';
import { casesOf } from '../variants.js';
import { compareArrays } from './arrays.js';
import { compareConditions, compareExclusions } from './conditions.js';
import { compareDiscriminators } from './discriminators.js';
import type { Inquiry, Mention } from './inquiry.js';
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
  const hasClause = (kind: string): boolean =>
    [...source.clauses, ...target.clauses].some((each) => each.kind === kind);
  if (isOpaque(inquiry)) return;
  if (!pair.family) {
    compareNull(inquiry);
    if (compareDiscriminators(inquiry) === 'complete') return;
  }
  if (source.shape.types.size === 0) return;
  const negation = source.clauses.find((clause) => clause.kind === 'not' && !isAtom(clause.schema));
  if (source.shape.values) compareValues(inquiry);
  else if (inquiry.cases > LIMITS.unionCases) inquiry.giveUp('anyOf');
  else if (source.clauses.some(isUnion) || target.clauses.some(isUnion)) compareUnions(inquiry);
  else if (hasClause('if')) compareConditions(inquiry);
  else if (target.clauses.length > 0) compareExclusions(inquiry);
  else if (negation) for (const each of casesOf(source, negation)) inquiry.requireCase(each, target);
  else compareShapes(inquiry);
}

function compareShapes(inquiry: Inquiry): void {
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

/** What cannot be understood can still be the same on both sides. Where it is not, nothing can be said. */
function isOpaque(inquiry: Inquiry): boolean {
  const [source, target] = [inquiry.source.shape.all('opaque'), inquiry.target.shape.all('opaque')];
  if (source.length + target.length === 0) return false;
  const texts = (list: typeof source): string => [...new Set(list.map(({ value }) => value.text))].sort().join('\n');
  if (texts(source) === texts(target)) return false;
  // The other side may hold the same thing in a variant or a condition, which its own case will meet.
  const lacking = source.length < target.length ? inquiry.source : inquiry.target;
  if (lacking.clauses.some(isUnion)) return false;
  const mention = ([first]: typeof source): Mention | undefined =>
    first && { part: first.part, keyword: first.value.keyword, says: code(first.value.text) };
  const keyword = (target[0] ?? source[0])?.value.keyword as string;
  inquiry.report({ kind: 'opaque', keyword, source: mention(source), target: mention(target), proof: 'never' });
  return true;
}
