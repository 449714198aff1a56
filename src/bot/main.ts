import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';

// Worker threads enter the bundle here too, so that it needs no second entry.
if (isMainThread) await (await import('./start.js')).startBot(fileURLToPath(import.meta.url));
else (await import('./worker.js')).serveTasks();
