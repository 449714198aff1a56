/** Both count from 1. Columns count UTF-16 code units, as editors and SARIF do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Turns offsets in a text into lines and columns. LF, CRLF and a lone CR each end a line. */
export class Lines {
  /** Outside the heap, which a file of nothing but line ends would fill. */
  private readonly starts: Uint32Array;

  constructor(private readonly text: string) {
    const nextStart = startFinder(text);
    let [starts, count] = [new Uint32Array(64), 1];
    for (let start = nextStart(0); start > 0; start = nextStart(start)) {
      if (count === starts.length) starts = doubled(starts);
      starts[count++] = start;
    }
    this.starts = starts.subarray(0, count);
  }

  get count(): number {
    return this.starts.length;
  }

  positionAt(offset: number): Position {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle + 1) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.startOf(low + 1) + 1 };
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** A line without its line end. */
  textOf(line: number): string {
    let end = this.startOf(line + 1);
    const start = this.startOf(line);
    while (end > start && '\r\n'.includes(this.text.charAt(end - 1))) end--;
    return this.text.slice(start, end);
  }
}

/** Gives the start of the line after an offset, or 0. A regex is several times slower, and only a lone CR needs it. */
function startFinder(text: string): (offset: number) => number {
  if (!text.includes('\r') || !/\r(?!\n)/.test(text)) return (offset) => text.indexOf('\n', offset) + 1;
  const lineEnd = /\r\n?|\n/g;
  return (offset) => {
    lineEnd.lastIndex = offset;
    return lineEnd.test(text) ? lineEnd.lastIndex : 0;
  };
}

function doubled(numbers: Uint32Array): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(numbers.length * 2);
  larger.set(numbers);
  return larger;
}
