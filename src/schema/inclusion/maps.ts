import { unique } from '../../support/collections.js';
import { code } from '../../support/wording.js';
import { isClosed, isEmpty } from '../emptiness.js';
import { listedValues, textQueryOf } from '../extent.js';
import type { Keywords } from '../keywords.js';
import { compilePattern, patternOfTexts } from '../pattern.js';
import type { Schema } from '../schema.js';
import type { Shape } from '../shape.js';
import { findText, type TextQuery } from '../strings/search.js';
import type { Inquiry } from './inquiry.js';

const MOST_NAME_GROUPS = 64;
const READABLE_NAME = 'extra';

/** Compares what two objects say of the properties that neither declares, and of all names. */
export function compareMaps(inquiry: Inquiry, known: ReadonlySet<string>): void {
  const [source, target] = [inquiry.source.shape, inquiry.target.shape];
  compareNames(inquiry);
  const speaksOfOthers = (['additionalProperties', 'patternProperties', 'unevaluatedProperties'] as const).some(
    (key) => target.all(key).length > 0,
  );
  if (!speaksOfOthers || source.required.size >= source.range('minProperties', 'maxProperties')[1]) return;
  const patterns = unique([...source.namePatterns, ...target.namePatterns]);
  const names = representativeNames(source, known, patterns.filter(compilePattern));
  if (!names || !patterns.every(compilePattern)) compareByPatternText(inquiry, patterns);
  for (const name of names ?? []) {
    if (isEmpty(source.property(name))) continue;
    const wanted = target.propertySchemas(name);
    if (!isEmpty(target.property(name))) {
      inquiry.descend(source.propertySchemas(name), wanted, { kind: 'property', name, declared: false });
      continue;
    }
    inquiry.report({
      kind: 'closed',
      keyword: 'additionalProperties',
      probe: { types: ['object'], required: [name] },
      source: {
        node: source.propertySchemas(name)[0]?.node,
        says: source.namePatterns.length > 0 ? code(name) : undefined,
      },
      target: { node: (wanted.find(({ node }) => node.value === false) ?? wanted[0])?.node },
    });
  }
}

/** One undeclared name for each set of patterns that a name can match together. Undefined where that is unknown. */
function representativeNames(
  source: Shape,
  known: ReadonlySet<string>,
  patterns: readonly string[],
): string[] | undefined {
  const isFree = (name: unknown): name is string =>
    typeof name === 'string' && !known.has(name) && source.names.admits(name);
  const listed = source.names.parts.length > 0 ? listedValues(source.names) : undefined;
  if (listed) return listed.filter(isFree);
  if (patterns.length === 0 && isFree(READABLE_NAME)) return [READABLE_NAME];
  const allowed = textQueryOf(source.names.shape);
  let groups: Array<Required<TextQuery>> = [
    { ...allowed, notMatching: [...allowed.notMatching, patternOfTexts([...known, ''])] },
  ];
  for (const pattern of patterns) {
    groups = groups
      .flatMap((group) => [
        { ...group, notMatching: [...group.notMatching, pattern] },
        { ...group, matching: [...group.matching, pattern] },
      ])
      .filter((group) => findText(group) !== 'none');
    if (groups.length > MOST_NAME_GROUPS) return undefined;
  }
  const found = groups.map(findText).filter((result) => result !== 'none');
  return found.every((result) => result !== 'unknown') ? found.map(({ text }) => text) : undefined;
}

/** Where names cannot be worked out, patterns that read the same still correspond. */
function compareByPatternText(inquiry: Inquiry, patterns: readonly string[]): void {
  const [source, target] = [inquiry.source.shape, inquiry.target.shape];
  const schemasOf = (shape: Shape, pattern: string): Schema[] =>
    shape.all('patternProperties').flatMap(({ value }) => value.get(pattern) ?? []);
  const others = (shape: Shape): Schema[] => shape.all('additionalProperties').map(({ value }) => value);
  const step = { kind: 'property', name: READABLE_NAME, declared: false } as const;
  inquiry.descend(others(source), others(target), step);
  for (const pattern of patterns) {
    const [own, wanted] = [schemasOf(source, pattern), schemasOf(target, pattern)];
    if (own.length > 0 && wanted.length > 0) inquiry.descend(own, wanted, step);
    else
      inquiry.report({
        kind: 'pattern',
        keyword: 'patternProperties',
        proof: 'never',
        source: { node: own[0]?.node },
        target: { node: wanted[0]?.node },
      });
  }
}

function compareNames(inquiry: Inquiry): void {
  const [source, target] = [inquiry.source.shape, inquiry.target.shape];
  if (target.names.parts.length === 0 || inquiry.solver.sameness.all(source.names.roots, target.names.roots)) return;
  const owner = inquiry.pair.anchors.source;
  const declared = [...source.declared.keys()].filter((name) => !isEmpty(source.property(name)));
  const closing = source.all('additionalProperties').find(({ value }) => value.node.value === false)?.part;
  const patterned = [...(closing?.keywords.patternProperties?.keys() ?? [])].map((pattern) =>
    owner.derive({ pattern }),
  );
  const possible: Keywords = isClosed(source)
    ? { values: declared }
    : closing
      ? { anyOf: [owner.derive({ values: declared }), ...patterned] }
      : {};
  inquiry.descend([...source.names.roots, owner.derive({ types: ['string'], ...possible })], target.names.roots, {
    kind: 'name',
  });
}
