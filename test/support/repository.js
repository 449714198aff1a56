import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { contentOf } from './contracts.js';

/** Keeps the developer's own git settings out of the tests. */
export const GIT_ENV = {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

class Symlink {
  constructor(target) {
    this.target = target;
  }
}

export const symlinkTo = (target) => new Symlink(target);

/** A file is text, bytes, a value to write as JSON, `symlinkTo(...)`, or null to delete it. */
export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(root, path);
    rmSync(file, { recursive: true, force: true });
    if (content === null) continue;
    mkdirSync(dirname(file), { recursive: true });
    if (content instanceof Symlink) symlinkSync(content.target, file);
    else writeFileSync(file, contentOf(content));
  }
}

/** A folder that is removed when the test ends. */
export function folderWith(t, files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'specgate-')));
  t.after(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

export function gitIn(cwd, ...args) {
  const options = { cwd, env: { ...process.env, ...GIT_ENV }, encoding: 'utf8', stdio: 'pipe' };
  return execFileSync('git', args, options).trim();
}

/** A real repository with some files committed on main, and the branch `change` checked out. */
export function repositoryWith(t, files) {
  const root = folderWith(t);
  const git = (...args) => gitIn(root, ...args);
  const write = (more) => writeFiles(root, more);
  const commit = (more) => {
    write(more);
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '--message=change');
    return git('rev-parse', 'HEAD');
  };
  git('init', '--quiet', '--initial-branch=main');
  commit(files);
  git('checkout', '--quiet', '-b', 'change');
  return { root, git, write, commit };
}
