import type { Node } from '../../../document/node.js';
import type { Route } from '../../../schema/inclusion/reach.js';
import type { Sameness } from '../../../schema/inclusion/sameness.js';
import { Schema } from '../../../schema/schema.js';
import { nearestSurvivor } from '../changes.js';
import type { Edit } from './wording.js';

/** The line in head that made an edit, or the nearest one to what it took away. */
export function placeInHead({ cause, base, head }: Edit, route: Route, sameness: Sameness): Node {
  const repointed = repointedRef(route, sameness);
  if (repointed || head.stated) return repointed ?? head.node;
  if (cause.kind === 'required' && head.declaration && !head.hidden) {
    return head.declaration.node.parent?.parent?.get('required') ?? head.node;
  }
  const isGone = base.declaration && !head.declaration && head.node.key === 'properties';
  return isGone ? nearestSurvivor(base.declaration.node, head.node) : head.node;
}

/** Where a `$ref` now leads to a schema that base had just so, the `$ref` is the edit, and that schema is not. */
function repointedRef({ edges }: Route, sameness: Sameness): Node | undefined {
  for (const { written } of edges) {
    const [base, head] = ['base', 'head'].map((side) =>
      [written?.source, written?.target].find((each) => each?.node.file.side === side),
    );
    const reference = head?.node.get('$ref');
    if (!base || !head || typeof reference?.value !== 'string' || base.node.field('$ref') === reference.value) continue;
    const formerly = base.scope.resolve(base.node, reference.value);
    if (formerly instanceof Schema && sameness.holds(formerly, head.keywords.ref)) return reference;
  }
  return undefined;
}
