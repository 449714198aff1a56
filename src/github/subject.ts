/** The event that set a run off, as far as it dates the run's commit against the approval label. */
export interface Trigger {
  readonly action: string;
  readonly sender?: string;
  /** The label that was put on or taken off. */
  readonly label?: string;
  /** The pull request at the time of the event. A re-run is told the same again, however old it is. */
  readonly labels?: readonly string[];
  readonly updatedAt?: string;
  /** The head that a push replaced. */
  readonly before?: string;
}

/** What a run judges. */
export interface Subject {
  readonly head: string;
  /** The branch that head is to be merged into. Its tip now is the base, and its config decides. */
  readonly baseBranch?: string;
  /** The base where no branch is named, or where that branch is gone. With neither, the default branch is. */
  readonly baseCommit?: string;
  /** Compares with the base itself and not with the merge base, as befits a rewritten branch. */
  readonly direct?: boolean;
  readonly pullNumber?: number;
  /** Whether head is the merge queue's commit for that pull request. */
  readonly queued?: boolean;
  readonly trigger?: Trigger;
}

export interface PullRequest {
  readonly number: number;
  readonly head: { readonly sha: string };
  readonly base: { readonly ref: string; readonly sha: string };
  readonly labels?: readonly { readonly name: string }[];
  readonly updated_at?: string;
}

export interface PullRequestEvent {
  readonly action: string;
  readonly pull_request: PullRequest;
  readonly sender?: { readonly login: string };
  readonly label?: { readonly name: string };
  readonly before?: string;
}

export interface MergeGroup {
  readonly base_sha: string;
  readonly head_sha: string;
  readonly head_ref: string;
}

export function pullRequestSubject({ number, head, base }: PullRequest): Subject {
  return { head: head.sha, baseBranch: base.ref, baseCommit: base.sha, pullNumber: number };
}

export function pullRequestEventSubject(event: PullRequestEvent): Subject {
  const { action, pull_request: pull, sender, label, before } = event;
  const labels = pull.labels?.map(({ name }) => name);
  const trigger = {
    action,
    sender: sender?.login,
    label: label?.name,
    labels,
    updatedAt: pull.updated_at,
    before,
  };
  return { ...pullRequestSubject(pull), trigger };
}

/** A merge group names its pull request only in its branch. */
export function mergeGroupSubject({ base_sha, head_sha, head_ref }: MergeGroup): Subject {
  const number = /\/pr-(\d+)-[0-9a-f]+$/.exec(head_ref)?.[1];
  return { head: head_sha, baseCommit: base_sha, pullNumber: number ? Number(number) : undefined, queued: true };
}

/** Whether the pull request has moved on since this run was set off. */
export function isSuperseded({ head, baseBranch, trigger }: Subject, live: PullRequest): boolean {
  // The API can be a moment behind the webhook of a push.
  const lags =
    live.head.sha === trigger?.before && Date.parse(live.updated_at ?? '') < Date.parse(trigger.updatedAt ?? '');
  return (live.head.sha !== head && !lags) || (baseBranch !== undefined && live.base.ref !== baseBranch);
}
