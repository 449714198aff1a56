import type { Node } from '../../document/node.js';
import type { Draft } from '../../findings/draft.js';
import type { ApiContract } from '../../openapi/contract.js';
import { isJsonType } from '../../openapi/media-type.js';
import { readContent } from '../../openapi/openapi3.js';
import { PartReader } from '../../openapi/reader.js';
import { admits, admitsAll, schemasForName } from '../../schema/admits.js';
import { conjunctsOf } from '../../schema/composition.js';
import { acceptsNothing } from '../../schema/emptiness.js';
import { PatternTimeout } from '../../schema/pattern.js';
import type { Schema, View } from '../../schema/schema.js';
import { typesOf } from '../../schema/structure.js';
import { isObject } from '../../support/json.js';
import { code, codeValue } from '../../support/wording.js';
import { replacing } from './mends.js';
import { VALIDITY_RULES } from './rules.js';
import type { Structure } from './walk.js';

/** An example or a default, with the schema that it should fit. */
export interface Sample {
  readonly node: Node;
  readonly schema: Schema;
  /** Absent where a schema may serve requests and responses alike. */
  readonly view?: View;
  readonly isDefault?: boolean;
}

export function samplesOfSchema(schema: Schema): Sample[] {
  const { node } = schema;
  const [preset, example, examples] = [node.get('default'), node.get('example'), node.get('examples')];
  return [
    ...(preset && schema.keywords.default ? [{ node: preset, schema, isDefault: true }] : []),
    ...[...(example ? [example] : []), ...(examples?.items() ?? [])].map((each) => ({ node: each, schema })),
  ];
}

export function samplesOfApi({ scope, api }: ApiContract, structure: Structure): Sample[] {
  const reader = new PartReader(scope);
  const nodesOf = (kind: string): Node[] => structure.parts(kind).map(({ node }) => node);
  const fitting = (schema: Schema | undefined, view: View, examples: readonly Node[], isJson: boolean): Sample[] =>
    examples.flatMap((node) => (schema && !isSerialized(node, schema, isJson) ? { node, schema, view } : []));
  if (api.version === '2.0') {
    return nodesOf('response').flatMap((node) => {
      const examples = node.get('examples')?.members() ?? [];
      return fitting(
        reader.schema(node),
        'response',
        examples.filter(({ key }) => isJsonType(key)),
        true,
      );
    });
  }
  const inBodies = (kind: string, view: View): Sample[] =>
    nodesOf(kind)
      .flatMap((node) => readContent(reader, node))
      .flatMap(({ schema, examples, mediaType }) => fitting(schema, view, examples, isJsonType(mediaType)));
  const inText = (kind: string, view: View): Sample[] =>
    nodesOf(kind).flatMap((node) => fitting(reader.schema(node), view, reader.examples(node), false));
  return [
    ...inBodies('request body', 'request'),
    ...inBodies('response', 'response'),
    ...inBodies('parameter', 'request'),
    ...inText('parameter', 'request'),
    ...inText('header', 'response'),
  ];
}

