import type { SourceFile } from './source-file.js';
/** A value together with where it came from. Nodes are made on demand, so compare their values, not the nodes. */
export declare class Node {
    readonly file: SourceFile;
    readonly value: unknown;
    readonly parent?: Node | undefined;
    /** The key in the parent, or the index as text. */
    readonly key: string;
    constructor(file: SourceFile, value: unknown, parent?: Node | undefined, 
    /** The key in the parent, or the index as text. */
    key?: string);
    /** The member or item under a key. It follows no `$ref`. */
    get(key: string | number): Node | undefined;
    at(path: readonly string[]): Node | undefined;
    /** The deepest node that exists along a path. */
    nearest(path: readonly string[]): Node;
    /** The members of a map; nothing for any other value. */
    members(): Node[];
    /** The items of a list; nothing for any other value. */
    items(): Node[];
    /** A member's value, without making a node for it. */
    field(key: string): unknown;
    /** A member as text. An unquoted number, such as `version: 1.10`, keeps its spelling. */
    text(key: string): string | undefined;
    /** A scalar as it is written in the file. */
    get spelling(): string;
    get path(): string[];
    get pointer(): string;
}
