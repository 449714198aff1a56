import { isObject } from '../support/json.js';

/** The breaks of one head commit. */
export interface Sighting {
  readonly head: string;
  /** Their fingerprints. Where they are left out, they are worked out again from the commit. */
  readonly breaks?: readonly string[];
}

/** What one run leaves for the next, hidden in the comment. Only we and those with write access can edit it. */
export interface CommentState {
  /** Whether any run on this pull request has failed. */
  readonly failed?: boolean;
  /** What the comment shows. */
  readonly shown?: Sighting;
  /** Which putting-on of the approval label was in force, if any, when `shown` was written. */
  readonly labelling?: string;
  /** What that labelling covers. */
  readonly approved?: Sighting;
}

const VERSION = 1;
/** Two lists of this length take a fifth of a comment. */
const MOST_STORED_BREAKS = 400;

export function writeState({ shown, approved, ...rest }: CommentState): string {
  const stored = { version: VERSION, ...rest, shown: storable(shown), approved: storable(approved) };
  return `<!-- specgate-state ${JSON.stringify(stored)} -->`;
}

function storable(sighting: Sighting | undefined): Sighting | undefined {
  return sighting?.breaks && sighting.breaks.length > MOST_STORED_BREAKS ? { head: sighting.head } : sighting;
}

/** A state that is damaged, or of another version, reads as none: that approves nothing. */
export function readState(line: string): CommentState {
  try {
    const stored: unknown = JSON.parse(/^<!-- specgate-state (.*) -->$/.exec(line)?.[1] ?? '{}');
    if (!isObject(stored) || stored.version !== VERSION) return {};
    return {
      failed: stored.failed === true,
      shown: readSighting(stored.shown),
      labelling: typeof stored.labelling === 'string' ? stored.labelling : undefined,
      approved: readSighting(stored.approved),
    };
  } catch {
    return {};
  }
}

function readSighting(stored: unknown): Sighting | undefined {
  if (!isObject(stored) || typeof stored.head !== 'string' || !/^[0-9a-f]+$/.test(stored.head)) return undefined;
  return { head: stored.head, breaks: Array.isArray(stored.breaks) ? stored.breaks.map(String) : undefined };
}
