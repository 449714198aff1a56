import { type Draft, faultKey } from '../findings/draft.js';
import { groupBy } from '../support/collections.js';

/** A fault that was moved to another file has another address, but the same words. */
function wordsOf({ rule, profile, identity, message }: Draft): string {
  return JSON.stringify([rule.id, profile, identity, message]);
}

/**
 * Splits head's faults into those that base had and those that are new. Each of base's excuses one of head's, so a
 * second fault of the same kind is new. `renamed` gives the path in head of a file in base.
 */
export function splitByNovelty(
  head: readonly Draft[],
  base: readonly Draft[],
  renamed: (path: string) => string,
): { introduced: Draft[]; preexisting: Draft[] } {
  const [unmatched, unused] = [new Set(head), new Set(base)];
  const sameFile = (old: Draft, draft: Draft): boolean => renamed(old.at.file.path) === draft.at.file.path;
  const match = (keyOf: (draft: Draft) => string, inSameFile: boolean): void => {
    const candidates = groupBy(unmatched.size > 0 ? unused : [], keyOf);
    for (const draft of candidates.size > 0 ? unmatched : []) {
      const group = candidates.get(keyOf(draft)) ?? [];
      const index = group.findIndex((old) => sameFile(old, draft) === inSameFile);
      if (index < 0) continue;
      unused.delete(group.splice(index, 1)[0] as Draft);
      unmatched.delete(draft);
    }
  };
  match(faultKey, true);
  match(faultKey, false);
  match(wordsOf, false);
  return { introduced: [...unmatched], preexisting: head.filter((draft) => !unmatched.has(draft)) };
}
