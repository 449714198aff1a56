import type { Counts, Report } from '../findings/report.js';
import { counted, listed, numeral } from '../support/wording.js';

/** The verdict in one line of our own words, such as `1 breaking change and 2 warnings`. */
export function headline(report: Report): string {
  if (!report.interactions) return verdictLine(report);
  const { checked, skipped } = report.interactions;
  const left = skipped > 0 ? `, ${numeral(skipped)} skipped` : '';
  return `${verdictLine(report)} (${counted(checked, 'interaction')} checked${left})`;
}

function verdictLine(report: Report): string {
  const { counts, contracts, verdict, failOn } = report;
  const problems = [...errorCounts(counts), ...countOf(counts.warnings, 'warning')];
  const accepted = counts.accepted > 0 ? `, ${numeral(counts.accepted)} accepted` : '';
  if (verdict === 'fail') return `${listed(problems) || 'The gate failed'}${accepted}`;
  if (counts.errors > 0) return `${listed(problems)}${accepted}, not blocking with fail-on: ${failOn}`;
  if (contracts.length === 0 && report.findings.length === 0) return 'No contracts changed';
  return [allClear(report), ...problems].join(', ') + accepted;
}

/** `2 breaking changes` and `1 other error`, for as many of the two as there are. */
export function errorCounts({ breaking, errors }: Counts): string[] {
  return [...countOf(breaking, 'breaking change'), ...countOf(errors - breaking, breaking ? 'other error' : 'error')];
}

function countOf(count: number, noun: string): string[] {
  return count > 0 ? [counted(count, noun)] : [];
}

function allClear(report: Report): string {
  if (report.counts.accepted > 0) return 'Nothing blocks';
  return onlyValidates(report) ? 'No errors' : 'No breaking changes';
}

/** Whether nothing was compared, so that "breaking" has no meaning in the report. */
export function onlyValidates({ contracts, counts }: Report): boolean {
  return counts.breaking === 0 && contracts.every(({ status }) => status === 'validated');
}
