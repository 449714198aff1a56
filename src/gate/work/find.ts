import type { Side } from '../../document/source-file.js';
import type { Change } from '../../snapshot/snapshot.js';
import { compareText } from '../../support/collections.js';
import { isDocumentPath, mayBeLink } from '../paths.js';
import type { Policy } from '../policy.js';
import { type Pair, pathsOf } from './pair.js';
import { withoutParts } from './parts.js';
import { kindOf } from './recognise.js';
import { type Likeness, likenessOf, likenessOfPath, pairRenames } from './renames.js';
import { affectedRoots } from './roots.js';
import type { Impression } from './sniff.js';
import type { Survey } from './survey.js';

/** How one changed file looks on each side. */
type Look = { readonly path: string } & Partial<Record<Side, Impression['looks']>>;

/** The contracts that a set of changes may touch. Most have only been sniffed: loading them has the last word. */
export async function findWork(changes: readonly Change[], survey: Survey, policy: Policy): Promise<Pair[]> {
  const paths = changes.map(({ path }) => path);
  const documents = paths.filter((path) => isDocumentPath(path) && !policy.isSettings(path));
  const ignored = documents.filter((path) => policy.isIgnored(path));
  const watched = documents.filter((path) => !policy.isIgnored(path));
  const looks = await Promise.all(watched.map((path) => lookOf(path, survey, policy)));
  const changed = await changedContracts(looks, ignored, survey, policy);

  const bareNames = paths.filter(mayBeLink);
  const search = {
    contracts: pathsLooking(looks, 'contract'),
    fragments: pathsLooking(looks, 'fragment'),
    unseen: [...ignored, ...(await linksAmong(bareNames, survey))],
    unlikely: [...pathsLooking(looks, 'foreign'), ...bareNames],
  };
  const roots = await affectedRoots(search, survey, policy);
  const touched = [...changed, ...roots.map((path) => ({ base: path, head: path }))];
  const pairs = await withoutParts([...touched, ...(await reachedOtherwise(touched, survey, policy))], survey, policy);
  return pairs.sort((left, right) => compareText(left.head ?? left.base ?? '', right.head ?? right.base ?? ''));
}

/** The more telling of a file's two looks. */
function bestLook({ base, head }: Look): Impression['looks'] {
  return (['contract', 'fragment'] as const).find((looks) => looks === base || looks === head) ?? 'foreign';
}

function pathsLooking(looks: readonly Look[], wanted: Impression['looks']): string[] {
  return looks.filter((look) => bestLook(look) === wanted).map(({ path }) => path);
}

async function lookOf(path: string, survey: Survey, policy: Policy): Promise<Look> {
  const on = async (side: Side): Promise<Impression['looks'] | undefined> => {
    const impression = await survey.impression(side, path);
    return impression && (policy.isListed(path) ? 'contract' : impression.looks);
  };
  const [base, head] = await Promise.all([on('base'), on('head')]);
  return { path, base, head };
}

async function linksAmong(paths: readonly string[], survey: Survey): Promise<string[]> {
  const links: string[] = [];
  for (const path of paths)
    if ((await survey.isLink('head', path)) || (await survey.isLink('base', path))) links.push(path);
  return links;
}

async function changedContracts(
  looks: readonly Look[],
  ignored: readonly string[],
  survey: Survey,
  policy: Policy,
): Promise<Pair[]> {
  const renames = await findRenames(looks, ignored, survey, policy);
  const targets = new Set(renames.values());
  const inPlace = looks
    .filter((look) => bestLook(look) === 'contract' && !renames.has(look.path) && !targets.has(look.path))
    .map(({ path, base, head }) => ({ base: base && path, head: head && path }));
  return [...inPlace, ...[...renames].map(([base, head]) => ({ base, head }))];
}

/** A contract is followed wherever it goes, also to a path that is ignored or where it would not be recognised. */
async function findRenames(
  looks: readonly Look[],
  ignored: readonly string[],
  survey: Survey,
  policy: Policy,
): Promise<Map<string, string>> {
  const left = looks.filter(({ base, head }) => base === 'contract' && head !== 'contract');
  if (left.length === 0) return new Map();
  const all = [...looks, ...(await Promise.all(ignored.map((path) => lookOf(path, survey, policy))))];
  const arrivals = all.filter(({ base, head }) => (head === 'contract' ? base !== head : !base && head === 'fragment'));
  if (arrivals.length === 0) return new Map();

  const [gone, arrived] = [[] as Likeness[], [] as Likeness[]];
  for (const { path } of left) {
    const file = await survey.parsed('base', path);
    if (file && kindOf(file, policy.isListed(path))) gone.push(likenessOf(file));
  }
  for (const { path } of arrivals) {
    const file = await survey.parsed('head', path);
    arrived.push(file ? likenessOf(file) : likenessOfPath(path));
  }
  return pairRenames(gone, arrived);
}

/** Files that head's config newly lists or asks more of, and listed symlinks whose targets changed. */
async function reachedOtherwise(touched: readonly Pair[], survey: Survey, policy: Policy): Promise<Pair[]> {
  if (!policy.listsFiles) return [];
  const known = new Set(touched.flatMap(pathsOf));
  const pairs: Pair[] = [];
  for (const path of await survey.sides.head.snapshot.files()) {
    if (known.has(path) || !policy.isListed(path) || policy.isIgnored(path)) continue;
    const unchanged = !(await survey.isChanged(path));
    if (!unchanged || policy.asksMoreOf(path)) pairs.push({ base: path, head: path, unchanged });
  }
  return pairs;
}
