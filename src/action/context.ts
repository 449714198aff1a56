import { readFileSync } from 'node:fs';
import { Octokit } from '@octokit/core';
import { type Client, GitHubApi } from '../github/api.js';
import { ApiError } from '../github/api-error.js';
import {
  type MergeGroup,
  mergeGroupSubject,
  type PullRequestEvent,
  pullRequestEventSubject,
  type Subject,
} from '../github/subject.js';
import { createFetch } from '../github/transport.js';
import { InputError } from '../support/input-error.js';
import type { Inputs } from './inputs.js';

/** What the runner tells a step. */
export interface Context {
  readonly api: GitHubApi;
  /** Undefined where a branch was deleted. */
  readonly subject: Subject | undefined;
  readonly workspace: string;
  readonly repositoryUrl?: string;
  readonly runUrl?: string;
  /** The workflow and the job. */
  readonly job: string;
}

interface Payload extends Partial<PullRequestEvent> {
  readonly repository?: { readonly default_branch?: string };
  readonly merge_group?: MergeGroup;
  readonly ref?: string;
  readonly after?: string;
  readonly forced?: boolean;
}

export function readContext({ token, base }: Inputs): Context {
  const { GITHUB_EVENT_PATH, GITHUB_REPOSITORY = '', GITHUB_SERVER_URL, GITHUB_RUN_ID, ...env } = process.env;
  if (!GITHUB_EVENT_PATH) {
    throw new InputError('`GITHUB_EVENT_PATH` is not set.', 'Outside GitHub Actions, run `specgate check`.');
  }
  const payload: Payload = JSON.parse(readFileSync(GITHUB_EVENT_PATH, 'utf8'));
  const [owner = '', repo = ''] = GITHUB_REPOSITORY.split('/');
  const repositoryUrl = GITHUB_SERVER_URL && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
  return {
    api: new GitHubApi(clientFor(env.GITHUB_API_URL, token), { owner, repo }),
    subject: subjectOf(payload, env.GITHUB_SHA ?? 'HEAD', base),
    workspace: env.GITHUB_WORKSPACE ?? process.cwd(),
    repositoryUrl,
    runUrl: repositoryUrl && GITHUB_RUN_ID && `${repositoryUrl}/actions/runs/${GITHUB_RUN_ID}`,
    job: `${env.GITHUB_WORKFLOW ?? ''}/${env.GITHUB_JOB ?? ''}`,
  };
}

function clientFor(baseUrl: string | undefined, auth: string | undefined): Client {
  if (baseUrl) return new Octokit({ baseUrl, auth, userAgent: 'specgate', request: { fetch: createFetch() } });
  // Octokit's default would send an enterprise server's token to github.com.
  const refuse = (): Promise<never> => Promise.reject(new ApiError('`GITHUB_API_URL` is not set', 400));
  return { request: refuse, graphql: refuse };
}

function subjectOf(payload: Payload, commit: string, base: string | undefined): Subject | undefined {
  if (payload.pull_request) return pullRequestEventSubject(payload as PullRequestEvent);
  if (payload.merge_group) return mergeGroupSubject(payload.merge_group);
  const { after: head = commit, before, ref, forced, repository } = payload;
  if (isNoCommit(head)) return undefined;
  if (base) return /^[0-9a-f]{40,}$/.test(base) ? { head, baseCommit: base } : { head, baseBranch: base };
  const mainline = repository?.default_branch;
  const mayBeMainline = mainline === undefined || ref === `refs/heads/${mainline}`;
  // A rebased branch differs from its old self by all that the default branch gained, which is not its doing.
  if (before && !isNoCommit(before) && (mayBeMainline || !forced)) return { head, baseCommit: before, direct: true };
  return { head, baseBranch: mainline };
}

function isNoCommit(id: string): boolean {
  return /^0+$/.test(id);
}
