import { type DecodedText, type Encoding } from './decode.js';
import { Lines } from './lines.js';
import { Node } from './node.js';
import { type Oddity, type Outline, type Span, type Spot } from './outline.js';
import { type ParsedText, type Syntax } from './parse.js';
export type Side = 'base' | 'head';
export interface FileIdentity {
    /** The path in its snapshot, against which `$ref`s resolve. */
    readonly path: string;
    /** The name that reports show. */
    readonly name: string;
    readonly side: Side;
}
/** One parsed JSON or YAML file. Positions are worked out only when they are asked for. */
export declare class SourceFile implements FileIdentity {
    readonly path: string;
    readonly name: string;
    readonly side: Side;
    readonly text: string;
    readonly encoding: Encoding;
    readonly byteOrderMark: boolean;
    readonly syntax: Syntax;
    readonly root: Node;
    readonly outline: Outline;
    readonly oddities: readonly Oddity[];
    private knownLines?;
    private readonly spotsByParent;
    constructor(identity: FileIdentity, decoded: DecodedText, parsed: ParsedText);
    /** Throws an InputError that names the cause and its line. */
    static parse(bytes: Uint8Array, identity: FileIdentity): Promise<SourceFile>;
    get lines(): Lines;
    /** Where the value at a path is written, or else its nearest ancestor. */
    spotOf(path: readonly string[]): Spot;
    /** The text to underline for a path: a member's key with a scalar that follows on its line, or a list's item. */
    spanOf(path: readonly string[]): Span;
    private spotsIn;
}
/** A parser's complaint as an InputError with its line. Any other error stays as it is. */
export declare function placed(error: unknown, text: string, file: string): unknown;
