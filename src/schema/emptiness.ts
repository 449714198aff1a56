import { Exhausted } from '../support/limits.js';
import { listedCandidates, listedValues, stepOf, stepRange, textQueryOf } from './extent.js';
import { TEXT_FORMATS } from './formats.js';
import type { Type } from './keywords.js';
import { isMultipleOf } from './numbers.js';
import type { Schema, View } from './schema.js';
import type { Shape } from './shape.js';
import { findText } from './strings/search.js';
import { Term } from './term.js';
import { casesOf, splittableClause } from './variants.js';

/** Terms to look at before giving up on a proof. */
const MOST_STEPS = 400;
const STEPS_OF_A_GLANCE = 6;
const verdicts = new WeakMap<Term, boolean>();

/** True only where it is proved that no value satisfies a schema. */
export function acceptsNothing(schema: Schema, view: View): boolean {
  try {
    return isEmpty(Term.of([schema], view));
  } catch (error) {
    if (error instanceof Exhausted) return false;
    throw error;
  }
}

export function isEmpty(term: Term): boolean {
  return new Proof(MOST_STEPS).isEmpty(term);
}

/** True only where it is proved that a term accepts nothing but, perhaps, null. */
export function isEmptyButForNull(term: Term): boolean {
  return new Proof(MOST_STEPS).isEmptyButForNull(term);
}

/** The same at a glance, for pruning a search. */
export function isPlainlyEmpty(term: Term): boolean {
  return new Proof(STEPS_OF_A_GLANCE).isEmptyButForNull(term);
}

/** The most items or properties that a shape leaves room for. */
export function mostItems(shape: Shape, isVoid: (term: Term) => boolean = isEmpty): number {
  let [, most] = shape.range('minItems', 'maxItems');
  for (let index = 0; index <= shape.prefixLength && index < most; index++) {
    if (isVoid(shape.item(index))) most = index;
  }
  const distinct = shape.all('uniqueItems').length > 0 && shape.prefixLength === 0 && shape.item(0);
  const values = distinct && listedValues(distinct);
  return distinct && values ? Math.min(most, values.length + Number(distinct.admits(null))) : most;
}

/** A name that no schema declares or matches in practice. */
const STRANGE_NAME = '\u{10fffd}';

export function isClosed(shape: Shape, isVoid: (term: Term) => boolean = isEmpty): boolean {
  return shape.namePatterns.length === 0 && isVoid(shape.property(STRANGE_NAME));
}

class Proof {
  constructor(private stepsLeft: number) {}

  readonly isEmpty = (term: Term): boolean =>
    term.parts.length > 0 && !term.admits(null) && this.isEmptyButForNull(term);

  isEmptyButForNull(term: Term): boolean {
    const known = verdicts.get(term);
    if (known !== undefined) return known;
    if (--this.stepsLeft < 0) return false;
    // A term that needs itself is taken to have values: that claims nothing.
    verdicts.set(term, false);
    const verdict = this.lacksValues(term) || this.allCasesEmpty(term);
    if (verdict || this.stepsLeft >= 0) verdicts.set(term, verdict);
    else verdicts.delete(term);
    return verdict;
  }

  private allCasesEmpty(term: Term): boolean {
    const clause = splittableClause(term);
    return clause !== undefined && casesOf(term, clause).every((each) => this.isEmptyButForNull(each));
  }

  private lacksValues(term: Term): boolean {
    const listed = listedCandidates(term.shape);
    if (listed) return !listed.some((value) => term.admits(value));
    return [...term.shape.types].every((type) => this.lacksType(term, type));
  }

  private lacksType(term: Term, type: Type): boolean {
    const { shape } = term;
    if (type === 'object') return this.lacksObjects(shape);
    if (type === 'array') return this.lacksArrays(shape);
    if (type === 'string') return lacksStrings(shape);
    return type === 'boolean' ? !term.admits(true) && !term.admits(false) : lacksNumbers(shape);
  }

  private lacksObjects(shape: Shape): boolean {
    const [least, most] = shape.range('minProperties', 'maxProperties');
    const { required, declared, names } = shape;
    if (Math.max(least, required.size) > most) return true;
    const lacks = (name: string): boolean =>
      !isMeantAsInherited(shape, name) &&
      mayConflict(shape.propertySchemas(name)) &&
      this.isEmpty(shape.property(name));
    if ([...required.keys()].some((name) => !names.admits(name) || lacks(name))) return true;
    if (least === 0 || !isClosed(shape, this.isEmpty)) return false;
    return [...declared.keys()].filter((name) => !this.isEmpty(shape.property(name))).length < least;
  }

  private lacksArrays(shape: Shape): boolean {
    const [least, stated] = shape.range('minItems', 'maxItems');
    const contains = shape.all('contains').map(({ value }) => value);
    const needed = Math.max(least, ...contains.map((each) => each.least));
    if (shape.all('uniqueItems').length > 0 && shape.refused.some(({ uniqueItems }) => uniqueItems)) return true;
    if (needed > 0 && (needed > stated || needed > mostItems(shape, this.isEmpty))) return true;
    const positions = Array.from({ length: Math.min(shape.prefixLength + 1, stated) }, (_, index) => shape.item(index));
    return contains.some(
      ({ schema, least: count, most }) =>
        count > most || (count > 0 && positions.every((item) => this.isEmpty(item.and([schema])))),
    );
  }
}

/** Only closed members refuse it, so its author means it to be there. */
function isMeantAsInherited(shape: Shape, name: string): boolean {
  return shape.isShutOut(name) && !shape.declared.get(name)?.some(({ isMadeUp }) => isMadeUp);
}

/** One written schema is taken to have values. Looking into each would walk the whole spec, for a rare mistake. */
function mayConflict(schemas: readonly Schema[]): boolean {
  return (
    schemas.length > 1 ||
    schemas.some(({ isMadeUp, node }) => isMadeUp || node.value === false || node.field('not') !== undefined)
  );
}

function lacksStrings(shape: Shape): boolean {
  const query = textQueryOf(shape);
  if (query.minLength > query.maxLength) return true;
  const formats = shape.all('format').flatMap(({ value }) => [value, ...(TEXT_FORMATS.get(value)?.within ?? [])]);
  if (shape.refused.some(({ format }) => format !== undefined && formats.includes(format))) return true;
  const demands =
    query.matching.length + query.notMatching.length + Number(query.minLength > 0 || query.maxLength < Infinity);
  return (demands > 1 || query.notMatching.length > 0) && findText(query) === 'none';
}

function lacksNumbers(shape: Shape): boolean {
  const step = stepOf(shape);
  if (step === undefined) {
    const [lower, upper] = [shape.bound('lower'), shape.bound('upper')];
    if (!lower || !upper) return false;
    return lower.exclusive || upper.exclusive ? lower.value >= upper.value : lower.value > upper.value;
  }
  const [first, last] = stepRange(shape, step);
  return (
    first > last || shape.refused.some(({ multipleOf }) => multipleOf !== undefined && isMultipleOf(step, multipleOf))
  );
}
