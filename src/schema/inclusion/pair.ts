import type { Schema } from '../schema.js';
import type { Term } from '../term.js';
import type { Cause } from './cause.js';

/** From a value to a part of it. */
export type Step =
  | { readonly kind: 'property'; readonly name: string; readonly declared: boolean }
  | { readonly kind: 'item'; readonly index: number; readonly positional: boolean }
  | { readonly kind: 'binding'; readonly anchor: string }
  | { readonly kind: 'name' | 'content' };

/**
 * What a failure beyond an edge proves. `firm`: that this pair fails. `contested`: only that it may, since something
 * else might take the values. `masked`: nothing, since another variant is known to take them.
 */
export const GRADES = ['firm', 'contested', 'masked'] as const;
export type Grade = (typeof GRADES)[number];

export interface Edge {
  readonly from: Pair;
  readonly to: Pair;
  /** Absent where `to` is one case of the same value. */
  readonly step?: Step;
  readonly grade: Grade;
  /** The schemas as they stand at the step, before their `$ref`s. */
  readonly written?: Partial<Anchors>;
}

/** Where on each side to point when a term has no place of its own. */
export interface Anchors {
  readonly source: Schema;
  readonly target: Schema;
}

/** One question: does the target accept all that the source accepts? */
export class Pair {
  readonly causes: Cause[] = [];
  readonly edges: Edge[] = [];
  readonly incoming: Edge[] = [];
  failed = false;
  /** Who must hear of it if this pair fails. */
  readonly watchers: Array<Pair | (() => void)> = [];

  constructor(
    readonly source: Term,
    readonly target: Term,
    /** The value travels as text, as a parameter does, so that 5 and "5" are one. */
    readonly asText: boolean,
    readonly anchors: Anchors,
    /** Shared by all cases of one value, and absent on the pair for the value as a whole. */
    readonly family?: { cases: number },
  ) {}

  link(to: Pair, grade: Grade, step?: Step, written?: Edge['written']): void {
    const edge = { from: this, to, step, grade, written };
    this.edges.push(edge);
    to.incoming.push(edge);
  }
}
