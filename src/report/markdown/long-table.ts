import { counted } from '../../support/wording.js';
import { blocks, folded, table } from './syntax.js';

const OPEN_ROWS = 10;

/** Writes a part of the comment with at most so many items. */
export type Section = (most: number) => string;

/** A table whose first rows are open, whose next are folded, and whose last are only counted. */
export function longTable(
  columns: Readonly<Record<string, string>>,
  rows: readonly (readonly string[])[],
  noun: string,
): Section {
  return (most) => {
    const [open, rest] = [rows.slice(0, Math.min(most, OPEN_ROWS)), rows.slice(OPEN_ROWS, most)];
    const unlisted = rows.length - open.length - rest.length;
    return blocks(
      open.length > 0 && table(columns, open),
      rest.length > 0 && folded(counted(rest.length, `more ${noun}`), table(columns, rest)),
      unlisted > 0 && `There is no room to list ${counted(unlisted, open.length > 0 ? `further ${noun}` : noun)}.`,
    );
  };
}
