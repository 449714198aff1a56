import type { Side } from '../document/source-file.js';
import type { Finding } from '../findings/finding.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { InputError, orInputError } from '../support/input-error.js';
import { canonicalJson } from '../support/json.js';
import { code, listed } from '../support/wording.js';
import { type Config, DEFAULT_CONFIG } from './config.js';
import type { ConfigFile } from './config-file.js';
import { fileFinding } from './file-findings.js';
import { CONFIG_PATHS } from './paths.js';

export type FoundConfig = ConfigFile & { readonly path: string };

/** The config that decides, and the one that the pull request proposes in its place. */
export interface Settings {
  readonly deciding?: FoundConfig;
  /** Absent where the pull request leaves the config alone, or deletes it. */
  readonly proposed?: FoundConfig;
}

export function configPathsFor(configPath: string | undefined): readonly string[] {
  const path = configPath?.replace(/^\.\//, '');
  return !path || path === CONFIG_PATHS[0] ? CONFIG_PATHS : [path];
}

/** Reads the deciding config, and head's where one is given. */
export async function readSettings(paths: readonly string[], base: Snapshot, head?: Snapshot): Promise<Settings> {
  const [deciding, proposed] = await Promise.all([
    findConfig(base, paths, 'base'),
    head && findConfig(head, paths, 'head'),
  ]);
  if (!deciding && !head && paths !== CONFIG_PATHS) {
    throw new InputError('The base has no such config.', 'Check the path, from the top of the repository.', {
      file: paths[0] as string,
    });
  }
  return { deciding, proposed };
}

/** The first of some paths that exists, read as a config. */
export async function findConfig(
  snapshot: Snapshot,
  paths: readonly string[],
  side: Side,
): Promise<FoundConfig | undefined> {
  for (const path of paths) {
    const bytes = await orInputError(snapshot.read(path));
    if (bytes instanceof InputError) return { path, config: DEFAULT_CONFIG, faults: [bytes] };
    if (!bytes) continue;
    const { parseConfig } = await import('./config-file.js');
    return { path, ...(await parseConfig(bytes, { path, name: path, side })) };
  }
  return undefined;
}

/** Faults in either config. Those that the pull request did not bring matter only where they affect a verdict. */
export function settingsFindings({ deciding, proposed }: Settings, judgedContracts: boolean): Finding[] {
  const known = new Set(deciding?.faults.map(({ problem }) => problem));
  const kept = new Set(proposed?.faults.map(({ problem }) => problem));
  const faultsOf = (file: FoundConfig | undefined, side: Side): Array<{ problem: string; finding: Finding }> =>
    (file?.faults ?? []).map((fault) => {
      const finding = fileFinding(fault, { rule: 'config-invalid', side, contract: file?.path ?? '' });
      return { problem: fault.problem, finding: known.has(fault.problem) ? asOld(finding) : finding };
    });
  const old = judgedContracts ? faultsOf(deciding, 'base').filter(({ problem }) => !kept.has(problem)) : [];
  const deferred = judgedContracts && proposed ? deferral(deciding?.config ?? DEFAULT_CONFIG, proposed) : [];
  return [...[...faultsOf(proposed, 'head'), ...old].map(({ finding }) => finding), ...deferred];
}

function asOld(finding: Finding): Finding {
  const hint = `${finding.hint} The base has this fault, so the default stands in for what it spoils.`;
  return { ...finding, severity: 'warning', hint };
}

/** The settings that a pull request cannot change for itself, by their keys in the file. */
function baseOnlySettings(config: Config): Record<string, unknown> {
  return {
    'fail-on': config.failOn,
    ignore: config.ignore,
    rules: Object.fromEntries(config.rules),
    role: config.files.filter(({ role }) => role).map(({ match, role }) => [match, role]),
    'approval-label': config.approvalLabel,
    'allow-on-major-bump': config.allowOnMajorBump,
    'accept-from-head': config.acceptFromHead,
    'cross-check': config.crossCheck,
    gate: config.gate,
    environments: config.environments,
  };
}

function deferral(config: Config, proposed: FoundConfig): Finding[] {
  const [before, after] = [baseOnlySettings(config), baseOnlySettings(proposed.config)];
  const changed = Object.keys(after).filter((key) => canonicalJson(before[key]) !== canonicalJson(after[key]));
  if (changed.length === 0) return [];
  const fault = new InputError(
    `The change to ${listed(changed.map(code))} applies once this pull request is merged.`,
    "The base's config decides. To have it apply here, merge it first in a pull request of its own.",
  );
  return [fileFinding(fault, { rule: 'config-deferred', side: 'head', contract: proposed.path })];
}
