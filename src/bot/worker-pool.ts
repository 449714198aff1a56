import { MessageChannel, Worker } from 'node:worker_threads';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Report } from '../findings/report.js';
import type { ApiCommits, Comparison } from '../github/commits.js';
import { InputError } from '../support/input-error.js';
import { counted } from '../support/wording.js';
import type { Settings } from './settings.js';
import type { Question, Reply, Task, WorkerMessage } from './task.js';

const CLOCK_MILLISECONDS = 100;

/** Runs the gate in worker threads, each under a cap of time and of memory. */
export class WorkerPool {
  private readonly idle = new Set<Worker>();
  private readonly slots: LimitFunction;

  constructor(
    private readonly entry: string,
    private readonly settings: Pick<Settings, 'workers' | 'workerSeconds' | 'workerMegabytes'>,
  ) {
    this.slots = pLimit(settings.workers);
  }

  judge(comparison: Comparison, commits: ApiCommits): Promise<Report> {
    return this.slots(async () => {
      const [worker = this.spawn()] = this.idle;
      this.idle.delete(worker);
      try {
        const report = await this.supervise(worker, comparison, commits);
        this.idle.add(worker);
        return report;
      } catch (error) {
        await worker.terminate();
        throw error;
      }
    });
  }

  async close(): Promise<void> {
    await Promise.all([...this.idle].map((worker) => worker.terminate()));
  }

  private spawn(): Worker {
    const resourceLimits = { maxOldGenerationSizeMb: this.settings.workerMegabytes };
    // The app's key and secret stay in the main thread.
    const worker = new Worker(this.entry, { resourceLimits, env: { PATH: process.env.PATH } });
    const retire = (): boolean => this.idle.delete(worker);
    return worker.on('error', retire).on('exit', retire);
  }

  private supervise(worker: Worker, comparison: Comparison, commits: ApiCommits): Promise<Report> {
    const { port1: port, port2 } = new MessageChannel();
    const answer = this.answerer(commits);
    let stop: () => void;
    return new Promise<Report>((resolve, reject) => {
      const crashed = (error: NodeJS.ErrnoException): void =>
        reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? this.outOfMemory() : error);
      const clock = this.startClock(worker, reject);
      stop = () => {
        clearInterval(clock);
        worker.off('error', crashed);
        port.close();
      };
      port.on('message', (message: WorkerMessage) => {
        if ('report' in message) resolve(message.report);
        else if ('refusal' in message) reject(new InputError(...message.refusal));
        else if ('error' in message) reject(message.error);
        else answer(message).then((reply) => port.postMessage(reply), reject);
      });
      worker.on('error', crashed).postMessage({ comparison, port: port2 } satisfies Task, [port2]);
    }).finally(() => stop());
  }

  /** Counts only the time that the worker is busy, so that waiting for GitHub is not held against a pull request. */
  private startClock(worker: Worker, onExpiry: (error: Error) => void): NodeJS.Timeout {
    const { workerSeconds } = this.settings;
    const busy = (): number => worker.performance.eventLoopUtilization().active;
    const deadline = busy() + workerSeconds * 1000;
    return setInterval(() => {
      if (busy() > deadline) onExpiry(capError(`more than ${counted(workerSeconds, 'second')}`, 'WORKER_SECONDS'));
    }, CLOCK_MILLISECONDS);
  }

  /** The bytes of files lie outside the heap, where the thread's own cap does not see them. */
  private answerer(commits: ApiCommits): (question: Question) => Promise<Reply> {
    let bytesLeft = this.settings.workerMegabytes * 2 ** 20;
    return async ({ id, commit, blob }) => {
      if (!blob) return { id, object: await commits.source(commit).tree() };
      const object = await commits.source(commit).blob(blob.id, blob.path);
      bytesLeft -= object.length;
      if (bytesLeft < 0) throw this.outOfMemory();
      return { id, object };
    };
  }

  private outOfMemory(): InputError {
    return capError(`more than ${this.settings.workerMegabytes} MB of memory`, 'WORKER_MEMORY_MB');
  }
}

function capError(amount: string, setting: string): InputError {
  const hint = `Split the pull request, list the file under \`ignore\` in the config, or ask the bot's operator to raise \`${setting}\`.`;
  return new InputError(`The check needs ${amount}.`, hint);
}
