import type { Data, GitHubApi } from './api.js';
import { unlessRefused } from './api-error.js';

export type LivePull = Data<'GET /repos/{owner}/{repo}/pulls/{pull_number}'>;

/** The last time that a label was put on, as GitHub recorded it. */
export interface Labelling {
  readonly id: string;
  readonly by: string;
  /** Times are GitHub's own, in milliseconds since the epoch. */
  readonly at: number;
  /** When the label was last taken off before that. */
  readonly removedAt?: number;
  /** True proves a later push. False proves nothing, since the timeline files commits by the dates that they claim. */
  readonly pushedSince: boolean;
  readonly retargetedSince: boolean;
}

interface TimelineEvent {
  readonly id?: number;
  readonly event?: string;
  readonly created_at?: string;
  readonly actor?: { readonly login: string } | null;
  readonly label?: { readonly name: string };
}

/** GitHub does not tell labels apart by case. */
export function sameLabel(left: string | undefined, right: string): boolean {
  return left?.toLowerCase() === right.toLowerCase();
}

export async function lastLabelling(api: GitHubApi, pullNumber: number, label: string): Promise<Labelling | undefined> {
  const issue = { issue_number: pullNumber };
  const events = ((await unlessRefused(api.list('GET /repos/{owner}/{repo}/issues/{issue_number}/timeline', issue))) ??
    (await api.list('GET /repos/{owner}/{repo}/issues/{issue_number}/events', issue))) as TimelineEvent[];
  const ofLabel = events.filter((event) => sameLabel(event.label?.name, label));
  const [last, removal] = [ofLabel.at(-1), ofLabel.findLast(({ event }) => event === 'unlabeled')];
  if (last?.event !== 'labeled' || !last.actor) return undefined;
  const since = new Set(events.slice(events.indexOf(last)).map(({ event }) => event));
  return {
    id: String(last.id ?? last.created_at),
    by: last.actor.login,
    at: Date.parse(last.created_at ?? ''),
    removedAt: removal && Date.parse(removal.created_at ?? ''),
    pushedSince: since.has('committed') || since.has('head_ref_force_pushed'),
    retargetedSince: since.has('base_ref_changed') || since.has('automatic_base_change_succeeded'),
  };
}

/** Triage may label too. GitHub reports it as `read`, and maintain as `write`. */
export async function canWrite(api: GitHubApi, username: string): Promise<boolean> {
  const { permission } = await api.request('GET /repos/{owner}/{repo}/collaborators/{username}/permission', {
    username,
  });
  return ['admin', 'maintain', 'write'].includes(permission);
}

/** The head commit at a given time, from GitHub's log of pushes. A private fork's log is closed to us. */
export async function headAt(api: GitHubApi, { head }: LivePull, time: number): Promise<string | undefined> {
  if (!head.repo?.owner) return undefined;
  const branch = { owner: head.repo.owner.login, repo: head.repo.name, ref: `refs/heads/${head.ref}`, per_page: 100 };
  const newestFirst = await unlessRefused(api.request('GET /repos/{owner}/{repo}/activity', branch));
  return newestFirst?.find(({ timestamp }) => Date.parse(timestamp) < time)?.after;
}
