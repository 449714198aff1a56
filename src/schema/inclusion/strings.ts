import { code } from '../../support/wording.js';
import { textQueryOf } from '../extent.js';
import { HINT_FORMATS, INTEGER_RANGES, TEXT_FORMATS } from '../formats.js';
import { compilePattern } from '../pattern.js';
import type { Schema } from '../schema.js';
import type { Shape, Stated } from '../shape.js';
import { findText } from '../strings/search.js';
import type { Inquiry, Mention } from './inquiry.js';
import { compareCounts, mentionFormat } from './numbers.js';

export function compareStrings(inquiry: Inquiry): void {
  compareCounts(inquiry, 'string', 'minLength', 'maxLength');
  comparePatterns(inquiry);
  compareFormats(inquiry);
  compareContent(inquiry);
}

function mention(stated: Stated<string> | undefined): Mention | undefined {
  return stated && { part: stated.part, says: code(stated.value) };
}

function comparePatterns(inquiry: Inquiry): void {
  const [own, wanted] = [inquiry.source.shape.all('pattern'), inquiry.target.shape.all('pattern')];
  const dropped = own.filter(({ value }) => !wanted.some((each) => each.value === value));
  for (const pattern of wanted) {
    if (own.some(({ value }) => value === pattern.value)) continue;
    const compiles = [pattern, ...dropped].every(({ value }) => compilePattern(value));
    const isShown = compiles && differsBesideVoidFormat(inquiry.source.shape, pattern.value);
    inquiry.report({
      kind: 'pattern',
      keyword: 'pattern',
      probe: { types: ['string'], not: pattern.part.derive({ pattern: pattern.value }) },
      proof: isShown ? 'shown' : compiles ? 'by-example' : 'never',
      source: mention(dropped[0]),
      target: mention(pattern),
    });
  }
}

/** A format that no string of the pattern has can only be meant as a label, so the patterns alone decide. */
function differsBesideVoidFormat(source: Shape, wanted: string): boolean {
  const query = textQueryOf(source);
  const matching = source.all('pattern').map(({ value }) => value);
  if (matching.length === 0 || matching.length === query.matching.length || findText(query) !== 'none') return false;
  return typeof findText({ ...query, matching, notMatching: [wanted] }) !== 'string';
}

function compareFormats(inquiry: Inquiry): void {
  const source = inquiry.source.shape;
  const own = source.all('format').flatMap(({ value }) => [value, ...(TEXT_FORMATS.get(value)?.within ?? [])]);
  if (encodingOf(source)?.value === 'base64') own.push('byte');
  for (const format of inquiry.target.shape.all('format')) {
    const { value, part } = format;
    if (own.includes(value) || HINT_FORMATS.has(value) || INTEGER_RANGES.has(value)) continue;
    const isConstrained = source.all('pattern').length > 0 || own.some((each) => TEXT_FORMATS.has(each));
    // A format that we do not know, such as `guid` or `uuid4`, may well lie within one that we do.
    const isComparable =
      TEXT_FORMATS.has(value) && own.every((each) => TEXT_FORMATS.has(each) || HINT_FORMATS.has(each));
    const check = isComparable
      ? ({
          probe: { types: ['string'], not: part.derive({ format: value }) },
          proof: isConstrained ? 'by-example' : undefined,
        } as const)
      : ({ proof: 'never' } as const);
    inquiry.report({
      kind: 'format',
      keyword: 'format',
      ...check,
      source: mentionFormat(source),
      target: mention(format),
    });
  }
}

/** OpenAPI 3.0 says with formats what later drafts say with contentEncoding. */
function encodingOf(shape: Shape): Stated<string> | undefined {
  const [written] = shape.all('contentEncoding');
  if (written) return { ...written, value: written.value.toLowerCase() };
  const format = shape.all('format').find(({ value }) => value === 'byte' || value === 'binary');
  return format && { ...format, value: format.value === 'byte' ? 'base64' : 'binary' };
}

function compareContent(inquiry: Inquiry): void {
  const [source, target] = [inquiry.source.shape, inquiry.target.shape];
  const [from, to] = [encodingOf(source), encodingOf(target)];
  const isReportedAsFormat = to?.part.keywords.format === 'byte' || (!from && to?.value === 'binary');
  const report = (keyword: string, own: Stated<string> | undefined, wanted: Stated<string>): void =>
    inquiry.report({
      kind: 'encoding',
      keyword,
      proof: own ? 'shown' : 'never',
      source: mention(own),
      target: mention(wanted),
    });
  if (to && from?.value !== to.value && !isReportedAsFormat) report('contentEncoding', from, to);
  const [[ownType], [wantedType]] = [source.all('contentMediaType'), target.all('contentMediaType')];
  if (wantedType && ownType?.value.toLowerCase() !== wantedType.value.toLowerCase() && (ownType || !from)) {
    report('contentMediaType', ownType, wantedType);
  }
  const schemasOf = (shape: Shape): Schema[] => shape.all('contentSchema').map(({ value }) => value);
  inquiry.descend(schemasOf(source), schemasOf(target), { kind: 'content' });
}
