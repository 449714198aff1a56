import type { Finding } from '../findings/finding.js';
import type { ContractSummary } from '../findings/report.js';
import { groupBy, unique } from '../support/collections.js';
import type { Policy } from './policy.js';
import { type ReportParts, rankOf } from './verdict.js';

/** All that is kept of a contract once it has been judged. */
export interface Judgement {
  readonly summary: ContractSummary;
  readonly findings: readonly Finding[];
  /** A key for each fault that base had already, equal where several contracts share the fault. */
  readonly preexisting: readonly string[];
}

/** Joins what was found in each contract, with `further` findings that belong to none, and applies `accept` entries. */
export function conclude(
  judgements: readonly Judgement[],
  further: readonly Finding[],
  policy: Policy,
  today: string,
): ReportParts {
  const entries = groupBy(policy.acceptEntries, ({ fingerprint }) => fingerprint);
  const found = [...judgements.flatMap(({ findings }) => findings), ...further];
  const findings = [...groupBy(found, ({ fingerprint }) => fingerprint)].map(([fingerprint, same]) =>
    withAcceptance(merged(same), entries.get(fingerprint) ?? [], policy.config.acceptFromHead, today),
  );
  return {
    failOn: policy.config.failOn,
    contracts: judgements.map(({ summary }) => summary),
    findings,
    preexisting: new Set(judgements.flatMap(({ preexisting }) => preexisting)).size,
  };
}

/** One cause that several contracts share is one finding, as grave as it is at its worst. */
function merged(same: readonly Finding[]): Finding {
  const worst = same.reduce((left, right) => (rankOf(right) < rankOf(left) ? right : left));
  if (same.length === 1) return worst;
  const joined = (key: 'contracts' | 'operations' | 'consumers'): string[] => unique(same.flatMap((each) => each[key]));
  return { ...worst, contracts: joined('contracts'), operations: joined('operations'), consumers: joined('consumers') };
}

function withAcceptance(finding: Finding, entries: Policy['acceptEntries'], fromHead: boolean, today: string): Finding {
  const last = entries.at(-1);
  if (!last || finding.severity === 'info') return finding;
  const isCurrent = ({ until = today }): boolean => today <= until;
  const entry = entries.find((each) => isCurrent(each) && (fromHead || each.from === 'base'));
  if (entry) {
    const { reason, until, from } = entry;
    return { ...finding, accepted: { via: 'accept', reason, ...(until && { until }), from } };
  }
  const why = isCurrent(last)
    ? 'Its `accept` entry counts only once it is on the base branch, since `accept-from-head` is off.'
    : `Its \`accept\` entry expired after ${last.until}.`;
  return { ...finding, hint: `${finding.hint} ${why}` };
}
