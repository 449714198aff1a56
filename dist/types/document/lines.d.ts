/** Both count from 1. Columns count UTF-16 code units, as editors and SARIF do. */
export interface Position {
    readonly line: number;
    readonly column: number;
}
/** Turns offsets in a text into lines and columns. LF, CRLF and a lone CR each end a line. */
export declare class Lines {
    private readonly text;
    /** Outside the heap, which a file of nothing but line ends would fill. */
    private readonly starts;
    constructor(text: string);
    get count(): number;
    positionAt(offset: number): Position;
    startOf(line: number): number;
    /** A line without its line end. */
    textOf(line: number): string;
}
