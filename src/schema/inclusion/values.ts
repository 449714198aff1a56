import { unique } from '../../support/collections.js';
import { codeValue, listed } from '../../support/wording.js';
import { listsValue, typeOfValue } from '../admits.js';
import { listedValues } from '../extent.js';
import type { Type } from '../keywords.js';
import type { Schema } from '../schema.js';
import type { Stated } from '../shape.js';
import { isUnion, type Term } from '../term.js';
import { variantsOf } from '../variants.js';
import type { Inquiry, Mention } from './inquiry.js';
import { compareNumbers } from './numbers.js';
import { compareStrings } from './strings.js';
import { reportTypes } from './types.js';

interface Tried {
  readonly term: Term;
  readonly value: unknown;
}

/** Where the source lists its values, each is simply tried. `lists` are the source, or its variants that list theirs. */
export function compareValues(inquiry: Inquiry, lists: readonly Term[] = [inquiry.source]): void {
  const tried = lists.flatMap((term) => (listedValues(term) ?? []).map((value) => ({ term, value })));
  const rejected = tried.filter(({ value }) => !inquiry.targetAdmits(value));
  if (rejected.length === 0) return;
  const targets = variantsOf(inquiry.target) ?? [inquiry.target];
  const takesType = (value: unknown): boolean => targets.some(({ shape }) => shape.types.has(typeOfValue(value)));
  const foreign = rejected.filter(({ value }) => !takesType(value));
  const isTyped = targets.some(({ shape }) => shape.all('types').length > 0);
  if (foreign.length > 0 && isTyped) reportTypes(inquiry, unique(foreign.map(({ value }) => typeOfValue(value))));
  const refused = isTyped ? rejected.filter(({ value }) => takesType(value)) : rejected;
  const isUnlisted = ({ value }: Tried): boolean =>
    targets.some(({ shape }) => shape.values && !listsValue(shape.values.value, value));
  const isExplained = !refused.some(isUnlisted) && refused.length > 0 && explainedByKeyword(inquiry);
  if (refused.length > 0 && !isExplained) reportValues(inquiry, refused, tried, targets);
}

/** Where a bound, pattern or format refuses listed values, that keyword is the edit. */
function explainedByKeyword(inquiry: Inquiry): boolean {
  const { source, target, pair } = inquiry;
  if (source.clauses.length + target.clauses.length > 0 || pair.asText) return false;
  const before = pair.causes.length;
  if (source.shape.types.has('string')) compareStrings(inquiry);
  if (source.shape.types.has('integer') || source.shape.types.has('number')) compareNumbers(inquiry);
  return pair.causes.slice(before).some(({ certain }) => certain);
}

function reportValues(
  inquiry: Inquiry,
  refused: readonly Tried[],
  tried: readonly Tried[],
  targets: readonly Term[],
): void {
  const [{ term, value: firstValue }] = refused as [Tried];
  // The first list is the one that was written for this value. Conditions and tags only narrow it.
  const { part, value: written } = term.shape.all('values')[0] as Stated<readonly unknown[]>;
  const values = unique([...written, ...tried.map(({ value }) => value)]);
  const item = part.node
    .get('enum')
    ?.items()
    .find(({ value }) => value === firstValue);
  const lists = targets.flatMap(({ shape }) => shape.all('values')[0] ?? []);
  const union = inquiry.target.clauses.find(isUnion);
  const [list] = lists;
  const isWholeVariant = refused.length === 1 && written.length === 1 && tried.length > 1;
  inquiry.report({
    kind: 'value',
    keyword: 'enum',
    values: refused.map(({ value }) => value),
    extendsList: values.some((value) => lists.some((each) => listsValue(each.value, value))),
    source: { ...mentionList(part, values), node: item, declaration: isWholeVariant ? part : undefined },
    target:
      lists.length > 1 && union
        ? { part: union.owner, keyword: union.kind }
        : list && mentionList(list.part, list.value),
  });
}

/** The target lists its values, and the source does not. */
export function compareEnum(inquiry: Inquiry, types: ReadonlySet<Type>): void {
  const { part, value: values } = inquiry.target.shape.values as NonNullable<Term['shape']['values']>;
  if (types.size === 0) return;
  const probe = {
    types: [...types],
    not: part.derive({ values: values.filter((value) => inquiry.target.admits(value)) }),
  };
  const isPatterned = inquiry.source.shape.all('pattern').length > 0;
  inquiry.report({
    kind: 'enum',
    keyword: 'enum',
    probe,
    proof: isPatterned ? 'by-example' : undefined,
    target: mentionList(part, values),
  });
}

function mentionList(part: Schema, values: readonly unknown[]): Mention {
  return { part, keyword: part.node.get('const') ? 'const' : 'enum', says: listed(values.map(codeValue), 'or') };
}
