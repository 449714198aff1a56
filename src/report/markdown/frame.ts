// The first and the last lines of the comment.
import type { Finding } from '../../findings/finding.js';
import type { Report } from '../../findings/report.js';
import { groupBy } from '../../support/collections.js';
import { counted, listed, numeral } from '../../support/wording.js';
import { errorCounts, headline } from '../headline.js';
import { type Standing, standingOf, tally } from '../standing.js';
import { dotted } from './finding.js';
import type { MarkdownOptions } from './options.js';
import { label, link, span } from './syntax.js';

const MOST_RULES = 6;

const NOUNS: Record<Standing, string> = {
  breaking: 'breaking change',
  error: 'error',
  warning: 'warning',
  accepted: 'accepted change',
  note: 'note',
  compatible: 'compatible change',
};

export function heading(report: Report, { name }: MarkdownOptions): string {
  const mark = report.verdict === 'fail' ? '❌' : report.counts.errors > 0 ? '⚠️' : '✅';
  return `### ${mark} specgate${name ? ` (${label(name)})` : ''}: ${verdictWords(report)}`;
}

function verdictWords(report: Report): string {
  const { verdict, approvalLabel, counts, failOn } = report;
  const warnings = failOn === 'warning' ? counts.warnings : 0;
  const blocking = counts.errors + warnings;
  if (verdict === 'pass' || approvalLabel === undefined || blocking === 0) {
    return headline(report).replace(/^[A-Z]/, (initial) => initial.toLowerCase());
  }
  const causes = [...errorCounts(counts), ...(warnings > 0 ? [counted(warnings, 'warning')] : [])];
  return `${listed(causes)} ${blocking === 1 ? 'blocks' : 'block'} this pull request`;
}

export function resolvedSentence({ verdict, counts }: Report, { resolved }: MarkdownOptions): string | undefined {
  if (!resolved || verdict === 'fail' || counts.errors > 0) return undefined;
  return `What failed an earlier run is ${counts.accepted > 0 ? 'accepted or ' : ''}gone.`;
}

/** The kinds of many problems at a glance. */
export function overviewSentence(problems: readonly Finding[]): string {
  const kinds = tally(problems).map(({ rule, count }) => `**${numeral(count)}** ${span(rule)}`);
  const others =
    kinds.length > MOST_RULES ? [`${kinds.length - MOST_RULES + 1} other kinds`] : kinds.slice(MOST_RULES - 1);
  return `By kind: ${listed([...kinds.slice(0, MOST_RULES - 1), ...others])}.`;
}

export function leftOutSentence(findings: readonly Finding[], { detailsUrl }: MarkdownOptions): string | undefined {
  if (findings.length === 0) return undefined;
  const groups = [...groupBy(findings, standingOf)].map(([standing, { length }]) => counted(length, NOUNS[standing]));
  const details = detailsUrl ? ` See also ${link('the details of this run', detailsUrl)}.` : '';
  return `Left out for length: ${listed(groups)}. The JSON report (\`--format json\`) lists every finding.${details}`;
}

export function footer({ commit, detailsUrl }: MarkdownOptions): string {
  const line = dotted(commit && `Checked ${span(commit.slice(0, 7))}`, detailsUrl && link('Details', detailsUrl));
  return line && `<sub>${line}</sub>`;
}
