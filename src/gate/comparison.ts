import { isMajorBump } from '../checks/compatibility/version.js';
import type { Draft } from '../findings/draft.js';
import type { ContractSummary } from '../findings/report.js';
import { type CrossChecker, crossCheckDrafts } from './cross-check.js';
import type { Subject } from './load.js';

export interface ComparisonContext {
  /** As YYYY-MM-DD. */
  readonly today: string;
  /** Present where the cross-check is switched on. */
  readonly crossChecker?: CrossChecker;
}

export interface Comparison {
  readonly drafts: readonly Draft[];
  readonly version?: ContractSummary['version'];
  /** Whether head's version is a major step beyond base's. */
  readonly majorBump?: boolean;
}

/** What changed for the clients of a contract. */
export async function compare(subject: Subject, { today, crossChecker }: ComparisonContext): Promise<Comparison> {
  const { base, head, role, status } = subject;
  if (!base || status === 'validated') return { drafts: [] };
  const { compareContracts, contractRemoved } = await import('../checks/compatibility/compare.js');
  if (!head) return { drafts: status === 'deleted' ? contractRemoved(base, { today }) : [] };
  const { drafts, version } = await compareContracts(base, head, { role, today });
  const opinion = await crossChecker?.(base, head);
  return {
    drafts: opinion ? [...drafts, ...crossCheckDrafts(opinion, drafts, head)] : drafts,
    version,
    majorBump: isMajorBump(version.base, version.head),
  };
}
