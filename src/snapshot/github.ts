import { remember } from '../support/collections.js';
import type { Tree, TreeEntry, TreeSource } from './tree.js';

export interface TreeListing {
  readonly truncated: boolean;
  readonly tree: ReadonlyArray<{ path: string; mode: string; type: string; sha: string; size?: number }>;
}

/** The two routes of GitHub's API that hand out git's objects. */
export interface GitDatabase {
  tree(id: string, recursive: boolean): Promise<TreeListing>;
  blob(id: string): Promise<Uint8Array>;
}

type Entries = ReadonlyArray<readonly [path: string, entry: TreeEntry]>;

/** Commits as GitHub's API gives them. A commit takes one request, and no tree is asked for twice. */
export class GitHubTrees {
  private readonly commits = new Map<string, Promise<Tree>>();
  private readonly folders = new Map<string, Promise<Entries>>();

  constructor(private readonly database: GitDatabase) {}

  source(commit: string): TreeSource {
    return {
      tree: () => remember(this.commits, commit, async () => new Map(await this.entries(commit))),
      blob: (id) => this.database.blob(id),
    };
  }

  private entries(id: string): Promise<Entries> {
    return remember(this.folders, id, async () => {
      const whole = await this.database.tree(id, true);
      return whole.truncated ? this.entriesByFolder(id) : filesIn(whole);
    });
  }

  /** For a tree that is too large for one answer. Folders that two commits share have one id, and are read once. */
  private async entriesByFolder(id: string): Promise<Entries> {
    const top = await this.database.tree(id, false);
    if (top.truncated)
      throw new Error('A folder holds more files than GitHub lists. Check the repository out in the job.');
    const below = top.tree
      .filter(({ type }) => type === 'tree')
      .map(async ({ path, sha }) =>
        (await this.entries(sha)).map(([rest, entry]) => [`${path}/${rest}`, entry] as const),
      );
    return [filesIn(top), ...(await Promise.all(below))].flat();
  }
}

function filesIn({ tree }: TreeListing): Entries {
  return tree
    .filter(({ type }) => type !== 'tree')
    .map(({ path, mode, sha, size }) => [path, { mode, blob: sha, size }]);
}
