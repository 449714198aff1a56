import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { GIT_ENV } from './repository.js';

export const CLI = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url));

/** Runs the bundled CLI. It does not block, so the test can serve it meanwhile. */
export function specgate(args, { cwd, input = '', env } = {}) {
  const options = { cwd, env: { PATH: process.env.PATH, ...GIT_ENV, ...env }, maxBuffer: 2 ** 28 };
  return new Promise((done) => {
    const child = execFile(process.execPath, [CLI, ...args], options, (error, stdout, stderr) =>
      done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

/** The JSON report of a run whose exit status agrees with its verdict. */
export async function reportFrom(args, options) {
  const { status, stdout, stderr } = await specgate([...args, '--format', 'json'], options);
  assert.equal(stderr, '');
  const report = JSON.parse(stdout);
  assert.equal(status, report.verdict === 'pass' ? 0 : 1);
  return report;
}

/** What a run says when it cannot go on: status 2, nothing on standard output, and no stack. */
export async function refusalOf(args, options) {
  const { status, stdout, stderr } = await specgate(args, options);
  assert.deepEqual({ status, stdout }, { status: 2, stdout: '' }, stderr);
  assert.doesNotMatch(stderr, /^\s+at |could not finish/m);
  return stderr;
}
