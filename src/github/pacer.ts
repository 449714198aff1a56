import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { ApiError } from './api-error.js';

/** Far below GitHub's 100, which replicas and other jobs share. */
const REQUESTS_AT_ONCE = 8;
const LONGEST_WAIT_MILLISECONDS = 90_000;

/** Paces all requests of one token: once GitHub names a rate limit, none is sent until it ends. */
export class Pacer {
  private readonly limit = pLimit(REQUESTS_AT_ONCE);
  private lastLimit: ApiError | undefined;

  /** Throws the rate limit's error where it lasts too long to wait for. */
  run<Answer>(send: () => Promise<Answer>): Promise<Answer> {
    return this.limit(async () => {
      for (let wait = this.remaining(); wait > 0; wait = this.remaining()) {
        if (wait > LONGEST_WAIT_MILLISECONDS) throw this.lastLimit;
        await sleep(wait);
      }
      try {
        return await send();
      } catch (error) {
        if (error instanceof ApiError && (error.resumeAt ?? 0) > (this.lastLimit?.resumeAt ?? 0))
          this.lastLimit = error;
        throw error;
      }
    });
  }

  private remaining(): number {
    return (this.lastLimit?.resumeAt ?? 0) - Date.now();
  }
}
