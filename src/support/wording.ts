import { distance } from 'fastest-levenshtein';

const LONGEST_QUOTE = 120;

/**
 * Quotes text from a document inside a message. Messages hold untrusted text only between backticks, on one line
 * and with no backtick of its own, so that a renderer can tell it from our words.
 */
export function code(text: string): string {
  const flat = text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, escapeCharacter).replaceAll('`', 'ˋ');
  const characters = flat.length > LONGEST_QUOTE ? [...flat] : [];
  return `\`${characters.length > LONGEST_QUOTE ? `${characters.slice(0, LONGEST_QUOTE).join('')}…` : flat || '""'}\``;
}

function escapeCharacter(character: string): string {
  return character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Quotes a JSON value inside a message. */
export function codeValue(value: unknown): string {
  return code(JSON.stringify(value) ?? 'undefined');
}

/** `a, b and c`, or `a, b and 7 more` past `most` items. */
export function listed(items: readonly string[], conjunction = 'and', most = 6): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}` : shown.join('');
}

/** A count with commas between its thousands. `toLocaleString` would spend 20 ms on loading locale data. */
export function numeral(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${numeral(count)} ${count === 1 ? singular : plural}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The known name that a misspelt one most likely stands for. */
export function closest(name: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(Math.ceil(name.length / 3), 3) + 1;
  for (const candidate of known) {
    const apart = distance(name.toLowerCase(), candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const suggestion = closest(name, known);
  return suggestion === undefined ? undefined : `Did you mean ${code(suggestion)}?`;
}
