import { type Logger, pino } from 'pino';
import { ApiError } from '../github/api-error.js';

export type { Logger };

export function createLog(level: string): Logger {
  return pino({ level, serializers: { err: describe } }, pino.destination({ sync: true }));
}

/** Probot's debug lines hold whole payloads and request bodies, which quote people's files. */
export function logForProbot(log: Logger): Logger {
  return log.child({}, { level: log.isLevelEnabled('warn') ? 'warn' : log.level });
}

/** An error's members can hold a token or a payload, and its message can quote a file. Where it arose is safe. */
function describe(error: Error & { code?: unknown }): object {
  if (error instanceof ApiError) return { type: error.name, message: error.message };
  const frames = error.stack?.replace(error.message, '').match(/(?<=^ {4}at ).*/gm);
  return { type: error.name, code: error.code, frames };
}
