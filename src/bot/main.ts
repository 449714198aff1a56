import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { HOST_ARGUMENT } from './task.js';

// Workers and their hosts enter the bundle here too, so that it needs no second entry.
const entry = fileURLToPath(import.meta.url);
if (!isMainThread) (await import('./worker.js')).serveTasks();
else if (process.argv[2] === HOST_ARGUMENT)
  (await import('./worker-host.js')).hostWorker(entry, JSON.parse(process.argv[3] ?? ''));
else await (await import('./start.js')).startBot(entry);
