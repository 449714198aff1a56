import type { Finding } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import { counted } from '../support/wording.js';
import { acceptedSection, howToAcceptSection } from './markdown/acceptance.js';
import { type Allowance, fullestWithin } from './markdown/allowance.js';
import { consumersSection, unsafeSentence } from './markdown/consumers.js';
import { contractsSection } from './markdown/contracts.js';
import { FindingWriter } from './markdown/finding.js';
import { footer, heading, leftOutSentence, overviewSentence, resolvedSentence } from './markdown/frame.js';
import type { MarkdownOptions } from './markdown/options.js';
import { noRoomFor, Problems } from './markdown/problems.js';
import { blocks, bullets, fence, folded, prose } from './markdown/syntax.js';
import { shortened } from './printable.js';
import { preexistingSentence } from './sentences.js';
import { eachRuleInTurn, withStanding, worstFirst } from './standing.js';

export type { MarkdownOptions };

/** So few warnings, with nothing worse beside them, are shown unfolded. */
const OPEN_WARNINGS = 2;
const LONGEST_FAILURE = 4000;

/** The comment on a pull request, which serves as the job's summary too. */
export function renderMarkdown(report: Report, options: MarkdownOptions): string {
  const barest = `${heading(report, options)}\n`;
  const fullest = fullestWithin(options.maxBytes, commentWriter(report, options));
  return fullest ?? (Buffer.byteLength(barest) <= options.maxBytes ? barest : '');
}

/** For a run that ended without a report. */
export function renderFailure(message: string): string {
  const reason = fence('text', shortened(message, LONGEST_FAILURE).split(/\r?\n/));
  return `${blocks('### ❌ specgate could not finish', 'Nothing was judged, so the check fails.', reason)}\n`;
}

function commentWriter(report: Report, options: MarkdownOptions): (allowance: Allowance) => string {
  const writer = new FindingWriter(report, options);
  const findings = worstFirst(report.findings);
  const warningsBlock = report.failOn === 'warning';
  const problems = new Problems(
    withStanding(findings, 'breaking', 'error', ...(warningsBlock ? ['warning' as const] : [])),
    report,
    writer,
  );
  const warnings = warningsBlock ? [] : eachRuleInTurn(withStanding(findings, 'warning'));
  const accepted = withStanding(findings, 'accepted');
  const notes = withStanding(findings, 'note');
  const compatible = eachRuleInTurn(withStanding(findings, 'compatible'));
  const openWarnings = problems.all.length === 0 && warnings.length <= OPEN_WARNINGS;
  const contracts = contractsSection(report, options);
  const consumers = consumersSection(report, options);
  const acceptedChanges = acceptedSection(accepted, writer);
  const howToAccept = howToAcceptSection(findings, report, options);
  const lead = blocks(resolvedSentence(report, options), problems.all.length > 1 && unsafeSentence(report));
  const overview = problems.areMany && overviewSentence(problems.all);
  return (allowance) => {
    const leftOut = [
      ...problems.leftOut(allowance),
      ...warnings.slice(allowance.warnings),
      ...accepted.slice(allowance.accepted),
      ...notes.slice(allowance.notes),
      ...compatible.slice(allowance.compatible),
    ];
    const body = blocks(
      heading(report, options),
      lead,
      contracts(allowance.contracts),
      overview,
      problems.inFull(allowance),
      problems.folds(allowance),
      consumers(allowance.consumers),
      acceptedChanges(allowance.accepted),
      fold(warnings, 'warning', writer, allowance.warnings, allowance.warningsInFull, openWarnings),
      fold(notes, 'note', writer, allowance.notes),
      fold(compatible, 'compatible change', writer, allowance.compatible),
      howToAccept(allowance.acceptEntries),
      leftOutSentence(leftOut, options),
      preexistingSentence(report),
      ...(options.notes ?? []).slice(0, allowance.remarks).map(prose),
      footer(options),
    );
    return `${body}\n`;
  };
}

function fold(
  findings: readonly Finding[],
  noun: string,
  writer: FindingWriter,
  most: number,
  mostInFull = 0,
  open = false,
): string | undefined {
  const shown = findings.slice(0, most);
  if (shown.length === 0) return undefined;
  const body = blocks(
    ...shown.slice(0, mostInFull).map((finding) => writer.full(finding)),
    bullets(shown.slice(mostInFull).map((finding) => writer.line(finding))),
    noRoomFor(findings.length - shown.length),
  );
  return folded(counted(findings.length, noun), body, open);
}
