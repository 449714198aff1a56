import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { check, diff, InputError, render, rules, validate } from '../../dist/library/index.js';
import { api, dog, problems } from '../support/pull-request.js';
import { folderWith, repositoryWith } from '../support/repository.js';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));

test('`diff` and `validate` take documents at hand: values, text or bytes', async () => {
  const report = await diff({ content: dog('name') }, { content: 'required: [name, breed]', name: 'dog.yaml' });
  assert.match(await render(report, 'text'), /dog.yaml:1:18: error/);
  assert.deepEqual(problems(await validate({ content: Buffer.from('maxLength: ten') })), ['error invalid-value']);
  assert.ok(rules().some(({ id }) => id === report.findings[0].rule));
});

test('`check` gates a repository', async (t) => {
  const { root, write } = repositoryWith(t, { 'api.json': api(['/dogs']) });
  write({ 'api.json': api([]) });
  assert.deepEqual(problems(await check({ cwd: root })), ['error operation-removed']);
});

test('bad input and bad options are InputErrors', async () => {
  const schema = { content: {} };
  await assert.rejects(
    diff('missing.json', schema),
    (error) => error instanceof InputError && error.place.file === 'missing.json',
  );
  await assert.rejects(diff(schema, schema, { failOn: 'warn' }), /`failOn` is `"warn"`/);
  await assert.rejects(diff(schema, schema, { today: '1/2/2027' }), /`today`/);
});

const CONSUMER = `import { check, diff, render, type Finding, type Report } from 'specgate';

const report: Report = await diff({ content: { type: 'string' } }, { content: { type: 'integer' } }, { role: 'input' });
const [first]: readonly Finding[] = report.findings;
export const said: string = \`\${first?.severity} \${(await render(report, 'markdown')).slice(0, 3)}\`;
// @ts-expect-error The options are typed.
export const never = () => check({ failOn: 'sometimes' });
`;

test("a TypeScript consumer with nothing but the package's files compiles and runs", (t) => {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [] };
  const cwd = folderWith(t, {
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions },
    'main.ts': CONSUMER,
  });
  const { files } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
  for (const path of [...files, 'package.json'])
    cpSync(join(PROJECT, path), join(cwd, 'node_modules/specgate', path), { recursive: true });
  const run = (command, ...args) => spawnSync(command, args, { cwd, encoding: 'utf8' }).stdout;
  assert.equal(run(join(PROJECT, 'node_modules/.bin/tsc')), '');
  assert.equal(run(process.execPath, '-e', 'import("./main.js").then(({ said }) => console.log(said))'), 'error ###\n');
});
