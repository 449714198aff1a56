// Times whole processes. GNU time gives the peak memory, and `timeout` ends a peer that does not.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { WORK } from './downloads.js';

const LIMIT_SECONDS = 100;
/** A command is repeated, up to 15 times, until it has run for this long. */
const ENOUGH_SECONDS = 6;
const [TIMED_OUT, OUTPUT] = [124, join(WORK, 'output')];

export const specgate = (...args) => [
  process.execPath,
  fileURLToPath(new URL('../dist/cli/index.js', import.meta.url)),
  ...args,
  '--format',
  'json',
];

function once(command, cwd) {
  const [output, usage] = [openSync(OUTPUT, 'w'), join(WORK, 'usage')];
  const started = performance.now();
  const args = ['--format=%M', `--output=${usage}`, 'timeout', String(LIMIT_SECONDS), ...command];
  const { status, error } = spawnSync('/usr/bin/time', args, { cwd, stdio: ['ignore', output, 'ignore'] });
  const seconds = (performance.now() - started) / 1000;
  closeSync(output);
  if (error) throw new Error('The benchmark needs GNU time at /usr/bin/time.', { cause: error });
  const megabytes = Number(readFileSync(usage, 'utf8').trim().split('\n').at(-1)) / 1024;
  return { seconds, megabytes, status, outputBytes: statSync(OUTPUT).size };
}

/** The median run. Exit status 1 is a verdict, so a command that gives one must also print something. */
export function measure(command, cwd) {
  const runs = [];
  for (let spent = 0; runs.length < 15 && spent < ENOUGH_SECONDS; spent += runs.at(-1).seconds)
    runs.push(once(command, cwd));
  const run = runs.sort((left, right) => left.seconds - right.seconds)[runs.length >> 1];
  if (run.status === TIMED_OUT) return `not done in ${LIMIT_SECONDS} s`;
  if (run.status > 1 || (run.status === 1 && run.outputBytes === 0)) return `failed after ${run.seconds.toFixed(1)} s`;
  return `${run.seconds.toPrecision(3)} s, ${Math.round(run.megabytes)} MB`;
}

export const lastReport = () => JSON.parse(readFileSync(OUTPUT, 'utf8'));

export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeader(...cells) {
  console.log();
  printRow(...cells);
  console.log(`|${'-|'.repeat(cells.length)}`);
}
