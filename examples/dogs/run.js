// Makes a scratch repository with base/ on main and head/ as the change, and runs `specgate check` in it.
// Arguments go to that command: try `--format markdown`.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'specgate-example-'));
const identity = ['user.name=example', 'user.email=example@example.com', 'commit.gpgsign=false'];
const git = (...args) => execFileSync('git', [...identity.flatMap((each) => ['-c', each]), ...args], { cwd });

try {
  cpSync(here('base'), cwd, { recursive: true });
  git('init', '--quiet', '--initial-branch=main');
  git('add', '--force', '.');
  git('commit', '--quiet', '--no-verify', '--message=Publish the API');
  cpSync(here('head'), cwd, { recursive: true });

  const command = [here('../../dist/cli/index.js'), 'check', ...process.argv.slice(2)];
  const { status } = spawnSync(process.execPath, command, { cwd, stdio: 'inherit' });
  // The change is meant to fail the gate, so the example itself fails only where the gate could not run.
  if (status === 1) console.error('\n`specgate check` ended with status 1, which would block the pull request.');
  else process.exitCode = status ?? 2;
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
