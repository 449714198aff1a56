const LONG_RUN_MILLISECONDS = 200;

/**
 * For a process that runs the gate once. V8's inlining pays off in a server; here its compiler takes a core from the
 * work for code that will hardly run again. A short run is left alone, since a changed flag voids Node's code cache.
 */
export function tuneForOneRun(): void {
  const tune = async (): Promise<void> => (await import('node:v8')).setFlagsFromString('--no-turbo-inlining');
  setTimeout(tune, LONG_RUN_MILLISECONDS).unref();
}
