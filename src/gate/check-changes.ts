import type { Report } from '../findings/report.js';
import { layered } from '../snapshot/layered.js';
import type { CheckInput } from './check.js';
import { judgeAll } from './judge-all.js';
import { policyFor } from './options.js';
import { configPathsFor, readSettings } from './settings.js';
import { SideFiles } from './side-files.js';
import { findWork } from './work/find.js';
import { Survey } from './work/survey.js';

export async function checkChanges(input: CheckInput): Promise<Report> {
  const { base, head, changes, policy: deciding = base } = input;
  const configPaths = configPathsFor(input.configPath);
  // A branch that is behind carries an old config, which is no proposal of its own.
  const proposes = changes.some(({ path }) => configPaths.includes(path));
  const settings = await readSettings(configPaths, deciding, proposes ? head : undefined);
  const policy = await policyFor(settings, input, configPaths);
  const survey = new Survey({ base: new SideFiles(base, 'base'), head: new SideFiles(head, 'head') }, changes);
  const pairs = await findWork(changes, survey, policy);
  // A profile that base has is read from base, so that a pull request cannot soften it.
  return judgeAll(pairs, survey, { options: input, settings, policy, profileSource: layered(deciding, head) });
}
