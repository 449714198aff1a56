import { Ajv2020, type ErrorObject, type ValidateFunction } from 'ajv/dist/2020.js';
import { fromPointer } from '../document/pointer.js';
import { remember } from '../support/collections.js';
import { code, codeValue, counted, listed } from '../support/wording.js';
import { type ExcerptOptions, excerpt, HIDDEN } from './excerpt.js';
import { fitsFormat, INTEGER_RANGES, TEXT_FORMATS } from './formats.js';
import { isMultipleOf } from './numbers.js';
import { compilePattern, type Pattern } from './pattern.js';
import type { Schema } from './schema.js';

export interface Violation {
  /** From the value's root to the part that is wrong. For a property that must not be there, it ends in its name. */
  readonly path: readonly string[];
  readonly keyword: string;
  /** What the schema demands, such as "must be a string". It never holds the value. */
  readonly problem: string;
}

/** Ajv's verdict on a value. Throws PatternTimeout where a pattern runs away. */
export function ajvAccepts(schema: Schema, value: unknown, options: ExcerptOptions): boolean {
  return validatorFor(schema, value, options)(value);
}

/** What Ajv finds wrong with a value: one entry a fault, without the cascade of a union's branches. */
export function violations(schema: Schema, value: unknown, options: ExcerptOptions): Violation[] {
  const validate = validatorFor(schema, value, options);
  if (validate(value)) return [];
  const found = withoutCascades(validate.errors ?? []).map(toViolation);
  return [...new Map(found.map((each) => [JSON.stringify(each), each])).values()];
}

const MOST_REMEMBERED = 2_000;
let compiler: { readonly ajv: Ajv2020; readonly compiled: Map<string, ValidateFunction> } | undefined;

function validatorFor(schema: Schema, value: unknown, options: ExcerptOptions): ValidateFunction {
  // Ajv keeps all that it has compiled, so a long run starts afresh now and then.
  if (!compiler || compiler.compiled.size > MOST_REMEMBERED) compiler = { ajv: createAjv(), compiled: new Map() };
  const { ajv, compiled } = compiler;
  const cut = excerpt(schema, value, options);
  return remember(compiled, JSON.stringify(cut), () => ajv.compile(cut));
}

function createAjv(): Ajv2020 {
  const regExp = (source: string): Pattern =>
    ({ ...(compilePattern(source) as Pattern), toString: () => source }) as Pattern;
  const ajv = new Ajv2020({
    meta: false,
    validateSchema: false,
    strict: false,
    allErrors: true,
    messages: false,
    ownProperties: true,
    loopRequired: 1,
    loopEnum: 1,
    code: { optimize: false, regExp: Object.assign(regExp, { code: 'compilePattern' }) },
  });
  for (const name of TEXT_FORMATS.keys()) ajv.addFormat(name, (text) => fitsFormat(name, text));
  for (const [name, [least, most]] of INTEGER_RANGES) {
    ajv.addFormat(name, { type: 'number', validate: (value: number) => value >= least && value <= most });
  }
  ajv.addKeyword({ keyword: HIDDEN, validate: () => false });
  // Ajv's own divides doubles, by which 0.3 is no multiple of 0.1.
  ajv.removeKeyword('multipleOf');
  ajv.addKeyword({ keyword: 'multipleOf', type: 'number', validate: isStep });
  return ajv;
}

const isStep: { (step: number, value: number): boolean; errors?: Array<Partial<ErrorObject>> } = (step, value) => {
  isStep.errors = [{ keyword: 'multipleOf', params: { multipleOf: step } }];
  return isMultipleOf(value, step);
};

