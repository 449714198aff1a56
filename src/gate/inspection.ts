import type { Documents } from '../document/documents.js';
import { type Draft, faultKey } from '../findings/draft.js';
import type { Contract } from '../openapi/contract.js';
import { regraded } from './grading.js';
import { splitByNovelty } from './introduced.js';
import type { Subject } from './load.js';
import type { Policy, ProfileRun } from './policy.js';
import { pathsOf } from './work/pair.js';

export interface InspectionContext {
  readonly policy: Policy;
  /** Where a team's own profiles are read. */
  readonly profileFiles: Documents;
  /** Profiles to leave out, since the report says already that they cannot be loaded. */
  readonly unusableProfiles?: ReadonlySet<string>;
}

export interface Inspection {
  readonly drafts: readonly Draft[];
  /** A key for each fault that base had already. */
  readonly preexisting: readonly string[];
}

/** The validity and profile faults that head has and base has not. */
export async function inspect(subject: Subject, context: InspectionContext): Promise<Inspection> {
  const { base, head, pair } = subject;
  if (!head) return { drafts: [], preexisting: [] };
  const { policy } = context;
  const renamed = (path: string): string => (path === base?.file.path ? head.file.path : path);
  const novel = async (inHead: Draft[], inBase: (base: Contract) => Promise<Draft[]>): Promise<Split> => {
    const drafts = regraded(inHead, policy.config);
    return splitByNovelty(drafts, base && drafts.length > 0 ? await inBase(base) : [], renamed);
  };
  const baseRuns = policy.runsFor(pair.named ? pathsOf(pair) : pathsOf({ base: pair.base }), 'base');
  const invalid = await validityFaults(head);
  const splits = [
    await novel(invalid, validityFaults),
    await novel(
      await profileFaults(head, policy.runsFor(pathsOf(pair), 'head'), context, regraded(invalid, policy.config)),
      (contract) => profileFaults(contract, baseRuns, context),
    ),
  ];
  const introduced = splits.flatMap((split) => split.introduced);
  const hasUnknownPast = !base && subject.findings.some(({ rule }) => rule === 'base-unreadable');
  return {
    drafts: hasUnknownPast ? introduced.map(softened) : introduced,
    preexisting: keysOf(splits.flatMap((split) => split.preexisting)),
  };
}

type Split = ReturnType<typeof splitByNovelty>;

async function validityFaults(contract: Contract): Promise<Draft[]> {
  return (await import('../checks/validity/check.js')).checkValidity(contract);
}

/** A fault that several runs find counts once, at its gravest. */
async function profileFaults(
  contract: Contract,
  runs: readonly ProfileRun[],
  { profileFiles: documents, unusableProfiles }: InspectionContext,
  reported: readonly Draft[] = [],
): Promise<Draft[]> {
  const faults = new Map<string, Draft>();
  for (const run of runs) {
    const { checkProfiles } = await import('../checks/profile/check.js');
    const profiles = run.profiles.filter((name) => !unusableProfiles?.has(name));
    const drafts = await checkProfiles(contract, { ...run, profiles, documents, reported });
    keysOf(drafts).forEach((key, index) => {
      const draft = drafts[index] as Draft;
      if (!faults.has(key) || isError(draft)) faults.set(key, draft);
    });
  }
  return [...faults.values()];
}

function keysOf(drafts: readonly Draft[]): string[] {
  const counts = new Map<string, number>();
  return drafts.map((draft) => {
    const key = `${draft.at.file.path}\n${faultKey(draft)}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return `${key}\n${counts.get(key)}`;
  });
}

function isError({ rule, severity = rule.severity }: Draft): boolean {
  return severity === 'error';
}

/** Whoever mends a broken file should not have to mend all its older faults too. */
function softened(draft: Draft): Draft {
  return isError(draft) ? { ...draft, severity: 'warning' } : draft;
}
