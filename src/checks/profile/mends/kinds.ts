import type { Edit } from '../../../document/edit.js';
import type { Node } from '../../../document/node.js';
import type { SchemaFault } from '../fault.js';
import type { SchemaGraph } from '../graph.js';

/** Coercion makes the mends of one stage before any of the next: an object is closed once its parts are merged. */
export const STAGES = ['references', 'structure', 'types', 'keywords', 'objects'] as const;

/** A mechanical change that removes a fault. */
export interface Mend {
  readonly stage: (typeof STAGES)[number];
  /** The mildest mode that makes it. Conservative mends only add. */
  readonly mode: 'conservative' | 'permissive';
  /** What it does, in the past tense. */
  readonly change: string;
  /** Where it does so, if that is not where the fault is. */
  readonly at?: Node;
  readonly edits: readonly Edit[];
}

export type Mender = (fault: SchemaFault, graph: SchemaGraph) => Mend | undefined;

/** A mend that says the same, or nearly, in other keywords. */
export function rewrite(change: string, ...edits: Edit[]): Mend {
  return { stage: 'structure', mode: 'permissive', change, edits };
}
