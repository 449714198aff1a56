import type { Location } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import { headline } from './headline.js';
import { blocks, fence, link, prose, span } from './markdown/syntax.js';
import { shortened } from './printable.js';
import { worstFirst } from './standing.js';

export interface MarkdownOptions {
  /** In UTF-8. */
  readonly maxBytes: number;
  readonly linkTo?: (location: Location) => string;
  /** Where the reader finds what did not fit. */
  readonly detailsUrl?: string;
  /** The fingerprints of the findings whose mends were posted as suggestions. */
  readonly suggested?: ReadonlySet<string>;
  /** Whether an earlier run on this pull request failed. */
  readonly resolved?: boolean;
  /** The commit that was checked. */
  readonly commit?: string;
  /** Tells this job's comment from those of others. */
  readonly name?: string;
  /** Sentences about the run itself. Backticks mark code; all else is plain text. */
  readonly notes?: readonly string[];
  /** Where `accept` entries belong, if not in `.github/specgate.yml`. */
  readonly configPath?: string;
}

export function renderMarkdown(report: Report, { maxBytes, linkTo }: MarkdownOptions): string {
  let body = `### ${report.verdict === 'pass' ? '✅' : '❌'} specgate: ${headline(report)}\n\n`;
  for (const { message, location } of worstFirst(report.findings)) {
    const line = `- ${prose(message)} · ${link(span(`${location.file}:${location.line}`), linkTo?.(location))}\n`;
    if (Buffer.byteLength(body + line) > maxBytes) break;
    body += line;
  }
  return body;
}

/** For a run that ended without a report. */
export function renderFailure(message: string): string {
  const lines = shortened(message, 4000).split(/\r?\n/);
  return `${blocks('### ❌ specgate could not finish', 'Nothing was judged, so the check fails.', fence('text', lines))}\n`;
}
