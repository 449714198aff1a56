import { channel } from 'node:diagnostics_channel';

/** Carries the size in bytes of each file that is about to be parsed, for a front end that tunes its process. */
export const parsedBytes = channel('specgate:parsed-bytes');
