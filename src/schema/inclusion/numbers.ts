import { code } from '../../support/wording.js';
import { stepOf } from '../extent.js';
import { HINT_FORMATS, INTEGER_RANGES, TEXT_FORMATS } from '../formats.js';
import { opposite } from '../negation.js';
import { isMultipleOf } from '../numbers.js';
import type { Maximum, Minimum, Shape, StatedBound } from '../shape.js';
import type { Inquiry, Mention } from './inquiry.js';

const INT64_LIMIT = 2n ** 63n;

export function compareNumbers(inquiry: Inquiry): void {
  const [source, target] = [inquiry.source.shape, inquiry.target.shape];
  const types = [target.types.has('number') ? 'number' : 'integer'] as const;
  // A wider type outgrows int32 as well; that is the same change.
  const isWiderType = source.types.has('number') && !target.types.has('number');
  const isInt64 = source.all('format').some(({ value }) => value === 'int64');
  let formatReported = false;
  for (const side of ['upper', 'lower'] as const) {
    const [from, to] = [source.bound(side), target.bound(side)];
    if (!to || (from && from.value === to.value && from.exclusive === to.exclusive)) continue;
    if (isInt64 && (side === 'upper' ? to.value >= INT64_LIMIT - 1n : to.value <= -INT64_LIMIT)) continue;
    const probe = { types, [side === 'lower' ? 'upper' : 'lower']: opposite(to) };
    if (to.keyword !== 'format') {
      const keyword = side === 'lower' ? 'minimum' : 'maximum';
      const written = from?.keyword === 'format' ? undefined : from;
      inquiry.report({ kind: 'bound', keyword, probe, source: mentionBound(written), target: mentionBound(to) });
    } else if (!isWiderType && !formatReported) {
      const before = inquiry.pair.causes.length;
      inquiry.report({
        kind: 'format',
        keyword: 'format',
        probe,
        source: mentionFormat(source),
        target: mentionFormat(target),
      });
      formatReported = inquiry.pair.causes.length > before;
    }
  }
  compareSteps(inquiry, types);
  compareUncheckedFormats(inquiry);
}

function compareSteps(inquiry: Inquiry, types: ReadonlyArray<'number' | 'integer'>): void {
  const source = inquiry.source.shape;
  const step = stepOf(source);
  for (const { value, part } of inquiry.target.shape.all('multipleOf')) {
    if (step !== undefined && isMultipleOf(step, value)) continue;
    const [own] = source.all('multipleOf');
    inquiry.report({
      kind: 'bound',
      keyword: 'multipleOf',
      probe: { types, not: part.derive({ multipleOf: value }) },
      source: own && { part: own.part, says: String(own.value) },
      target: { part, says: String(value) },
    });
  }
}

function compareUncheckedFormats(inquiry: Inquiry): void {
  const [source, target] = [inquiry.source.shape, inquiry.target.shape];
  // Where the schema is for strings too, their comparison reports it.
  if (source.types.has('string') && target.types.has('string')) return;
  for (const { value } of target.all('format')) {
    if (HINT_FORMATS.has(value) || INTEGER_RANGES.has(value) || TEXT_FORMATS.has(value)) continue;
    if (source.all('format').some((own) => own.value === value) || (value === 'float' && !source.types.has('number')))
      continue;
    inquiry.report({
      kind: 'format',
      keyword: 'format',
      proof: 'never',
      source: mentionFormat(source),
      target: mentionFormat(target),
    });
  }
}

function mentionBound(bound: StatedBound | undefined): Mention | undefined {
  return (
    bound && {
      part: bound.part,
      keyword: bound.keyword,
      says: `${bound.value}${bound.exclusive ? ' (exclusive)' : ''}`,
    }
  );
}

export function mentionFormat(shape: Shape): Mention | undefined {
  const [first] = shape.all('format');
  return first && { part: first.part, says: code(first.value) };
}

/** Compares a pair of keywords that count characters, items or properties. */
export function compareCounts(
  inquiry: Inquiry,
  type: 'string' | 'array' | 'object',
  least: Minimum,
  most: Maximum,
): void {
  const [source, target] = [inquiry.source.shape, inquiry.target.shape];
  const proof = type === 'string' && source.all('pattern').length > 0 ? 'by-example' : undefined;
  const limits = [
    { keyword: least, from: source.minimum(least), to: target.minimum(least), probed: most, outward: -1 },
    { keyword: most, from: source.maximum(most), to: target.maximum(most), probed: least, outward: 1 },
  ];
  for (const { keyword, from, to, probed, outward } of limits) {
    if (!to || from?.value === to.value || to.value + outward < 0) continue;
    inquiry.report({
      kind: 'bound',
      keyword,
      probe: { types: [type], [probed]: to.value + outward },
      proof,
      source: from && { part: from.part, says: String(from.value) },
      target: { part: to.part, says: String(to.value) },
    });
  }
}
