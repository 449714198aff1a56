import type { Contract } from '../openapi/contract.js';
import type { Operation } from '../openapi/model.js';

/** A break that another tool sees. */
export interface ForeignBreak {
  /** Such as `a response status is removed`. */
  readonly change: string;
  /** On either side. */
  readonly operation: Operation;
}

/** `skipped` says why the tool has no opinion, as in `it did not finish in 60 s`. */
export type SecondOpinion = { readonly breaks: readonly ForeignBreak[] } | { readonly skipped: string };

export type CrossChecker = (base: Contract, head: Contract) => Promise<SecondOpinion>;
