import type { Snapshot } from '../../snapshot/snapshot.js';
import { compareText } from '../../support/collections.js';
import { isDocumentPath } from '../paths.js';
import { SideFiles } from '../side-files.js';
import { type Kind, kindOf } from './recognise.js';
import { Survey } from './survey.js';

export interface FoundContract {
  readonly path: string;
  readonly kind: Kind;
}

/** Every contract in a snapshot, without the schemas that are parts of an API. */
export async function listContracts(snapshot: Snapshot): Promise<FoundContract[]> {
  const files = new SideFiles(snapshot, 'head');
  const survey = new Survey({ base: files, head: files }, []);
  const [found, parts] = [[] as FoundContract[], new Set<string>()];
  for (const path of (await snapshot.files()).filter(isDocumentPath).sort(compareText)) {
    const looks = (await survey.impression('head', path))?.looks;
    const file = looks === 'contract' ? await survey.parsed('head', path) : undefined;
    const kind = file && kindOf(file, false);
    if (kind) found.push({ path, kind });
    if (kind === 'openapi') for (const part of await survey.reach('head', path)) parts.add(part);
  }
  return found.filter(({ path, kind }) => kind === 'openapi' || !parts.has(path));
}