/** Keeps of a failed union only its closest branch, if one has the value's type, and drops errors that only wrap. */
function withoutCascades(errors: readonly ErrorObject[]): ErrorObject[] {
  let kept: ErrorObject[] = [];
  for (const error of errors) {
    if (error.keyword === 'if') continue;
    const isInside = ({ schemaPath, instancePath }: ErrorObject): boolean =>
      schemaPath.startsWith(`${error.schemaPath}/`) && `${instancePath}/`.startsWith(`${error.instancePath}/`);
    const wraps = ['anyOf', 'oneOf', 'contains', 'propertyNames'].includes(error.keyword);
    const inside = wraps ? kept.filter(isInside) : [];
    if (inside.length > 0) kept = kept.filter((each) => !isInside(each));
    const isUnmatched = error.keyword === 'anyOf' || (error.keyword === 'oneOf' && !error.params.passingSchemas);
    kept.push(...((isUnmatched && closestBranch(error, inside)) || [error]));
  }
  return kept;
}

function closestBranch(union: ErrorObject, errors: readonly ErrorObject[]): ErrorObject[] | undefined {
  const byBranch = new Map<number, ErrorObject[]>();
  for (const error of errors) {
    remember(byBranch, Number.parseInt(error.schemaPath.slice(union.schemaPath.length + 1), 10), () => []).push(error);
  }
  const hasOtherType = ({ keyword, instancePath }: ErrorObject): boolean =>
    keyword === 'type' && instancePath === union.instancePath;
  const ranked = [...byBranch.values()]
    .filter((each) => !each.some(hasOtherType))
    .sort((left, right) => left.length - right.length);
  return ranked[0]?.length === ranked[1]?.length ? undefined : ranked[0];
}

function toViolation({ instancePath, keyword, params }: ErrorObject): Violation {
  const name = params.additionalProperty ?? params.unevaluatedProperty;
  const path = [...fromPointer(instancePath), ...(name === undefined ? [] : [name])];
  return {
    path,
    keyword: keyword === HIDDEN ? 'hidden' : keyword,
    problem: PROBLEMS[keyword]?.(params) ?? 'is not allowed',
  };
}

type Params = ErrorObject['params'];

const compared = ({ comparison, limit }: Params): string => `must be ${comparison} ${limit}`;
const PROBLEMS: Readonly<Record<string, (params: Params) => string>> = {
  type: ({ type }) => `must be of type ${listed([type].flat().map(code), 'or')}`,
  enum: ({ allowedValues }) => `must be ${listed(allowedValues.map(codeValue), 'or')}`,
  required: ({ missingProperty }) => `lacks the required property ${code(missingProperty)}`,
  minimum: compared,
  maximum: compared,
  exclusiveMinimum: compared,
  exclusiveMaximum: compared,
  multipleOf: ({ multipleOf }) => `must be a multiple of ${multipleOf}`,
  minLength: ({ limit }) => `must have at least ${counted(limit, 'character')}`,
  maxLength: ({ limit }) => `must have at most ${counted(limit, 'character')}`,
  minItems: ({ limit }) => `must have at least ${counted(limit, 'item')}`,
  maxItems: ({ limit }) => `must have at most ${counted(limit, 'item')}`,
  items: ({ limit }) => `must have at most ${counted(limit, 'item')}`,
  unevaluatedItems: ({ limit }) => `must have at most ${counted(limit, 'item')}`,
  minProperties: ({ limit }) => `must have at least ${counted(limit, 'property', 'properties')}`,
  maxProperties: ({ limit }) => `must have at most ${counted(limit, 'property', 'properties')}`,
  pattern: ({ pattern }) => `must match the pattern ${code(pattern)}`,
  format: ({ format }) => `must have the format ${code(format)}`,
  uniqueItems: () => 'must not repeat an item',
  contains: () => 'has the wrong number of items that match `contains`',
  propertyNames: () => 'has a property name that `propertyNames` refuses',
  anyOf: () => 'matches none of the `anyOf` variants',
  oneOf: ({ passingSchemas }) => `matches ${passingSchemas ? 'more than one' : 'none'} of the \`oneOf\` variants`,
  not: () => 'matches a schema that `not` rules out',
  [HIDDEN]: () => 'must not be sent in this direction, being readOnly or writeOnly',
};
