import type { Finding } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import { printable, shortened } from './printable.js';
import { acceptanceSentence, placeOf, reachSentences, witnessSentence } from './sentences.js';
import { witnessLines } from './witness.js';

const WITNESS_LINES = 12;
const LONGEST_SENTENCE = 800;

/** What follows a finding's message in the formats that take plain text, as printable lines. */
export function explanationOf(finding: Finding, report: Report): string[] {
  const { witness, location, accepted, hint } = finding;
  const proof = witness && [
    witnessSentence(witness, finding),
    ...witnessLines(witness.value, WITNESS_LINES).lines.map((line) => `  ${line}`),
  ];
  const lines = [
    ...(location.side === 'base' ? [`It stood at ${placeOf(location)} before this change.`] : []),
    ...reachSentences(finding, report),
    ...(proof ?? []),
    accepted ? acceptanceSentence(accepted) : hint,
  ];
  return lines.filter(Boolean).map((line) => printable(shortened(line, LONGEST_SENTENCE)));
}
