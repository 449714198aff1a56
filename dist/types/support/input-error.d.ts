export interface InputPlace {
    readonly file: string;
    readonly line?: number;
    readonly column?: number;
}
/** A fault in what the user gave us. Front ends print its message, never its stack. */
export declare class InputError extends Error {
    /** What is wrong, as a sentence. */
    readonly problem: string;
    /** How to mend it, as a sentence. */
    readonly hint: string;
    readonly place?: InputPlace | undefined;
    readonly name = "InputError";
    constructor(
    /** What is wrong, as a sentence. */
    problem: string, 
    /** How to mend it, as a sentence. */
    hint: string, place?: InputPlace | undefined);
}
/** The result of some work, or the InputError that stopped it. Other errors go on up. */
export declare function orInputError<Result>(work: Promise<Result>): Promise<Result | InputError>;
