import { unique } from '../../support/collections.js';
import { codeValue, listed } from '../../support/wording.js';
import { typeOfValue } from '../admits.js';
import { listedValues } from '../extent.js';
import type { Type } from '../keywords.js';
import type { Schema } from '../schema.js';
import type { Term } from '../term.js';
import { variantsOf } from '../variants.js';
import type { Inquiry, Mention } from './inquiry.js';
import { reportTypes } from './types.js';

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
  const [first] = refused;
  if (!first) return;
  const part = first.term.shape.values?.part as Schema;
  const item = part.node
    .get('enum')
    ?.items()
    .find(({ value }) => value === first.value);
  const listing = targets.filter(({ shape }) => shape.values);
  const union = inquiry.target.clauses.find(({ kind }) => kind === 'anyOf' || kind === 'oneOf');
  const targetPart = listing[0]?.shape.values?.part;
  inquiry.report({
    kind: 'value',
    keyword: 'enum',
    values: refused.map(({ value }) => value),
    extendsList: listing.length > 0 && rejected.length < tried.length,
    source: {
      ...mentionList(
        part,
        tried.map(({ value }) => value),
      ),
      node: item,
    },
    target:
      listing.length > 1 && union
        ? { part: union.owner, keyword: union.kind }
        : targetPart && mentionList(targetPart, targetPart.keywords.values ?? []),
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
