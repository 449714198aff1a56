import { coerce } from '../checks/profile/coerce.js';
import { loadProfile } from '../checks/profile/profiles/load.js';
import { encode } from '../document/decode.js';
import { Documents } from '../document/documents.js';
import type { SourceFile } from '../document/source-file.js';
import type { CoercionMode, SchemaChange } from '../findings/change.js';
import { contractIn, type NamedFile, validateNamed } from '../gate/named.js';
import { Policy, type ProfileRun } from '../gate/policy.js';
import { SideFiles } from '../gate/side-files.js';
import { layered } from '../snapshot/layered.js';
import { memorySnapshot } from '../snapshot/memory.js';
import { runOnDisk } from './files.js';
import type { Outcome } from './outcome.js';
import { Sources } from './sources.js';
import type { ValidateOptions } from './types.js';

/** The report is that of validating the result. */
export interface Coercion extends Outcome {
  readonly before: SourceFile;
  readonly after: SourceFile;
  /** In the encoding of the original. */
  readonly bytes: Uint8Array;
  readonly changes: readonly SchemaChange[];
}

/** Works out what a file becomes, and writes nothing. */
export async function coerceFile(
  source: string,
  options: ValidateOptions & { readonly mode: CoercionMode },
): Promise<Coercion> {
  const sources = new Sources(options.cwd);
  const run = await runOnDisk(sources.cwd, options);
  const names = run.options.profiles ?? [];
  const profileFiles = new Documents(run.settings.profileSource);
  const profiles = await Promise.all(names.map((name) => loadProfile(name, profileFiles)));
  const { files, path } = await sources.open(source);
  // Where the config gives the file the same profile, its narrowing and model target hold here too.
  const configured = run.policy
    .runsFor([path], 'head')
    .find((each) => each.profiles.some((name) => names.includes(name)));
  const everywhere: ProfileRun = { ...configured, profiles: names };
  const original = await contractIn({ files, path });
  const { contract, changes } = coerce(original, profiles, { ...everywhere, mode: options.mode });
  const bytes = changes.length > 0 ? encode(contract.file) : ((await files.bytes(path)) as Uint8Array);
  async function* result(): AsyncGenerator<NamedFile> {
    yield {
      path,
      files: new SideFiles(layered(memorySnapshot({ [path]: bytes }), files.snapshot), 'head', files.nameOf),
    };
  }
  const policy = await Policy.of({ config: { ...run.policy.config, files: [] }, everywhere });
  return {
    report: await validateNamed(result(), { ...run, policy }),
    read: async (location) => (location.file === original.file.name ? bytes : sources.read(location)),
    before: original.file,
    after: contract.file,
    bytes,
    changes,
  };
}
