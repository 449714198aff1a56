import { alternativesOf } from '../composition.js';
import { negationOf } from '../negation.js';
import type { Schema } from '../schema.js';
import type { Clause, Condition, Term } from '../term.js';
import { assuming } from '../variants.js';
import type { Inquiry } from './inquiry.js';
import type { Sameness } from './sameness.js';

/** Up to this many tests are tried in every combination. More are tried one at a time. */
const MOST_COMBINED_TESTS = 4;

/** The conditions of both sides that have one test. */
interface Test {
  readonly source: Condition[];
  readonly target: Condition[];
}

/** Splits a pair into the case where a test holds and the case where it does not. */
export function compareConditions(inquiry: Inquiry): void {
  const { target, solver } = inquiry;
  const source = withoutStrangers(inquiry);
  const tests = groupByTest(source, target, solver.sameness);
  const tracksEvaluation = [...source.parts, ...target.parts].some(
    ({ keywords }) => keywords.unevaluatedProperties ?? keywords.unevaluatedItems,
  );
  if (tests.length <= MOST_COMBINED_TESTS || tracksEvaluation) {
    split(inquiry, source, target, tests[0] as Test);
    return;
  }
  const keeping = (kept?: Test): [Term, Term] => {
    const others = tests.filter((test) => test !== kept);
    return [
      source.settingAside(others.flatMap((test) => test.source)),
      target.settingAside(others.flatMap((test) => test.target)),
    ];
  };
  inquiry.requireCase(...keeping());
  for (const test of tests) {
    const isMet = (wanted: Condition): boolean =>
      test.source.some((own) => sameConsequences(own, wanted, solver.sameness));
    if (!test.target.every(isMet)) split(inquiry, ...keeping(test), test);
  }
}

function split(inquiry: Inquiry, source: Term, target: Term, conditions: Test): void {
  const { test } = (conditions.source[0] ?? conditions.target[0]) as Condition;
  const borrowed = (schema: Schema): Schema[] => (conditions.source.length > 0 ? [] : [schema]);
  const otherwise = conditions.target.flatMap(({ whenFalse }) => whenFalse ?? []);
  inquiry.requireCase(
    assuming(source.and(borrowed(test)), conditions.source, true),
    assuming(target, conditions.target, true),
  );
  inquiry.requireCase(
    assuming(source.and(borrowed(negationOf(test))), conditions.source, false),
    target.and(otherwise, conditions.target),
  );
}

function groupByTest(source: Term, target: Term, sameness: Sameness): Test[] {
  const tests: Test[] = [];
  for (const [side, term] of [
    ['target', target],
    ['source', source],
  ] as const) {
    for (const clause of term.clauses) {
      if (clause.kind !== 'if') continue;
      const isAlike = (other: Condition): boolean =>
        clause.trigger === undefined ? sameness.holds(clause.test, other.test) : clause.trigger === other.trigger;
      const test = tests.find((each) => [...each.target, ...each.source].some(isAlike)) ?? { source: [], target: [] };
      if (!tests.includes(test)) tests.push(test);
      test[side].push(clause);
    }
  }
  return tests;
}

function sameConsequences(own: Condition, wanted: Condition, sameness: Sameness): boolean {
  if (own.whenTrue?.isMadeUp && wanted.whenTrue?.isMadeUp) {
    return (wanted.whenTrue.keywords.required ?? []).every((name) => own.whenTrue?.keywords.required?.includes(name));
  }
  return sameness.holds(own.whenTrue, wanted.whenTrue) && sameness.holds(own.whenFalse, wanted.whenFalse);
}

/** A target's `not` is met where no source value fits what it rules out. */
export function compareExclusions(inquiry: Inquiry): void {
  const { target, solver } = inquiry;
  const source = withoutStrangers(inquiry);
  if (source !== inquiry.source) {
    inquiry.requireCase(source, target);
    return;
  }
  const own = source.clauses.filter((clause) => clause.kind === 'not');
  const matched: Clause[] = [];
  for (const wanted of target.clauses.filter((clause) => clause.kind === 'not')) {
    const twin = own.find(({ schema }) => solver.sameness.holds(schema, wanted.schema));
    if (twin) matched.push(twin);
    else {
      const mentions = {
        source: { part: own.find(({ owner }) => !owner.isMadeUp)?.owner },
        target: { part: wanted.owner },
      };
      inquiry.report({
        kind: 'excluded',
        keyword: 'not',
        probe: { ref: wanted.schema },
        proof: 'by-example',
        ...mentions,
      });
    }
  }
  inquiry.requireCase(source.settingAside(matched), target.settingAside(target.clauses));
}

/** The source without the properties that only the target declares, so that a condition on one of them breaks nobody. */
function withoutStrangers({ source, target, pair }: Inquiry): Term {
  const owner = pair.anchors.source;
  const known = alternativesOf(source.roots).flatMap(({ keywords }) => [
    ...(keywords.properties?.keys() ?? []),
    ...(keywords.required ?? []),
  ]);
  const isStranger = (name: string): boolean =>
    !known.includes(name) && source.shape.propertySchemas(name).length === 0;
  const strangers = [...target.shape.declared.keys()].filter(isStranger);
  if (strangers.length === 0) return source;
  const absent = owner.derive({ types: [] });
  return source.narrowed({ properties: new Map(strangers.map((name) => [name, absent])) }, owner);
}
