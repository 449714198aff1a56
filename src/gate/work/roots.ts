import { folderOf, hasSchemaName, isDocumentPath, nameOf } from '../paths.js';
import type { Policy } from '../policy.js';
import type { Survey } from './survey.js';

const CONVENTIONAL_NAME = /openapi|swagger|(?:^|[._-])(?:api|oas\d?|spec)(?:[._-]v?\d[\d.]*)?\.\w+$/i;
const CONVENTIONAL_FOLDER = /(?:^|\/)(?:apis?|openapi|swagger|specs?|specifications?|schemas?|contracts?)\//i;

export interface RootSearch {
  /** The changed paths that another file might refer to. */
  readonly referable: readonly string[];
  /** Those that are no contracts themselves, and the changed contracts, which may be their roots. */
  readonly fragments: readonly string[];
  readonly contracts: readonly string[];
}

/** The unchanged contracts whose `$ref`s reach a change. */
export async function affectedRoots(search: RootSearch, survey: Survey, policy: Policy): Promise<string[]> {
  if (search.referable.length === 0) return [];
  const files = await survey.sides.head.snapshot.files();
  const documents = files.filter((path) => isDocumentPath(path) && !policy.isIgnored(path));
  const nearby = new Set(search.referable.flatMap(foldersAbove));
  const isLikely = (path: string): boolean =>
    nearby.has(folderOf(path)) || policy.isListed(path) || hasSchemaName(path) || CONVENTIONAL_NAME.test(nameOf(path));
  const roots = await reachingChanges(documents.filter(isLikely), survey, policy);
  if (!(await hasOrphan(search.fragments, [...roots, ...search.contracts], survey))) return roots;
  const further = documents.filter((path) => !isLikely(path) && CONVENTIONAL_FOLDER.test(path));
  return [...roots, ...(await reachingChanges(further, survey, policy))];
}

function foldersAbove(path: string): string[] {
  return path.split('/').map((_, depth, segments) => segments.slice(0, depth).join('/') + (depth > 0 ? '/' : ''));
}

/** The way to the first changed file is the same on both sides, so head alone tells whether there is one. */
async function reachingChanges(candidates: readonly string[], survey: Survey, policy: Policy): Promise<string[]> {
  const impressions = await Promise.all(candidates.map((path) => survey.impression('head', path)));
  const roots: string[] = [];
  for (const [index, path] of candidates.entries()) {
    const impression = impressions[index];
    if (impression?.looks !== 'contract' && !policy.isListed(path)) continue;
    if (!impression?.refersToFiles || (await survey.isChanged(path))) continue;
    const changed = await Promise.all([...(await survey.reach('head', path))].map((each) => survey.isChanged(each)));
    if (changed.includes(true)) roots.push(path);
  }
  return roots;
}

/** Whether some fragment is reached by none of these roots, on either side. */
async function hasOrphan(fragments: readonly string[], roots: readonly string[], survey: Survey): Promise<boolean> {
  const orphans = new Set(fragments);
  for (const side of ['head', 'base'] as const) {
    for (const root of roots) {
      if (orphans.size === 0) return false;
      for (const path of await survey.reach(side, root)) orphans.delete(path);
    }
  }
  return orphans.size > 0;
}
