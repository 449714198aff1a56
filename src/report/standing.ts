import type { Finding } from '../findings/finding.js';
import type { FailOn } from '../findings/report.js';
import { groupBy } from '../support/collections.js';

/** What a finding means to a reader, worst first. */
const STANDINGS = ['breaking', 'error', 'warning', 'accepted', 'note', 'compatible'] as const;
export type Standing = (typeof STANDINGS)[number];

export function standingOf({ rule, severity, category, accepted }: Finding): Standing {
  if (severity === 'info')
    return category === 'compatibility' && rule !== 'cross-check-skipped' ? 'compatible' : 'note';
  if (accepted) return 'accepted';
  return severity === 'error' && category === 'compatibility' ? 'breaking' : severity;
}

export function withStanding(findings: readonly Finding[], ...standings: readonly Standing[]): Finding[] {
  return findings.filter((finding) => standings.includes(standingOf(finding)));
}

export function failsGate({ severity, accepted }: Finding, failOn: FailOn): boolean {
  return !accepted && failOn !== 'never' && (severity === 'error' || severity === failOn);
}

export function removesOperation({ rule }: Finding): boolean {
  return rule === 'operation-removed';
}

/** 2 for a whole contract that is gone, 1 for a whole operation, and 0 for anything less. */
export function sizeOfLoss(finding: Finding): number {
  return finding.rule === 'contract-removed' ? 2 : Number(removesOperation(finding));
}

/** The order in which to spend a limited space. Within one standing, what hurts a known consumer leads. */
export function worstFirst(findings: readonly Finding[]): Finding[] {
  const rank = (finding: Finding): number => STANDINGS.indexOf(standingOf(finding));
  return findings.toSorted(
    (left, right) =>
      rank(left) - rank(right) ||
      right.consumers.length - left.consumers.length ||
      sizeOfLoss(right) - sizeOfLoss(left),
  );
}

/** The first of every rule, then the second of every rule, and so on: a cut anywhere leaves all kinds in view. */
export function eachRuleInTurn(findings: readonly Finding[]): Finding[] {
  const groups = [...groupBy(findings, ({ rule }) => rule).values()];
  const turns = groups.flatMap((group) => group.map((finding, turn) => ({ finding, turn })));
  return turns.sort((left, right) => left.turn - right.turn).map(({ finding }) => finding);
}

/** How many findings each rule has, the commonest first. */
export function tally(findings: readonly Finding[]): { rule: string; count: number }[] {
  const groups = [...groupBy(findings, ({ rule }) => rule)];
  return groups.map(([rule, { length }]) => ({ rule, count: length })).sort((left, right) => right.count - left.count);
}
