import { isObject } from '../support/json.js';
import { LIMITS } from '../support/limits.js';
import { nestingFault, valueCountFault } from './limit-faults.js';
import { findRepeatedKeys, type Outline, type Parsed, type RepeatedKey, type Span, type Spot } from './outline.js';

const [QUOTE, BACKSLASH, COMMA, COLON, SPACE, SLASH] = [0x22, 0x5c, 0x2c, 0x3a, 0x20, 0x2f];
const [OPEN_MAP, CLOSE_MAP, OPEN_LIST, CLOSE_LIST] = [0x7b, 0x7d, 0x5b, 0x5d];
/** Containers at least this long have their ends remembered; shorter ones are quick to scan again. */
const LONG_CONTAINER = 2048;

/** Undefined where the text is not strict JSON. */
export function parseStrictJson(text: string): Parsed | undefined {
  try {
    const outline = new JsonOutline(text);
    return { value: outline.value, outline, oddities: [] };
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/**
 * Finds values in strict JSON. It builds no tree: a tokenising library takes several times
 * as long as the parse itself on a large spec, and only a few places are ever asked for.
 */
class JsonOutline implements Outline {
  readonly root: Spot;
  private readonly containerEnds = new Map<number, number>();
  private scannedKeys = 0;
  private readonly keysInText: number;

  readonly value: unknown;

  /** Throws a SyntaxFault past a limit, before `JSON.parse` can exhaust the heap, and a SyntaxError for what is no JSON. */
  constructor(private readonly text: string) {
    this.root = this.spotAt(this.skipSpace(0), '');
    this.keysInText = this.scannedKeys;
    this.value = JSON.parse(text);
  }

  written(spot: Spot): Spot[] {
    const members: Spot[] = [];
    if (spot.kind === 'scalar') return members;
    let offset = this.skipSpace(spot.value.start + 1);
    while (offset < spot.value.end - 1) {
      const member = spot.kind === 'map' ? this.memberAt(offset) : this.spotAt(offset, String(members.length));
      members.push(member);
      offset = this.skipSpace(this.skipSpace(member.value.end) + 1);
    }
    return members;
  }

  merged(): Spot[] {
    return [];
  }

  members(spot: Spot): Spot[] {
    return this.written(spot);
  }

  extentOf(spot: Spot): Span {
    return spot.value;
  }

  repeatedKeys(): RepeatedKey[] {
    return countKeys(this.value) === this.keysInText ? [] : findRepeatedKeys(this);
  }

  private memberAt(start: number): Spot {
    const key = { start, end: this.stringEnd(start) };
    const inner = this.text.slice(start + 1, key.end - 1);
    const name: string = inner.includes('\\') ? JSON.parse(`"${inner}"`) : inner;
    return this.spotAt(this.skipSpace(this.skipSpace(key.end) + 1), name, key);
  }

  private spotAt(start: number, name: string, key?: Span): Spot {
    const first = this.text.charCodeAt(start);
    const kind = first === OPEN_MAP ? 'map' : first === OPEN_LIST ? 'list' : 'scalar';
    const end = kind === 'scalar' ? this.scalarEnd(start) : (this.containerEnds.get(start) ?? this.containerEnd(start));
    return { name, key, value: { start, end }, kind, handle: start };
  }

  private containerEnd(start: number): number {
    const { text } = this;
    const open: number[] = [];
    let [commas, containers] = [0, 0];
    for (let offset = start; offset < text.length; offset++) {
      const character = text.charCodeAt(offset);
      if (character <= SPACE) continue;
      if (character === QUOTE) offset = this.stringEnd(offset) - 1;
      else if (character === COLON) this.scannedKeys++;
      else if (character === SLASH) break;
      else if (character === COMMA) {
        if (++commas >= LIMITS.valuesInFile) throw valueCountFault(offset);
      } else if (character === OPEN_MAP || character === OPEN_LIST) {
        if (open.push(offset) > LIMITS.nesting) throw nestingFault(offset);
        if (++containers > LIMITS.valuesInFile) throw valueCountFault(offset);
      } else if (character === CLOSE_MAP || character === CLOSE_LIST) {
        const opened = open.pop() as number;
        if (offset - opened >= LONG_CONTAINER) this.containerEnds.set(opened, offset + 1);
        if (open.length === 0) return offset + 1;
      }
    }
    return text.length;
  }

  private stringEnd(start: number): number {
    const { text } = this;
    for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
      let backslashes = 0;
      while (text.charCodeAt(quote - 1 - backslashes) === BACKSLASH) backslashes++;
      if (backslashes % 2 === 0) return quote + 1;
    }
    return text.length;
  }

  private scalarEnd(start: number): number {
    if (this.text.charCodeAt(start) === QUOTE) return this.stringEnd(start);
    let end = start;
    for (; end < this.text.length; end++) {
      const character = this.text.charCodeAt(end);
      if (character <= SPACE || character === COMMA || character === CLOSE_MAP || character === CLOSE_LIST) break;
    }
    return end;
  }

  private skipSpace(start: number): number {
    let offset = start;
    while (this.text.charCodeAt(offset) <= SPACE) offset++;
    return offset;
  }
}

function countKeys(value: unknown): number {
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += countKeys(item);
  else if (isObject(value)) for (const key in value) count += 1 + countKeys(value[key]);
  return count;
}
