import type { Report } from '../findings/report.js';
import type { Change, Snapshot } from '../snapshot/snapshot.js';
import { DEFAULT_CONFIG } from './config.js';
import type { GateOptions } from './options.js';
import { mayMatter } from './paths.js';
import { buildReport } from './verdict.js';

export interface CheckInput extends GateOptions {
  /** The merge base. */
  readonly base: Snapshot;
  readonly head: Snapshot;
  readonly changes: readonly Change[];
  /** Where the deciding config is read: the tip of the base branch, if it is at hand. The default is `base`. */
  readonly policy?: Snapshot;
  /** The config's path in the repository, where it is not `.github/specgate.yml`. */
  readonly configPath?: string;
}

/** Gates a pull request. One that changes nothing of interest passes with no file read and no check loaded. */
export async function check(input: CheckInput): Promise<Report> {
  if (input.changes.some(({ path }) => mayMatter(path) || path === input.configPath)) {
    return (await import('./check-changes.js')).checkChanges(input);
  }
  const { failOn, approvalLabel, acceptFromHead } = DEFAULT_CONFIG;
  return buildReport({ failOn: input.failOn ?? failOn, approvalLabel, acceptFromHead, contracts: [], findings: [] });
}
