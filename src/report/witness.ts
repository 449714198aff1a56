import { fromPointer } from '../document/pointer.js';
import type { Witness } from '../findings/finding.js';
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
export function witnessLines({ value, pointer = '' }: Witness, room: Room): { lines: string[]; whole: boolean } {
  let whole = true;
  const write = (scalar: unknown): string => {
    if (typeof scalar !== 'string' || scalar.length <= room.stringLength) return JSON.stringify(scalar) ?? 'null';
    whole = false;
    // A long string is most often there for its length.
    return `${JSON.stringify(shortened(scalar, GLIMPSE))} (${counted([...scalar].length, 'character')})`;
  };
  const all = layOut(value, '', '', '', write);
  if (all.length <= room.lines) return { lines: all, whole };
  const focused = layOutAlong(value, fromPointer(pointer), '', '', write);
  const rest = focused.length - room.lines;
  return {
    lines: rest > 0 ? [...focused.slice(0, room.lines), `… ${counted(rest, 'more line')}`] : focused,
    whole: false,
  };
}

/** Only the way to one part of a value, with a count of what stands beside it. */
function layOutAlong(
  value: unknown,
  path: readonly string[],
  indent: string,
  key: string,
  write: (scalar: unknown) => string,
): string[] {
  const [next, ...further] = path;
  if (next === undefined || typeof value !== 'object' || value === null) return layOut(value, indent, key, '', write);
  const isList = Array.isArray(value);
  const member = Object.entries(value).find(([name]) => name === next);
  const others = Object.keys(value).length - (member ? 1 : 0);
  const beside = isList ? counted(others, 'other item') : counted(others, 'other property', 'other properties');
  return [
    `${indent}${key}${isList ? '[' : '{'}`,
    ...(member ? layOutAlong(member[1], further, `${indent}  `, isList ? '' : `${write(next)}: `, write) : []),
    ...(others > 0 ? [`${indent}  … ${member ? '' : `no ${write(next)}, and `}${beside}`] : []),
    `${indent}${isList ? ']' : '}'}`,
  ];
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
