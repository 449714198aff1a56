import { isObject } from '../support/json.js';
import { shortened } from './printable.js';

const WIDTH = 80;
const LONGEST_LINE = 300;

/** A witness's value as lines of JSON. When it is not `whole`, it is only a glimpse and proves nothing. */
export function witnessLines(value: unknown, mostLines: number): { lines: string[]; whole: boolean } {
  const all = layOut(value, '', '');
  const lines = all.slice(0, mostLines).map((line) => shortened(line, LONGEST_LINE));
  const whole = all.every((line, index) => line === lines[index]);
  return { lines: all.length > mostLines ? [...lines, '…'] : lines, whole };
}

/** Indented JSON in which whatever fits on a line stays on one. */
function layOut(value: unknown, indent: string, label: string, comma = ''): string[] {
  const isList = Array.isArray(value);
  const members = isList || isObject(value) ? Object.entries(value) : [];
  if (members.length === 0) return [`${indent}${label}${JSON.stringify(value) ?? 'null'}${comma}`];
  const inner = members.flatMap(([key, member], index) =>
    layOut(member, `${indent}  `, isList ? '' : `${JSON.stringify(key)}: `, index < members.length - 1 ? ',' : ''),
  );
  const [open, close, gap] = isList ? ['[', ']', ''] : ['{', '}', ' '];
  if (inner.length === members.length) {
    const flat = `${indent}${label}${open}${gap}${inner.map((line) => line.trimStart()).join(' ')}${gap}${close}${comma}`;
    if (flat.length <= WIDTH) return [flat];
  }
  return [`${indent}${label}${open}`, ...inner, `${indent}${close}${comma}`];
}
