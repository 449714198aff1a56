/** The files of one commit or folder. Paths are relative to its root, with `/` between segments. */
export interface Snapshot {
  /**
   * A file's bytes, or undefined where there is no such file. Symlinks are followed inside the snapshot.
   * Throws an InputError for a symlink that leaves it, a submodule, or a file over the size limit.
   */
  read(path: string): Promise<Uint8Array | undefined>;
  /** The path of every file, symlinks included. */
  files(): Promise<readonly string[]>;
}

/** One path that differs between two snapshots. A rename is a deletion and an addition. */
export interface Change {
  readonly path: string;
  readonly status: 'added' | 'modified' | 'deleted';
}
