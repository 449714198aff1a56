import { distance } from 'fastest-levenshtein';

/** Keys that tools really use, though they are close to a keyword. */
const IN_USE: ReadonlySet<string> = new Set(['id', 'example', 'comment', 'note', 'schema', 'types', 'anchor']);

/**
 * The keyword that a key of a schema is a slip for. Schemas may hold any key, so this asks for more likeness than
 * `closest` does: `unit` is no misspelling of `not`.
 */
export function intendedKeyword(key: string, keywords: readonly string[]): string | undefined {
  if (IN_USE.has(key) || key.length < 3) return undefined;
  const written = plain(key);
  const tolerance = written.length > 7 ? 2 : written.length > 3 ? 1 : 0;
  const letters = (word: string): string => [...word].sort().join('');
  let [best, bestDistance]: [string | undefined, number] = [undefined, tolerance + 1];
  for (const keyword of keywords) {
    const known = plain(keyword);
    if (Math.abs(known.length - written.length) > tolerance) continue;
    const edits = distance(written, known);
    // Two letters that changed places are one slip.
    const apart = edits === 2 && letters(written) === letters(known) ? 1 : edits;
    if (apart < bestDistance) [best, bestDistance] = [keyword, apart];
  }
  return best;
}

function plain(word: string): string {
  return word.toLowerCase().replace(/[$_-]/g, '');
}
