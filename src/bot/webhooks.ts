import type { Probot } from 'probot';
import { mergeGroupSubject, pullRequestEventSubject, type Subject } from '../github/subject.js';
import { subjectOfCheck } from './external-id.js';
import type { Job, JobQueue } from './job.js';

interface Delivery {
  readonly id: string;
  readonly payload: {
    readonly installation?: { readonly id: number };
    readonly repository?: {
      readonly name: string;
      readonly html_url?: string;
      readonly owner: { readonly login: string } | null;
    };
  };
}

const PULL_REQUEST_EVENTS = [
  'pull_request.opened',
  'pull_request.synchronize',
  'pull_request.reopened',
  'pull_request.edited',
  'pull_request.labeled',
  'pull_request.unlabeled',
] as const;

/** The Probot app. It only queues jobs, so that every webhook is answered at once. */
export function handleWebhooks(app: Probot, queue: JobQueue): void {
  async function enqueue({ id, payload }: Delivery, work: Pick<Job, 'subject' | 'rerun'>): Promise<void> {
    const { installation, repository } = payload;
    if (!installation || !repository?.owner) return;
    const job: Job = {
      version: 1,
      delivery: id,
      installationId: installation.id,
      repository: { owner: repository.owner.login, repo: repository.name },
      repositoryUrl: repository.html_url,
      ...work,
    };
    if (await queue.add(job).catch(() => false)) return;
    throw Object.assign(new Error('The queue is full or out of reach. Redeliver this webhook later.'), { status: 503 });
  }

  app.on([...PULL_REQUEST_EVENTS], async ({ id, payload }) => {
    if (payload.pull_request.state === 'closed' || (payload.action === 'edited' && !payload.changes?.base)) return;
    await enqueue({ id, payload }, { subject: pullRequestEventSubject(payload) });
  });
  app.on('merge_group.checks_requested', ({ id, payload }) =>
    enqueue({ id, payload }, { subject: mergeGroupSubject(payload.merge_group) }),
  );
  app.on('check_run.rerequested', ({ id, payload }) =>
    enqueue({ id, payload }, { subject: subjectOfCheck(payload.check_run), rerun: true }),
  );
  app.on('check_suite.rerequested', ({ id, payload }) =>
    enqueue({ id, payload }, { subject: subjectOfSuite(payload.check_suite), rerun: true }),
  );
}

function subjectOfSuite({ head_sha, head_branch }: { head_sha: string; head_branch: string | null }): Subject {
  const base_sha = /^gh-readonly-queue\/.+\/pr-\d+-([0-9a-f]+)$/.exec(head_branch ?? '')?.[1];
  return head_branch && base_sha
    ? mergeGroupSubject({ base_sha, head_sha, head_ref: head_branch })
    : { head: head_sha };
}
