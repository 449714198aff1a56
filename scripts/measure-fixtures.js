// Counts the operations of some specs whose generated fixture passes the bundled `specgate replay`.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { generateFixture, InputError } from '../dist/library/index.js';

const CLI = fileURLToPath(new URL('../dist/cli/index.js', import.meta.url));
const { values, positionals } = parseArgs({ options: { 'no-examples': { type: 'boolean' } }, allowPositionals: true });

function specgate(args, input) {
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { stdout, stderr, status } = spawnSync(process.execPath, [CLI, ...args, '--format', 'json'], options);
  if (status !== 0 && status !== 1) throw new Error(stderr);
  return JSON.parse(stdout);
}

async function measure(spec) {
  const operations = specgate(['fixture', spec, '--list']).map(({ operation }) => operation);
  const fixtures = [];
  for (const operation of operations) {
    try {
      fixtures.push(await generateFixture(spec, operation, { examples: !values['no-examples'] }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      console.error(error.message);
    }
  }
  const replayed = fixtures.length > 0 ? specgate(['replay', spec, '-', '--no-config'], JSON.stringify(fixtures)) : {};
  const errors = replayed.findings?.filter(({ severity }) => severity === 'error') ?? [];
  return { operations: operations.length, made: fixtures.length, errors: errors.length };
}

const total = { operations: 0, made: 0, errors: 0 };
for (const spec of positionals) {
  for (const [key, count] of Object.entries(await measure(spec))) total[key] += count;
}
console.log(
  `${total.made} of ${total.operations} operations have a fixture; replaying them gave ${total.errors} errors.`,
);
