import type { Report } from '../findings/report.js';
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
  const changed = new Set(changes.map(({ path }) => path));
  const settings = await readSettings(configPaths, deciding, { head, isChanged: (path) => changed.has(path) });
  const policy = await policyFor(settings, input, configPaths);
  const survey = new Survey({ base: new SideFiles(base, 'base'), head: new SideFiles(head, 'head') }, changes);
  const pairs = await findWork(changes, survey, policy);
  const sources = { deciding, head, changed };
  const environments = deployment?.environments ?? policy.config.environments;
  const consumers = await (deployment
    ? openConsumers(sources, { ...policy.config, gate: 'consumers', environments }, 'deployment')
    : openConsumers(sources, policy.config, 'pull-request'));
  return judgeAll(pairs, survey, { options: input, settings, policy, consumers });
}
