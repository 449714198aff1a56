import { type Edit, spliced, splicesOf } from '../document/edit.js';
import type { Fix } from './finding.js';

/** Beyond this nobody can review a suggestion, as in minified JSON. */
const LONGEST_FIX = 10_000;

/** Edits to one file as the lines that they change, or undefined where they make no fit suggestion. */
export function fixOf(...edits: readonly Edit[]): Fix | undefined {
  const file = edits[0]?.within.file;
  const splices = file && splicesOf(file, edits);
  const [first, last] = [splices?.[0], splices?.at(-1)];
  if (!file || !splices || !first || !last) return undefined;
  const { lines, text } = file;
  const startLine = lines.positionAt(first.start).line;
  const lastLine = lines.positionAt(last.end).line;
  const [start, end] = [lines.startOf(startLine), lines.startOf(lastLine) + lines.textOf(lastLine).length];
  if (end - start > LONGEST_FIX) return undefined;
  const before = text.slice(start, end);
  const original = before.split(/\r\n?|\n/);
  const replacement = spliced(before, splices, start).split(/\r\n?|\n/);
  // A splice that ends at the start of a line, or starts at the end of one, leaves that line as it is.
  while (original.length > 1 && original.at(-1) === replacement.at(-1))
    for (const side of [original, replacement]) side.pop();
  let same = 0;
  while (same < original.length - 1 && original[same] === replacement[same]) same++;
  return {
    file: file.name,
    startLine: startLine + same,
    endLine: startLine + original.length - 1,
    original: original.slice(same),
    replacement: replacement.slice(same),
  };
}
