import { type MessagePort, parentPort } from 'node:worker_threads';
import { checkCommits } from '../local/commits.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { type Tree, treeSnapshot } from '../snapshot/tree.js';
import { InputError } from '../support/input-error.js';
import type { Question, Reply, Task, WorkerMessage } from './task.js';

/** The life of a worker thread: it runs the gate for one task after another. */
export function serveTasks(): void {
  parentPort?.on('message', async ({ comparison, port }: Task) => {
    const send = (message: WorkerMessage): void => port.postMessage(message);
    try {
      send({ report: await checkCommits(comparison, snapshotsThrough(port)) });
    } catch (error) {
      send(
        error instanceof InputError ? { refusal: [error.problem, error.hint, error.place] } : { error: error as Error },
      );
    }
  });
}

function snapshotsThrough(port: MessagePort): (commit: string) => Snapshot {
  const waiting = new Map<number, (object: Reply['object']) => void>();
  let asked = 0;
  port.on('message', ({ id, object }: Reply) => {
    waiting.get(id)?.(object);
    waiting.delete(id);
  });
  const ask = (question: Omit<Question, 'id'>): Promise<Reply['object']> =>
    new Promise((resolve) => {
      waiting.set(++asked, resolve);
      port.postMessage({ ...question, id: asked });
    });
  return (commit) =>
    treeSnapshot({
      tree: () => ask({ commit }) as Promise<Tree>,
      blob: (id, path) => ask({ commit, blob: { id, path } }) as Promise<Uint8Array>,
    });
}
