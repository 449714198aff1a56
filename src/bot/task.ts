import type { MessagePort } from 'node:worker_threads';
import type { Report } from '../findings/report.js';
import type { Comparison } from '../github/commits.js';
import type { Tree } from '../snapshot/tree.js';
import type { InputError } from '../support/input-error.js';

/** What the main thread sends a worker. The worker holds no token: it asks for each object through `port`. */
export interface Task {
  readonly comparison: Comparison;
  readonly port: MessagePort;
}

export interface Question {
  readonly id: number;
  readonly commit: string;
  /** Left out, the commit's tree is wanted. */
  readonly blob?: { readonly id: string; readonly path: string };
}

export interface Reply {
  readonly id: number;
  readonly object: Tree | Uint8Array;
}

export type WorkerMessage =
  | Question
  | { readonly report: Report }
  | { readonly refusal: ConstructorParameters<typeof InputError> }
  | { readonly error: Error };
