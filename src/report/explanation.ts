import type { Finding } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import { printable, shortened } from './printable.js';
import { acceptanceSentence, consumerSentence, placeOf, reachSentence, witnessSentence } from './sentences.js';
import { type Room, witnessLines } from './witness.js';

const WITNESS_ROOM: Room = { lines: 20, stringLength: 100 };
const LONGEST_SENTENCE = 1000;

/** What follows a finding's message in the formats that take plain text. Every line is printable. */
interface Explanation {
  /** Whom it reaches, and the sentence that introduces the witness. */
  readonly facts: readonly string[];
  readonly witness: readonly string[];
  /** The hint, or why the finding was accepted. */
  readonly advice: string;
}

export function plainLine(text: string): string {
  return printable(shortened(text, LONGEST_SENTENCE));
}

export function explain(finding: Finding, report: Report): Explanation {
  const { witness, location, accepted, hint } = finding;
  const facts = [
    location.side === 'base' && `It stood at ${placeOf(location)} in base.`,
    reachSentence(finding),
    consumerSentence(finding, report, { name: String, environment: String }),
    witness && witnessSentence(witness, finding),
  ];
  return {
    facts: facts.flatMap((fact) => (fact ? plainLine(fact) : [])),
    witness: witness ? witnessLines(witness, WITNESS_ROOM).lines.map(printable) : [],
    advice: plainLine(accepted ? acceptanceSentence(accepted) : hint),
  };
}

/** A finding's message and explanation, on several lines. */
export function plainText(finding: Finding, report: Report): string {
  const { facts, witness, advice } = explain(finding, report);
  return [plainLine(finding.message), ...facts, ...witness.map((line) => `  ${line}`), advice].join('\n');
}
