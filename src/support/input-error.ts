export interface InputPlace {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** A fault in what the user gave us. Front ends print its message, never its stack. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    /** What is wrong, as a sentence. */
    readonly problem: string,
    /** How to mend it, as a sentence. */
    readonly hint: string,
    readonly place?: InputPlace,
  ) {
    const where = place && [place.file, place.line, place.column].filter((part) => part !== undefined).join(':');
    super(`${where ? `${where}: ` : ''}${problem} ${hint}`);
  }
}

/** The result of some work, or the InputError that stopped it. Other errors go on up. */
export async function orInputError<Result>(work: Promise<Result>): Promise<Result | InputError> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
