import type { Snapshot } from '../../snapshot/snapshot.js';
import type { Config } from '../config.js';
import type { ConsumerStep } from './step.js';

export const CONSUMERS_FOLDER = '.github/specgate/consumers';

export function isConsumerPath(path: string): boolean {
  return path.startsWith(`${CONSUMERS_FOLDER}/`) && /\.ya?ml$/i.test(path);
}

export interface ConsumerSources {
  /** The tip of the base branch, so that a branch that is behind still meets the newest consumers. */
  readonly deciding: Snapshot;
  readonly head: Snapshot;
  /** The paths that the pull request adds, changes or deletes. */
  readonly changed: ReadonlySet<string>;
}

/**
 * What is being asked. `generated`: about one spec that is built in the job, so others may not exist. `deployment`:
 * only whether the consumers survive, whatever has been accepted.
 */
export type Question = 'pull-request' | 'generated' | 'deployment';

/** Undefined where consumers have no say, so that most repositories load none of this. */
export async function openConsumers(
  sources: ConsumerSources,
  config: Config,
  question: Question,
): Promise<ConsumerStep | undefined> {
  const listed = (await sources.deciding.files()).filter(isConsumerPath);
  const paths = [...new Set([...listed, ...[...sources.changed].filter(isConsumerPath)])];
  // No listing looks into a symlink or a submodule, and consumers in one must not pass for none.
  const isBehindLink = ((await sources.deciding.route?.(CONSUMERS_FOLDER))?.links.length ?? 0) > 0;
  if (paths.length === 0 && !isBehindLink && config.gate === 'all') return undefined;
  const [{ linkedFolder, readRegistry }, { ConsumerStep }] = await Promise.all([
    import('./registry.js'),
    import('./step.js'),
  ]);
  const registry = await readRegistry(paths, sources);
  if (isBehindLink) registry.push(linkedFolder(CONSUMERS_FOLDER, sources.deciding));
  return new ConsumerStep(registry, sources, config, question);
}
