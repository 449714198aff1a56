import { isObject } from '../support/json.js';
import { counted } from '../support/wording.js';
import { shortened } from './printable.js';

const WIDTH = 80;
/** How much is shown of a string that is too long. */
const GLIMPSE = 40;

export interface Room {
  readonly lines: number;
  readonly stringLength: number;
}

/** A witness's value as lines of JSON. When it is not `whole`, it is only a glimpse and proves nothing. */
export function witnessLines(value: unknown, room: Room): { lines: string[]; whole: boolean } {
  let whole = true;
  const all = layOut(value, '', '', '', (scalar) => {
    if (typeof scalar !== 'string' || scalar.length <= room.stringLength) return JSON.stringify(scalar) ?? 'null';
    whole = false;
    // A long string is most often there for its length.
    return `${JSON.stringify(shortened(scalar, GLIMPSE))} (${counted([...scalar].length, 'character')})`;
  });
  if (all.length <= room.lines) return { lines: all, whole };
  const rest = counted(all.length - room.lines, 'more line');
  return { lines: [...all.slice(0, room.lines), `… ${rest}`], whole: false };
}

/** Indented JSON in which whatever fits on a line stays on one. */
function layOut(
  value: unknown,
  indent: string,
  key: string,
  comma: string,
  write: (scalar: unknown) => string,
): string[] {
  const isList = Array.isArray(value);
  const members = isList || isObject(value) ? Object.entries(value) : [];
  if (members.length === 0) return [`${indent}${key}${write(value)}${comma}`];
  const inner = members.flatMap(([name, member], index) =>
    layOut(member, `${indent}  `, isList ? '' : `${write(name)}: `, index < members.length - 1 ? ',' : '', write),
  );
  const [open, close, gap] = isList ? ['[', ']', ''] : ['{', '}', ' '];
  if (inner.length === members.length) {
    const flat = `${indent}${key}${open}${gap}${inner.map((line) => line.trimStart()).join(' ')}${gap}${close}${comma}`;
    if (flat.length <= WIDTH) return [flat];
  }
  return [`${indent}${key}${open}`, ...inner, `${indent}${close}${comma}`];
}
