import { unique } from '../../support/collections.js';
import { code, codeValue, listed } from '../../support/wording.js';
import { listsValue } from '../admits.js';
import { alternativesOf } from '../composition.js';
import type { Flaw } from '../keywords.js';
import type { Schema } from '../schema.js';
import type { Stated } from '../shape.js';
import { isUnion, type Term } from '../term.js';
import { variantsOf } from '../variants.js';
import type { Inquiry, Mention } from './inquiry.js';

const textOf = (flaws: ReadonlyArray<Stated<Flaw>>): string =>
  unique(flaws.map(({ value }) => `${value.keyword} ${value.text}`))
    .sort()
    .join('\n');

function reportFlaw(inquiry: Inquiry, source: Stated<Flaw> | undefined, target: Stated<Flaw> | undefined): void {
  const mention = (flaw: Stated<Flaw> | undefined): Mention | undefined =>
    flaw && { part: flaw.part, keyword: flaw.value.keyword, says: code(flaw.value.text) };
  const keyword = (target ?? source)?.value.keyword as string;
  inquiry.report({ kind: 'opaque', keyword, source: mention(source), target: mention(target), proof: 'never' });
}

/** What cannot be understood can still be the same on both sides. Where it is not, nothing can be said. */
export function isOpaque(inquiry: Inquiry): boolean {
  const [source, target] = [inquiry.source.shape.all('opaque'), inquiry.target.shape.all('opaque')];
  if (source.length + target.length === 0 || textOf(source) === textOf(target)) return false;
  // The other side may hold the same thing in a variant, whose own case will meet it.
  const [having, lacking] = source.length < target.length ? [target, inquiry.source] : [source, inquiry.target];
  const elsewhere = alternativesOf(lacking.roots).flatMap(({ keywords }) => keywords.opaque?.text ?? []);
  if (lacking.clauses.length > 0 && having.every(({ value }) => elsewhere.includes(value.text))) return false;
  reportFlaw(inquiry, source[0], target[0]);
  return true;
}

const malformedIn = ({ shape }: Term): Array<Stated<Flaw>> =>
  shape.all('malformed').flatMap(({ value, part }) => value.map((flaw) => ({ value: flaw, part })));

/** Compares what strictly has no effect, or leaves no value, and is plainly meant to say something. */
export function compareFlaws(inquiry: Inquiry): void {
  const { source, target } = inquiry;
  const own = malformedIn(source);
  // Whatever such a keyword means, it only restricts. So one that the target lacks does no harm.
  for (const wanted of malformedIn(target)) {
    const namesakes = own.filter(({ value }) => value.keyword === wanted.value.keyword);
    if (!namesakes.some(({ value }) => value.text === wanted.value.text)) reportFlaw(inquiry, namesakes[0], wanted);
  }
  if (isVoid(source) && isVoid(target)) compareVoids(inquiry);
}

/** Its keywords contradict each other, as with `type: array` beside an enum of strings. */
function isVoid(term: Term): boolean {
  const isMeantFor = ({ value }: Stated<readonly string[]>): boolean => value.some((type) => type !== 'null');
  return (
    term.parts.length === 1 &&
    (term.shape.types.size === 0 || term.clauses.length > 0) &&
    term.shape.all('types').some(isMeantFor) &&
    variantsOf(term)?.length === 0
  );
}

function compareVoids(inquiry: Inquiry): void {
  const [[own], [wanted]] = [inquiry.source.shape.all('values'), inquiry.target.shape.all('values')];
  if (!own || !wanted) {
    const [from, to] = [inquiry.source, inquiry.target].map(({ clauses }) =>
      clauses.filter(isUnion).flatMap(({ branches }) => branches),
    ) as [Schema[], Schema[]];
    if (
      from.length === to.length &&
      from.every((branch) => to.some((each) => inquiry.solver.sameness.holds(branch, each)))
    )
      return;
    const [source, target] = [inquiry.source.parts[0], inquiry.target.parts[0]];
    inquiry.report({
      kind: 'opaque',
      keyword: 'type',
      proof: 'never',
      source: { part: source },
      target: { part: target },
    });
    return;
  }
  const values = own.value.filter((value) => !listsValue(wanted.value, value));
  if (values.length === 0) return;
  const mention = ({ part, value }: typeof own): Mention => ({ part, says: listed(value.map(codeValue), 'or') });
  const extendsList = values.length < own.value.length;
  inquiry.report({
    kind: 'value',
    keyword: 'enum',
    values,
    extendsList,
    source: mention(own),
    target: mention(wanted),
  });
}
