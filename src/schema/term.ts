import { remember, unique } from '../support/collections.js';
import { admitsAll } from './admits.js';
import { assertsSomething, conjunctsOf, isDecidedBy } from './composition.js';
import type { Conditional, Keywords } from './keywords.js';
import type { Schema, SchemaScope, View } from './schema.js';
import { Shape } from './shape.js';

interface Owned {
  readonly id: string;
  readonly owner: Schema;
}

export interface Union extends Owned {
  readonly kind: 'anyOf' | 'oneOf';
  readonly branches: readonly Schema[];
}

export interface Condition extends Owned, Conditional {
  readonly kind: 'if';
}

export interface Exclusion extends Owned {
  readonly kind: 'not';
  readonly schema: Schema;
}

/** A keyword that a Shape cannot hold, and that has to be split into cases. */
export type Clause = Union | Condition | Exclusion;

/** A union that a term has decided, and the branch that it took. */
export interface Pick {
  readonly union: Union;
  readonly branch: Schema;
}

interface Decisions {
  /** The clauses that the roots already answer. */
  readonly settled: ReadonlySet<string>;
  readonly picks: readonly Pick[];
  /** Clauses that still bind but were set aside, so that the shape accepts more than the term. */
  readonly setAside: readonly Clause[];
}

const UNDECIDED: Decisions = { settled: new Set(), picks: [], setAside: [] };
const interned = new WeakMap<SchemaScope, Record<View, Map<Schema | string, Term>>>();
let lastId = 0;

/** Schemas that one value must satisfy together. Terms that assert the same things are one object. */
export class Term {
  readonly id = ++lastId;
  /** The clauses that are still open. */
  readonly clauses: readonly Clause[];
  private knownShape?: Shape;

  private constructor(
    readonly roots: readonly Schema[],
    /** The roots with all their conjuncts. */
    readonly schemas: readonly Schema[],
    /** Those of `schemas` that assert something. */
    readonly parts: readonly Schema[],
    readonly view: View,
    readonly decisions: Decisions,
  ) {
    const clauses: Clause[] = [];
    for (const part of parts) {
      for (const clause of clausesOf(part)) {
        if (!decisions.settled.has(clause.id) && !(isUnion(clause) && extendsOwner(clause, schemas)))
          clauses.push(clause);
      }
    }
    this.clauses = clauses;
  }

  static of(roots: readonly Schema[], view: View, decisions = UNDECIDED): Term {
    const [first] = roots;
    if (!first) return new Term(roots, [], [], view, decisions);
    const known = remember(interned, first.scope, () => ({
      request: new Map(),
      response: new Map(),
      whole: new Map(),
    }))[view];
    // A bare `$ref` is its target. Most schemas of a large API are such.
    const meant =
      roots.length === 1 && decisions === UNDECIDED
        ? (!assertsSomething(first) && !first.keywords.allOf && first.keywords.ref) || first
        : undefined;
    const direct = meant && known.get(meant);
    if (direct) return direct;
    const schemas = roots.length === 1 ? conjunctsOf(first) : unique(roots.flatMap(conjunctsOf));
    const parts = schemas.filter(assertsSomething);
    const term = remember(
      known,
      keyOf(parts.length > 0 ? parts : roots, decisions),
      () => new Term(roots, schemas, parts, view, decisions),
    );
    if (meant && parts.length > 0) known.set(meant, term);
    return term;
  }

  /** All that the term asserts outside its open clauses. */
  get shape(): Shape {
    this.knownShape ??= new Shape(this);
    return this.knownShape;
  }

  admits(value: unknown): boolean {
    return admitsAll(this.roots, value, this.view);
  }

  /** The term with more schemas to satisfy, which may answer some of its clauses. */
  and(schemas: readonly Schema[], answered: readonly Clause[] = []): Term {
    return Term.of([...this.roots, ...schemas], this.view, this.settling(answered));
  }

  /** The term with some made-up keywords to satisfy. `owner` lends them a place. */
  narrowed(keywords: Keywords, owner: Schema): Term {
    return this.and([owner.derive(keywords)]);
  }

  /** The values that both terms accept. */
  meet(other: Term): Term {
    const settled = new Set([...this.decisions.settled, ...other.decisions.settled]);
    return Term.of([...this.roots, ...other.roots], this.view, { ...this.decisions, settled });
  }

  picking(union: Union, branch: Schema): Term {
    const picks = [...this.decisions.picks, { union, branch }];
    return Term.of([...this.roots, branch], this.view, { ...this.settling([union]), picks });
  }

  settingAside(clauses: readonly Clause[]): Term {
    if (clauses.length === 0) return this;
    const setAside = [...this.decisions.setAside, ...clauses];
    return Term.of(this.roots, this.view, { ...this.settling(clauses), setAside });
  }

  /** The term with the clauses that were set aside open again. */
  get whole(): Term {
    const { settled, picks, setAside } = this.decisions;
    if (setAside.length === 0) return this;
    const remaining = [...settled].filter((id) => !setAside.some((clause) => clause.id === id));
    return Term.of(this.roots, this.view, { settled: new Set(remaining), picks, setAside: [] });
  }

  /** The branches of oneOf that were not picked, and that a value must therefore fail. */
  get rivals(): Schema[] {
    return this.decisions.picks.flatMap(({ union, branch }) =>
      union.kind === 'oneOf' ? union.branches.filter((each) => each !== branch) : [],
    );
  }

  private settling(clauses: readonly Clause[]): Decisions {
    if (clauses.length === 0) return this.decisions;
    return { ...this.decisions, settled: new Set([...this.decisions.settled, ...clauses.map(({ id }) => id)]) };
  }
}

function keyOf(schemas: readonly Schema[], decisions: Decisions): Schema | string {
  if (decisions === UNDECIDED && schemas.length === 1) return schemas[0] as Schema;
  const ids = schemas.map(({ id }) => id).join();
  if (decisions === UNDECIDED) return ids;
  const { settled, picks, setAside } = decisions;
  return `${ids} ${[...settled]} ${picks.map(({ branch }) => branch.id)} ${setAside.length}`;
}

/** Whether the term is a child that extends the union's owner. */
function extendsOwner({ branches, owner }: Union, schemas: readonly Schema[]): boolean {
  return isDecidedBy(branches, (child) => schemas.includes(child) && conjunctsOf(child).includes(owner));
}

function clausesOf(owner: Schema): Clause[] {
  const { anyOf, oneOf, not, conditionals } = owner.keywords;
  const clauses: Clause[] = [];
  if (anyOf) clauses.push({ id: `${owner.id}a`, owner, kind: 'anyOf', branches: anyOf });
  if (oneOf) clauses.push({ id: `${owner.id}o`, owner, kind: 'oneOf', branches: oneOf });
  if (not) clauses.push({ id: `${owner.id}n`, owner, kind: 'not', schema: not });
  for (const [index, each] of conditionals?.entries() ?? []) {
    clauses.push({ ...each, id: `${owner.id}i${index}`, owner, kind: 'if' });
  }
  return clauses;
}

/** The schemas that a clause chooses between or rules out, without a condition's test. */
export function branchesOf(clause: Clause): readonly Schema[] {
  if (clause.kind === 'not') return [clause.schema];
  if (clause.kind !== 'if') return clause.branches;
  return [clause.whenTrue, clause.whenFalse].filter((each) => each !== undefined);
}

export function isUnion(clause: Clause): clause is Union {
  return clause.kind === 'anyOf' || clause.kind === 'oneOf';
}
