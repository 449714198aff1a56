import { renderJson } from '../report/json.js';
import { printableLines } from '../report/printable.js';
import { InputError } from '../support/input-error.js';

export const GATE_FAILS = 1;
export const CANNOT_RUN = 2;

/** Writes to standard output, ending on a line end. The process is never ended by force, so a slow pipe gets it all. */
export function print(text: string): void {
  if (text) process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

export function printJson(value: unknown): void {
  print(renderJson(value));
}

/** Writes a line to standard error. */
export function printNote(text: string): void {
  process.stderr.write(`${printableLines(text)}\n`);
}

export function printError(error: unknown): void {
  if (error instanceof InputError) printNote(`specgate: ${error.message}`);
  else if (process.env.SPECGATE_DEBUG && error instanceof Error) printNote(`specgate: ${error.stack}`);
  else {
    const reason = error instanceof Error ? error.message : String(error);
    printNote(`specgate: could not finish: ${reason}\nSet SPECGATE_DEBUG=1 to see where, and please report it.`);
  }
}

/** A reader such as `head` may stop early. That is no fault, and the verdict still decides the exit status. */
export function tolerateClosedPipes(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    printNote(`specgate: The output cannot be written (${error.code}).`);
    process.once('exit', () => {
      process.exitCode = CANNOT_RUN;
    });
  });
}

/** `--color` and `--no-color` decide, then NO_COLOR and FORCE_COLOR, then whether the output is a terminal. */
export function usesColor(flag: boolean | undefined): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (flag !== undefined || NO_COLOR) return flag ?? false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb';
}
