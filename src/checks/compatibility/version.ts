import type { Draft } from '../../findings/draft.js';
import type { Bump, ContractSummary } from '../../findings/report.js';

type Release = readonly [major: number, minor: number, patch: number];

/** Reads `1.4.0`, `v2` or `1.4.0-beta`. A date is no such version. */
function parse(version: string | undefined): Release | undefined {
  const match = /^v?(\d{1,3})(?:\.(\d+))?(?:\.(\d+))?(?:[-+].*)?$/i.exec(version?.trim() ?? '');
  return match ? [Number(match[1]), Number(match[2] ?? 0), Number(match[3] ?? 0)] : undefined;
}

/** Before 1.0.0 the minor number does the major's job. */
function bumped([major, minor, patch]: Release, bump: Exclude<Bump, 'none'>): Release {
  if (bump === 'major') return major === 0 ? [0, minor + 1, 0] : [major + 1, 0, 0];
  return bump === 'minor' && major > 0 ? [major, minor + 1, 0] : [major, minor, patch + 1];
}

function reaches(release: Release, least: Release): boolean {
  return (release[0] - least[0] || release[1] - least[1] || release[2] - least[2]) >= 0;
}

export function isMajorBump(base: string | undefined, head: string | undefined): boolean {
  const [from, to] = [parse(base), parse(head)];
  return from !== undefined && to !== undefined && reaches(to, bumped(from, 'major'));
}

/** The bump that some changes call for, and the version that would do where head's does not. */
export function versionFor(
  drafts: readonly Draft[],
  base?: string,
  head?: string,
): NonNullable<ContractSummary['version']> {
  const breaks = drafts.some(({ rule, severity = rule.severity }) => severity === 'error');
  const changesUse = drafts.some(({ rule }) => rule.id !== 'tags-changed');
  return versionAfter(breaks ? 'major' : changesUse ? 'minor' : drafts.length > 0 ? 'patch' : 'none', base, head);
}

export function versionAfter(bump: Bump, base?: string, head?: string): NonNullable<ContractSummary['version']> {
  const [from, to] = [parse(base), parse(head)];
  const least = from && bump !== 'none' ? bumped(from, bump) : undefined;
  const needs = least && to && !reaches(to, least) ? least.join('.') : undefined;
  return { ...(base !== undefined && { base }), ...(head !== undefined && { head }), bump, ...(needs && { needs }) };
}
