import type { Finding } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import { acceptedSection, howToAcceptSection } from './markdown/acceptance.js';
import { type Allowance, fullestWithin } from './markdown/allowance.js';
import { consumersSection, unsafeSentence } from './markdown/consumers.js';
import { contractsSection } from './markdown/contracts.js';
import { FindingWriter } from './markdown/finding.js';
import { footer, heading, leftOutSentence, overviewSentence, resolvedSentence } from './markdown/frame.js';
import type { MarkdownOptions } from './markdown/options.js';
import { Problems } from './markdown/problems.js';
import { blocks, fence, prose } from './markdown/syntax.js';
import { Tail } from './markdown/tail.js';
import { shortened } from './printable.js';
import { preexistingSentence } from './sentences.js';
import { failsGate, withStanding, worstFirst } from './standing.js';

export type { MarkdownOptions };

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
  // Errors lead even where `fail-on: never` lets them pass.
  const leads = (finding: Finding): boolean => failsGate(finding, report.failOn === 'warning' ? 'warning' : 'error');
  const [leading, others] = [findings.filter(leads), findings.filter((finding) => !leads(finding))];
  const problems = new Problems(leading, report, writer);
  const tail = new Tail(others, writer, leading.length === 0);
  const accepted = withStanding(findings, 'accepted');
  const contracts = contractsSection(report, options);
  const consumers = consumersSection(report, options);
  const acceptedChanges = acceptedSection(accepted, writer);
  const howToAccept = howToAcceptSection(findings, report, options);
  const overview = problems.areMany && overviewSentence(leading);
  return (allowance) => {
    const leftOut = [...problems.leftOut(allowance), ...accepted.slice(allowance.accepted), ...tail.leftOut(allowance)];
    const body = blocks(
      heading(report, options),
      resolvedSentence(report, options),
      leading.length > 1 && unsafeSentence(report),
      contracts(allowance.contracts),
      overview,
      problems.inFull(allowance),
      problems.folds(allowance),
      consumers(allowance.consumers),
      acceptedChanges(allowance.accepted),
      tail.folds(allowance),
      howToAccept(allowance.acceptEntries),
      leftOutSentence(leftOut, options),
      preexistingSentence(report),
      ...(options.notes ?? []).slice(0, allowance.remarks).map(prose),
      footer(options),
    );
    return `${body}\n`;
  };
}
