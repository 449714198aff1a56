// The wording that all formats share. As in messages, text from documents stands only between backticks.
import type { Acceptance, Finding, Location, Witness } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import { code, counted, listed } from '../support/wording.js';

const MOST_NAMED = 5;

export function placeOf({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** Which operations and consumers a finding reaches, or nothing when the message has said it all. */
export function reachSentences(finding: Finding, report: Report): string[] {
  const { operations, consumers, message, severity } = finding;
  const said = operations.length === 1 && operations.every((operation) => message.includes(code(operation)));
  const users = consumers.map((consumer) => consumerName(consumer, finding, report));
  return [
    ...(operations.length === 0 || said ? [] : [`Reaches ${listed(operations.map(code), 'and', MOST_NAMED)}.`]),
    ...(users.length ? [`${severity === 'error' ? 'Breaks' : 'Affects'} ${listed(users, 'and', MOST_NAMED)}.`] : []),
  ];
}

function consumerName(name: string, { fingerprint }: Finding, { consumers }: Report): string {
  const reached = consumers.filter(({ consumer, findings }) => consumer === name && findings.includes(fingerprint));
  const environments = new Set(reached.flatMap(({ environment }) => (environment ? [code(environment)] : [])));
  return environments.size > 0 ? `${code(name)} in ${[...environments].slice(0, MOST_NAMED).join(', ')}` : code(name);
}

/** Introduces a witness. Base accepts the proof of a narrowed input, and head that of a widened output. */
export function witnessSentence({ operation, part, acceptedBy }: Witness, { operations }: Finding): string {
  const named = part.replace(/(?<=\b(?:parameter|header) )(?!parameter ).+/s, (name) => code(name));
  const subject = `This ${named}${operation && operations.length !== 1 ? ` of ${code(operation)}` : ''}`;
  if (acceptedBy === 'base') return `${subject} was accepted and is now rejected:`;
  return `${subject} can now be ${operation ? 'sent' : 'produced'} and was ruled out before:`;
}

/** Who or what let a finding through, without the reason. */
export function acceptedHow({ via, by, from, until }: Acceptance): string {
  if (via === 'major-bump') return 'Accepted with the major version bump';
  if (via === 'label') return `Accepted ${by ? `by ${code(by)} ` : ''}with the approval label`;
  const entry = from === 'head' ? 'an entry that this change adds to the config' : 'an entry in the config';
  return `Accepted ${until ? `until ${until} ` : ''}by ${entry}`;
}

export function acceptanceSentence(acceptance: Acceptance): string {
  return acceptance.reason ? `${acceptedHow(acceptance)}: ${acceptance.reason}` : `${acceptedHow(acceptance)}.`;
}

export function preexistingSentence({ counts: { preexisting } }: Report): string | undefined {
  if (preexisting === 0) return undefined;
  const [was, is] = preexisting === 1 ? ['was', 'is'] : ['were', 'are'];
  return `${counted(preexisting, 'finding')} that ${was} there before this change ${is} not listed and cannot block it.`;
}