/** A string may show an object or a list as it is sent: as XML, as `a,b,c`, or as JSON text. */
function isSerialized({ value }: Node, schema: Schema, isJson: boolean): boolean {
  if (typeof value !== 'string') return false;
  if (isJson) return /^\s*[[{]/.test(value);
  const types = typesOf(schema);
  return types.has('object') || types.has('array') ? types.size < 7 || /^\s*</.test(value) : false;
}

export async function sampleFaults(samples: readonly Sample[]): Promise<Draft[]> {
  const drafts: Draft[] = [];
  const reported = new Set<unknown>();
  for (const sample of samples) {
    // An example that many operations share is one fault.
    const identity = isObject(sample.node.parent?.value) && sample.node.parent.value;
    if (sample.node.key === 'value' && reported.has(identity)) continue;
    const draft = await faultOf(sample).catch((error) => runawayFault(error, sample));
    if (!draft) continue;
    reported.add(identity);
    drafts.push(draft);
  }
  return drafts;
}

async function faultOf(sample: Sample): Promise<Draft | undefined> {
  const { node, schema, view = 'request' } = sample;
  if (admits(schema, node.value, view) || (!sample.view && admits(schema, node.value, 'response'))) return undefined;
  const culprit = narrow([schema], node, view);
  if (isExcused(culprit.schema, culprit.node)) return undefined;
  const { violations } = await import('../../schema/validator.js');
  const [violation] = violations(culprit.schema, culprit.node.value, { view, discriminators: true });
  if (!violation) return undefined;
  const at = culprit.node.nearest(violation.path);
  const path = at.path.slice(node.path.length).join('.');
  const scalar = typeof at.value === 'object' && at.value !== null ? 'it' : codeValue(at.value);
  const lacksQuotes =
    violation.keyword === 'type' &&
    typeof at.value !== 'object' &&
    at === culprit.node &&
    typeof at.value !== 'string' &&
    admits(culprit.schema, at.spelling, view);
  return {
    ...common(sample),
    message: `The ${nounOf(sample)} does not fit its schema: ${path ? code(path) : scalar} ${violation.problem}`,
    hint: lacksQuotes
      ? 'Put it in quotes.'
      : `Correct the ${nounOf(sample)}, or the schema if the ${nounOf(sample)} is right.`,
    at,
    fix: lacksQuotes ? replacing(at, at.spelling) : undefined,
  };
}

const nounOf = ({ isDefault }: Sample): string => (isDefault ? 'default' : 'example');

function common({ node, isDefault }: Sample): Pick<Draft, 'rule' | 'filedUnder'> {
  return { rule: VALIDITY_RULES[isDefault ? 'invalid-default' : 'invalid-example'], filedUnder: node };
}

function isExcused(schema: Schema, node: Node): boolean {
  // A bundler puts the real value in the place of a `$ref`.
  if (typeof node.field('$ref') === 'string') return true;
  const isUnquoted = node.file.syntax === 'yaml' && (typeof node.value === 'number' || typeof node.value === 'boolean');
  // The values of an enum of strings count by their spelling, so one that repeats an unquoted value does too.
  const isListed = ({ node: owner }: Schema): boolean =>
    owner
      .get('enum')
      ?.items()
      .some(({ value }) => value === node.value) ?? false;
  if (isUnquoted && conjunctsOf(schema).some(isListed)) return true;
  return schema.node.value !== false && acceptsNothing(schema, 'whole');
}

/** Goes down to the smallest part that fails by itself, which leaves Ajv little to compile. */
function narrow(schemas: readonly Schema[], node: Node, view: View): { schema: Schema; node: Node } {
  const parts = schemas.flatMap(conjunctsOf).map(({ keywords }) => keywords);
  const isList = Array.isArray(node.value);
  const isDirect = typeof node.field('$ref') !== 'string';
  for (const child of isDirect ? [...node.members(), ...node.items()] : []) {
    const applying = parts.flatMap((keywords) =>
      isList
        ? (keywords.prefixItems?.[Number(child.key)] ?? keywords.items ?? [])
        : schemasForName(keywords, child.key),
    );
    if (!admitsAll(applying, child.value, view)) return narrow(applying, child, view);
  }
  const [first] = schemas as [Schema];
  return { schema: schemas.length > 1 ? first.derive({ allOf: schemas }) : first, node };
}

function runawayFault(error: unknown, sample: Sample): Draft {
  if (!(error instanceof PatternTimeout)) throw error;
  return {
    ...common(sample),
    message: `The ${nounOf(sample)} could not be checked: the pattern ${code(error.source)} takes too long to match it`,
    hint: 'Rewrite the pattern without nested repetition, which can stall a server too.',
    at: sample.node,
  };
}
