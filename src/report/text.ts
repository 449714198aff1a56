import picocolors from 'picocolors';
import type { Finding, Location } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import { counted } from '../support/wording.js';
import { excerptOf } from './excerpt.js';
import { explanationOf } from './explanation.js';
import { headline } from './headline.js';
import { printable } from './printable.js';
import { placeOf, preexistingSentence } from './sentences.js';
import { withStanding, worstFirst } from './standing.js';

const MOST_IN_FULL = 50;
const MOST_COMPATIBLE = 50;

export interface TextOptions {
  readonly color?: boolean;
  /** The text of a location's line, on its side. */
  readonly sourceLine?: (location: Location) => string | undefined;
}

type Colors = ReturnType<typeof picocolors.createColors>;

export function renderText(report: Report, { color = false, sourceLine }: TextOptions): string {
  const colors = picocolors.createColors(color);
  const findings = worstFirst(report.findings);
  const problems = withStanding(findings, 'breaking', 'error', 'warning', 'accepted', 'note');
  const compatible = withStanding(findings, 'compatible');
  const hidden = compatible.length - MOST_COMPATIBLE;
  const blocks = [
    ...problems.slice(0, MOST_IN_FULL).map((finding) => {
      const source = sourceLine?.(finding.location);
      const excerpt = source === undefined ? undefined : excerptOf(source, finding.location);
      const quoted = excerpt ? [`| ${excerpt.text}`, `| ${excerpt.underline}`] : [];
      return [titleOf(finding, colors), ...[...quoted, ...explanationOf(finding, report)].map((line) => `  ${line}`)];
    }),
    [...problems.slice(MOST_IN_FULL), ...compatible.slice(0, MOST_COMPATIBLE)].map((each) => titleOf(each, colors)),
    hidden > 0 ? [counted(hidden, 'more compatible change')] : [],
    [preexistingSentence(report) ?? [], headline(report)].flat(),
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function titleOf({ location, severity, message, rule }: Finding, colors: Colors): string {
  return `${printable(placeOf(location))}: ${colors.bold(severity)}: ${printable(message)} ${colors.dim(`[${rule}]`)}`;
}
