import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { load } from 'js-yaml';
import { refusalOf, reportFrom, specgate } from '../support/cli.js';
import { apiTaking, CONFIG, declared, dog } from '../support/pull-request.js';
import { folderWith, repositoryWith, symlinkTo } from '../support/repository.js';

const WORKFLOW = '.github/workflows/specgate.yml';
const yamlIn = (root, path) => load(readFileSync(join(root, path), 'utf8'));

test('`init` lists the roots, and writes a workflow and a config that work', async (t) => {
  const { root, git, commit, write } = repositoryWith(t, {
    'web/[id]/dogs.json': apiTaking({ $ref: '../../models/dog.json' }),
    'models/dog.json': declared(dog('name')),
    'event.schema.json': dog(),
    'tsconfig.json': { $schema: 'https://json.schemastore.org/tsconfig' },
  });
  const { status, stdout } = await specgate(['init', '--uses', 'acme/specgate@v1'], { cwd: join(root, 'web') });
  assert.equal(status, 0);
  assert.match(stdout, /Found 2 contracts/);
  assert.deepEqual(yamlIn(root, CONFIG).files, [{ match: 'event.schema.json' }, { match: 'web/[id]/dogs.json' }]);
  const { jobs, permissions, on } = yamlIn(root, WORKFLOW);
  assert.deepEqual(jobs.specgate.steps.at(-1), { uses: 'acme/specgate@v1' });
  assert.deepEqual([permissions['pull-requests'], on.pull_request.types.includes('labeled')], ['write', true]);

  git('checkout', '--quiet', 'main');
  commit({});
  write({ 'models/dog.json': declared(dog('name', 'breed')) });
  assert.deepEqual((await reportFrom(['check'], { cwd: root })).findings[0].operations, ['POST /dogs']);
});

test('`init` overwrites nothing', async (t) => {
  const cwd = folderWith(t, { '.github/specgate.yaml': 'fail-on: never', [WORKFLOW]: 'name: mine' });
  const { stdout } = await specgate(['init'], { cwd });
  assert.equal(stdout.match(/^Kept /gm).length, 2);
  assert.deepEqual(
    [readdirSync(join(cwd, '.github')), yamlIn(cwd, WORKFLOW)],
    [['specgate.yaml', 'workflows'], { name: 'mine' }],
  );
});

test('`init` writes nothing outside the repository', async (t) => {
  const outside = folderWith(t);
  assert.match(
    await refusalOf(['init'], { cwd: folderWith(t, { '.github': symlinkTo(outside) }) }),
    /symlink leads out/,
  );
  assert.deepEqual(readdirSync(outside), []);
});
