import { Option } from 'commander';

/** `--format` for commands that list things and give no report. */
export function listFormatOption(): Option {
  return new Option('--format <FORMAT>', 'how to print the result').choices(['text', 'json']).default('text');
}

/** Gathers an option that may be repeated, or hold several values between commas. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(',').map((each) => each.trim())];
}
