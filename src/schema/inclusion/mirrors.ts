import { alternativesOf } from '../composition.js';
import type { Schema } from '../schema.js';
import type { Term } from '../term.js';
import type { Pair } from './pair.js';
import type { Sameness } from './sameness.js';

/**
 * The pairs whose opposite question is worth asking: those that were edited themselves. Most pairs differ only
 * behind a `$ref`, and are `covered` by the mirror of what lies there.
 */
export function planMirrors(roots: Iterable<Pair>, sameness: Sameness): { toMirror: Pair[]; covered: Set<Pair> } {
  const toMirror: Pair[] = [];
  const covered = new Set<Pair>();
  const reached = new Set([...roots].flatMap(({ edges }) => edges.map(({ to }) => to)));
  for (const pair of reached) {
    const { source, target, family } = pair;
    if (!family) {
      // A value that a case has narrowed is not what its side says as a whole.
      if (
        isNarrowed(source, pair.anchors.source) &&
        pair.incoming.some(({ step, from }) => from.family || step?.kind === 'name')
      )
        continue;
      covered.add(pair);
      if (isEdited(pair, sameness)) {
        toMirror.push(pair);
        // Edited clauses split into other cases the other way round, so the mirror must find its own way down.
        if (source.clauses.length + target.clauses.length > 0) continue;
      }
    }
    for (const { to, grade } of pair.edges) if (grade === 'firm') reached.add(to);
  }
  return { toMirror, covered };
}

function isNarrowed({ roots }: Term, { scope }: Schema): boolean {
  return roots.some((root) => root.isMadeUp || root.scope !== scope);
}

function isEdited({ source, target }: Pair, sameness: Sameness): boolean {
  const [own, other] = [alternativesOf(source.parts), alternativesOf(target.parts)];
  return own.length !== other.length || own.some((schema, index) => sameness.isEdited(schema, other[index] as Schema));
}
