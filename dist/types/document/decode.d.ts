export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
export interface DecodedText {
    /** Without its byte-order mark, and with its own line ends. */
    readonly text: string;
    readonly encoding: Encoding;
    readonly byteOrderMark: boolean;
}
export declare function decode(bytes: Uint8Array, file: string): DecodedText;
/** The reverse of `decode`. */
export declare function encode({ text, encoding, byteOrderMark }: DecodedText): Uint8Array;
/** Where text read as Windows-1252 looks like another code page: Western text has no long runs beyond ASCII. */
export declare function doubtfulCodePageOffset({ text, encoding }: DecodedText): number | undefined;
