/** A line's indentation and dashes, its key, and any anchor or tag before its value. */
const LINE_START =
  /( *(?:-[ \t]+)*)((?:"[^"\r\n]*"|'[^'\r\n]*'|[^\s"'[{#|>][^\r\n#]*?):(?:[ \t]+|(?=[\r\n])))?(?:[&!]\S*[ \t]*)*/y;
const QUOTED = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*(?:''[^']*)*'/sy;
const LINE_BREAK = /\r\n?|\n|$/g;

/**
 * Puts each bracketed collection and quoted string on one line, keeping every offset. YAML 1.2 wants their later
 * lines indented, but people write a closing bracket under its key, and the common parsers let them.
 */
export function unwrapFlowValues(text: string): string {
  const pieces: string[] = [];
  let copied = 0;
  /** Lines indented further than this continue a block or plain scalar. */
  let scalarIndent = Number.POSITIVE_INFINITY;
  let ownerIndent = -1;
  for (let offset = 0; offset < text.length; offset = nextLine(text, offset)) {
    LINE_START.lastIndex = offset;
    const [start = '', lead = '', key] = LINE_START.exec(text) ?? [];
    const first = text.charAt(offset + start.length);
    const isBare = '\r\n#'.includes(first);
    if (lead.search(/-|$/) > scalarIndent || (isBare && start.trim() === '')) continue;
    if (key || lead.includes('-')) ownerIndent = key ? lead.length : lead.lastIndexOf('-');
    const opens = !isBare && '[{"\''.includes(first);
    scalarIndent = isBare || opens ? Number.POSITIVE_INFINITY : ownerIndent;
    if (!opens) continue;
    const value = flowValue(text, offset + start.length);
    pieces.push(text.slice(copied, offset + start.length), value.replace(/[\r\n]/g, ' '));
    copied = offset += start.length + value.length;
  }
  return pieces.join('') + text.slice(copied);
}

function nextLine(text: string, offset: number): number {
  LINE_BREAK.lastIndex = offset;
  LINE_BREAK.exec(text);
  return LINE_BREAK.lastIndex;
}

/** The text of the collection or string that opens at an offset, with its comments blanked. */
function flowValue(text: string, start: number): string {
  const pieces: string[] = [];
  let [offset, depth, previous] = [start, 0, ','];
  do {
    let token = text.charAt(offset);
    if ('"\''.includes(token) && '[{,:'.includes(previous)) {
      QUOTED.lastIndex = offset;
      token = QUOTED.exec(text)?.[0] ?? text.slice(offset);
    } else if (token === '#' && /\s/.test(text.charAt(offset - 1))) token = ' '.repeat(nextLine(text, offset) - offset);
    else if ('[{'.includes(token)) depth++;
    else if (']}'.includes(token)) depth--;
    previous = token.trim().charAt(0) || previous;
    offset += token.length;
    pieces.push(token);
  } while (depth > 0 && offset < text.length);
  return pieces.join('');
}
