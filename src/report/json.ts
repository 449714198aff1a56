import { printableLines } from './printable.js';

/** Indented JSON that is safe to print to a terminal or a runner's log. */
export function renderJson(value: unknown): string {
  return `${printableLines(JSON.stringify(value, null, 2))}\n`;
}
