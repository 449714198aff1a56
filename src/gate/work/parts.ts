import type { Side } from '../../document/source-file.js';
import { remember } from '../../support/collections.js';
import type { Policy } from '../policy.js';
import type { Pair } from './pair.js';
import { type Kind, kindOf } from './recognise.js';
import type { Survey } from './survey.js';

interface Owner {
  readonly pair: Pair;
  readonly kind: Kind;
}

/** For each side, the contracts whose `$ref`s reach a path. */
type Owners = Readonly<Record<Side, ReadonlyMap<string, readonly Owner[]>>>;

/**
 * Drops the files that look like contracts but are parts of another. A schema that an API only sends in responses
 * would otherwise be judged as an input too, and inlining it would count as a deletion.
 */
export async function withoutParts(pairs: readonly Pair[], survey: Survey, policy: Policy): Promise<Pair[]> {
  if (pairs.length < 2) return [...pairs];
  // Finding owners means parsing every root once more, which a change to APIs alone does not need.
  const needsOwners = (await Promise.all(pairs.map((pair) => mayBePart(pair, survey)))).includes(true);
  const possibleOwners = needsOwners ? pairs : [];
  const owners = {
    base: await ownersOn('base', possibleOwners, survey, policy),
    head: await ownersOn('head', possibleOwners, survey, policy),
  };
  const kept: Pair[] = [];
  for (const pair of pairs) {
    if (!(await isPart(pair, owners, survey, policy)) && !(await isAlias(pair, pairs, survey, policy))) kept.push(pair);
  }
  return kept;
}

async function mayBePart({ head }: Pair, survey: Survey): Promise<boolean> {
  return head === undefined || !(await survey.impression('head', head))?.declaresApi;
}

async function ownersOn(side: Side, pairs: readonly Pair[], survey: Survey, policy: Policy): Promise<Owners[Side]> {
  const owners = new Map<string, Owner[]>();
  for (const pair of pairs) {
    const path = pair[side];
    const reached = path === undefined ? new Set<string>() : await survey.reach(side, path);
    const file = path !== undefined && reached.size > 0 ? await survey.parsed(side, path) : undefined;
    const kind = file && kindOf(file, policy.isListed(file.path, side));
    if (kind) for (const each of reached) remember(owners, each, () => []).push({ pair, kind });
  }
  return owners;
}

async function isPart(pair: Pair, owners: Owners, survey: Survey, policy: Policy): Promise<boolean> {
  const side = pair.base === undefined ? 'head' : 'base';
  const path = pair[side] as string;
  // An owner must hold it on both sides, so that adding or dropping a `$ref` cannot take it out of the gate's sight.
  const stillOwns = (owner: Owner): boolean =>
    pair.head === undefined || (owners.head.get(pair.head)?.some((each) => each.pair === owner.pair) ?? false);
  const covers = ({ kind, pair: owner }: Owner): boolean => {
    const ownerPath = owner[side] as string;
    if (pair.head === undefined) return !policy.singlesOut(path, ownerPath) && (kind === 'openapi' || !!owner.head);
    if (kind === 'openapi') return !policy.singlesOut(path, ownerPath);
    return policy.isListed(ownerPath, 'base') && !policy.isListed(path);
  };
  if (!owners[side].get(path)?.some((owner) => stillOwns(owner) && covers(owner))) return false;
  const file = await survey.parsed(side, path);
  if (!file || kindOf(file, true) !== 'openapi') return true;
  // An OpenAPI document that only holds components for others may be folded into them.
  return pair.head === undefined && ['paths', 'webhooks'].every((key) => !file.root.get(key)?.members().length);
}

/** A symlink to another of the pairs would only repeat its findings. */
async function isAlias(pair: Pair, pairs: readonly Pair[], survey: Survey, policy: Policy): Promise<boolean> {
  const endOn = async (side: Side): Promise<unknown> => {
    const path = pair[side];
    return path === undefined ? undefined : ((await survey.sides[side].snapshot.route?.(path))?.end ?? path);
  };
  const [base, head] = [await endOn('base'), await endOn('head')];
  if ((base === pair.base && head === pair.head) || policy.isListed(pair.base ?? pair.head ?? '')) return false;
  return pairs.some((other) => other !== pair && other.base === base && other.head === head);
}
