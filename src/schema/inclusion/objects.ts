import type { Node } from '../../document/node.js';
import { alternativesOf, saysOnlyNullable } from '../composition.js';
import { isEmpty, isEmptyButForNull } from '../emptiness.js';
import type { Schema } from '../schema.js';
import type { Term } from '../term.js';
import { soleBranch } from '../variants.js';
import { compareAnnotations } from './annotations.js';
import type { Inquiry, Mention } from './inquiry.js';
import { compareMaps } from './maps.js';
import { compareCounts } from './numbers.js';

export function compareObjects(inquiry: Inquiry): void {
  const [source, target] = [inquiry.source.shape, inquiry.target.shape];
  compareCounts(inquiry, 'object', 'minProperties', 'maxProperties');
  for (const [name, part] of target.required) if (!source.required.has(name)) reportRequired(inquiry, name, part);
  const names = new Set(source.declared.keys());
  for (const others of [source.required, target.declared]) for (const name of others.keys()) names.add(name);
  for (const name of names) compareProperty(inquiry, name);
  compareMaps(inquiry, names);
}

function reportRequired(inquiry: Inquiry, name: string, part: Schema): void {
  const { anchors } = inquiry.pair;
  const demand = part.keywords.requiredAt?.get(name) ?? requiredItem(part, name);
  const own = mentionProperty(inquiry.source, name, anchors.source);
  inquiry.report({
    kind: 'required',
    keyword: 'required',
    name,
    probe: { types: ['object'], properties: new Map([[name, part.derive({ types: [] })]]) },
    proof: own.hidden ? 'shown' : undefined,
    source: { ...own, stated: false, keyword: 'properties' },
    target: { ...mentionProperty(inquiry.target, name, anchors.target), part, node: demand },
  });
}

function requiredItem({ node }: Schema, name: string): Node | undefined {
  return node
    .get('required')
    ?.items()
    .find(({ value }) => String(value) === name);
}

/** Where a side's author declares a property. What a condition tests or a negation makes up is no declaration. */
function mentionProperty({ shape }: Term, name: string, anchor: Schema): Mention {
  if (!shape.declared.has(name)) return {};
  const tests = alternativesOf(shape.all('conditionals').flatMap(({ value }) => value.map(({ test }) => test)));
  const isDeclaration = (schema: Schema): boolean =>
    !schema.isMadeUp &&
    schema.scope === anchor.scope &&
    !tests.some(({ keywords }) => keywords.properties?.get(name) === schema);
  const declaration = shape.declared.get(name)?.find(isDeclaration);
  if (!declaration) return {};
  const part = shape.all('properties').find(({ value }) => value.get(name) === declaration)?.part;
  return { part, node: declaration.node, declaration, hidden: shape.hides(name) };
}

function compareProperty(inquiry: Inquiry, name: string): void {
  const [source, target] = [inquiry.source.shape, inquiry.target.shape];
  // Where base and head both close each allOf member against the others, their author means inheritance.
  const isInherited = source.isShutOut(name);
  const own = isInherited ? (source.declared.get(name) ?? []) : source.propertySchemas(name);
  const wanted =
    isInherited && target.isShutOut(name) ? (target.declared.get(name) ?? []) : target.propertySchemas(name);
  const isOnBothSides = source.declared.has(name) && target.declared.has(name);
  if (isOnBothSides && inquiry.solver.sameness.all(own, wanted)) return;
  if (source.hides(name) || target.hides(name)) {
    notePresence(inquiry, name);
    return;
  }
  if (isForbidden(inquiry, name, wanted)) return;
  // Only a made-up or borrowed part can list a property that its side's author does not.
  if (!isOnBothSides || own[0]?.node.value === false || (inquiry.pair.family && mayHoldTests(inquiry)))
    notePresence(inquiry, name);
  if (isOnBothSides) compareAnnotations(inquiry, own, wanted, name);
  // Strictly an open object allowed anything under a name that it did not know. Nobody relies on that.
  const isUnknown =
    !source.declared.has(name) && !source.required.has(name) && source.property(name).parts.every(saysOnlyNullable);
  const isRestricted = inquiry.isRestrictedAside(name);
  if ((isUnknown && !isRestricted) || own.some(refusesAll) || cannotOccur(inquiry, name)) return;
  inquiry.descend(own, wanted, { kind: 'property', name, declared: true }, isRestricted ? 'contested' : 'firm');
}

function mayHoldTests({ source, target, pair }: Inquiry): boolean {
  const isWritten = ({ isMadeUp, keywords }: Schema): boolean => !isMadeUp && !keywords.conditionals;
  return (
    !source.parts.every((part) => isWritten(part) && part.scope === pair.anchors.source.scope) ||
    !target.parts.every(isWritten)
  );
}

function cannotOccur({ source, pair }: Inquiry, name: string): boolean {
  const limitsNames = source.shape.maximum('maxProperties') || source.shape.all('propertyNames').length > 0;
  return (
    Boolean(limitsNames) &&
    isEmptyButForNull(source.narrowed({ types: ['object'], required: [name] }, pair.anchors.source))
  );
}

function isForbidden(inquiry: Inquiry, name: string, wanted: readonly Schema[]): boolean {
  const { source, target, pair } = inquiry;
  const refusing = wanted.find(refusesAll);
  if (!refusing) return false;
  if (isEmpty(source.shape.property(name)) && !source.shape.isShutOut(name)) return true;
  inquiry.report({
    kind: 'forbidden',
    keyword: 'properties',
    name,
    probe: { types: ['object'], required: [name] },
    source: mentionProperty(source, name, pair.anchors.source),
    target: target.shape.declared.has(name) ? { node: refusing.node } : undefined,
  });
  return true;
}

/** `not: {}` is how draft-04 and OpenAPI 3.0 spell `false`. */
function refusesAll({ keywords: { types, not } }: Schema): boolean {
  return types?.length === 0 || (not !== undefined && Object.keys(not.keywords).length === 0);
}

/** Notes a property that only one side shows, unless it is reported as required. */
function notePresence(inquiry: Inquiry, name: string): void {
  const { source, target, pair } = inquiry;
  const mentions = {
    source: mentionProperty(source, name, pair.anchors.source),
    target: mentionProperty(target, name, pair.anchors.target),
  };
  const shows = ({ declaration, hidden }: Mention): boolean =>
    declaration !== undefined && !hidden && declaration.node.value !== false;
  if (
    shows(mentions.source) === shows(mentions.target) ||
    (target.shape.required.has(name) && !source.shape.required.has(name))
  )
    return;
  const [having, lacking] = shows(mentions.source) ? [source, target] : [target, source];
  if (!lacking.shape.declared.has(name) && isDeclaredInAnotherCase(name, lacking, having)) return;
  const kind = having === source ? 'source-only-property' : 'target-only-property';
  inquiry.report({ kind, keyword: 'properties', name, ...mentions });
}

/** A property that moves into a condition or a variant is not gone. One that leaves its own variant is. */
function isDeclaredInAnotherCase(name: string, lacking: Term, having: Term): boolean {
  const isVariant = ({ decisions }: Term): boolean =>
    decisions.picks.some(({ union, branch }) => !branch.isMadeUp && !soleBranch(union));
  if (lacking.decisions.settled.size === 0) return false;
  const rivals = new Set(
    isVariant(having)
      ? lacking.decisions.picks.flatMap(({ union, branch }) => union.branches.filter((each) => each !== branch))
      : [],
  );
  return alternativesOf(lacking.roots, (schema) => !rivals.has(schema)).some(({ keywords }) =>
    keywords.properties?.has(name),
  );
}
