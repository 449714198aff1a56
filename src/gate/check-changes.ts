import type { Report } from '../findings/report.js';
import { layered } from '../snapshot/layered.js';
import type { CheckInput } from './check.js';
import type { Config } from './config.js';
import { openConsumers } from './consumers/open.js';
import { judgeAll } from './judge-all.js';
import { policyFor } from './options.js';
import { configPathsFor, readSettings } from './settings.js';
import { SideFiles } from './side-files.js';
import { findWork } from './work/find.js';
import { Survey } from './work/survey.js';

/** With `deployment`, it asks only whether the consumers in some environments survive the change. */
export async function checkChanges(input: CheckInput, deployment?: Pick<Config, 'environments'>): Promise<Report> {
  const { base, head, changes, policy: deciding = base } = input;
  const configPaths = configPathsFor(input.configPath);
  // A branch that is behind carries an old config, which is no proposal of its own.
  const proposes = changes.some(({ path }) => configPaths.includes(path));
  const settings = await readSettings(configPaths, deciding, proposes ? head : undefined);
  const policy = await policyFor(settings, input, configPaths);
  const survey = new Survey({ base: new SideFiles(base, 'base'), head: new SideFiles(head, 'head') }, changes);
  const pairs = await findWork(changes, survey, policy);
  const sources = { deciding, head, changed: new Set(changes.map(({ path }) => path)) };
  const environments = deployment?.environments ?? policy.config.environments;
  const consumers = await (deployment
    ? openConsumers(sources, { ...policy.config, gate: 'consumers', environments }, 'deployment')
    : openConsumers(sources, policy.config, 'pull-request'));
  // A profile that base has is read from base, so that a pull request cannot soften it.
  return judgeAll(pairs, survey, {
    options: input,
    settings,
    policy,
    profileSource: layered(deciding, head),
    consumers,
  });
}
