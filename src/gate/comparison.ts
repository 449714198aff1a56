import type { Draft } from '../findings/draft.js';
import type { ContractSummary } from '../findings/report.js';
import type { CrossChecker } from './cross-check.js';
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
export async function compare(_subject: Subject, _context: ComparisonContext): Promise<Comparison> {
  return { drafts: [] };
}
