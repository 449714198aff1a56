import {
  type AliasEvent,
  CHOMPING_MODE,
  COLLECTION_STYLE,
  EVENT_ID,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import type { Span, Spot } from './outline.js';

type CollectionEvent = MappingEvent | SequenceEvent;

/** Events tell neither where a collection ends nor where a block scalar's header is. `inner` ends the last member. */
export function yamlExtent(
  text: string,
  event: ScalarEvent | CollectionEvent | AliasEvent,
  spot: Spot,
  inner: number | undefined,
): Span {
  if (event.type === EVENT_ID.ALIAS) return { start: event.anchorStart - 1, end: event.anchorEnd };
  const prefixes = [event.anchorStart - 1, event.tagStart].filter((offset) => offset >= 0);
  const { start, end } =
    event.type === EVENT_ID.SCALAR ? scalarExtent(text, event, spot) : collectionExtent(text, event, inner);
  return { start: Math.min(start, ...prefixes), end: Math.max(end, event.anchorEnd, event.tagEnd) };
}

function scalarExtent(text: string, event: ScalarEvent, { key, value }: Spot): Span {
  if (event.valueStart < 0) {
    const end = value.end + (key ? (/^[ \t]*:/.exec(text.slice(key.end, key.end + 80))?.[0].length ?? 0) : 0);
    return { start: end, end };
  }
  if (event.style !== SCALAR_STYLE.LITERAL_BLOCK && event.style !== SCALAR_STYLE.FOLDED_BLOCK) return value;
  const headerLine = key?.end ?? text.lastIndexOf('\n', value.start - 2) + 1;
  const start = headerLine + text.slice(headerLine, value.start).search(/[|>]/);
  const body = text.slice(start, value.end);
  // With `|+` the blank lines at the end belong to the value.
  const kept = event.chomping === CHOMPING_MODE.KEEP ? body.replace(/\r?\n$/, '') : body.trimEnd();
  return { start, end: start + kept.length };
}

function collectionExtent(text: string, { start, style }: CollectionEvent, inner = start + 1): Span {
  const bracketed = style === COLLECTION_STYLE.FLOW && '{['.includes(text.charAt(start));
  if (!bracketed) return { start, end: inner };
  const commentOrBracket = /#.*|[\]}]/g;
  commentOrBracket.lastIndex = inner;
  while (commentOrBracket.exec(text)?.[0].startsWith('#'));
  return { start, end: commentOrBracket.lastIndex };
}
