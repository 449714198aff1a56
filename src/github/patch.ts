import type { Fix } from '../findings/finding.js';

interface Hunk {
  readonly firstLine: number;
  /** The lines on the right of the diff: added ones and their context. */
  readonly lines: string[];
}

export function hunksOf(patch: string): Hunk[] {
  const hunks: Hunk[] = [];
  for (const line of patch.split(/\r?\n/)) {
    const header = /^@@ -\S+ \+(\d+)/.exec(line);
    if (header) hunks.push({ firstLine: Number(header[1]), lines: [] });
    else if (line.startsWith('+') || line.startsWith(' ')) hunks.at(-1)?.lines.push(line.slice(1).replace(/\r$/, ''));
  }
  return hunks;
}

/** GitHub takes a suggestion only within one hunk. The text must agree too, or we judged another file than it shows. */
export function liesInDiff({ startLine, original }: Fix, hunks: readonly Hunk[]): boolean {
  return hunks.some(({ firstLine, lines }) =>
    original.every((text, index) => lines[startLine - firstLine + index] === text),
  );
}
