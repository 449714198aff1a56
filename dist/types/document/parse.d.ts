import { type Parsed } from './outline.js';
export type Syntax = 'json' | 'yaml';
export interface ParsedText extends Parsed {
    readonly syntax: Syntax;
}
/** A file's name decides its syntax only where its text leaves a doubt. */
export declare function parseText(text: string, path: string): Promise<ParsedText>;
