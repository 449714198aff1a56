const LONG_RUN_MILLISECONDS = 200;
const FLAGS = '--no-turbo-inlining --heap-growing-percent=200';

/**
 * For a process that runs the gate once. V8's defaults suit a server: here inlining takes a core from the work for
 * code that will hardly run again, and frequent collections find little to free while two specs are being read.
 * A short run is left alone, since a changed flag voids Node's code cache.
 */
export function tuneForOneRun(): void {
  const tune = async (): Promise<void> => (await import('node:v8')).setFlagsFromString(FLAGS);
  setTimeout(tune, LONG_RUN_MILLISECONDS).unref();
}
