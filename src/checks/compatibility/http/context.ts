import type { Node } from '../../../document/node.js';
import type { Operation } from '../../../openapi/model.js';
import { Schema, type SchemaScope } from '../../../schema/schema.js';
import type { Change, Changes, Flow, Reached } from '../changes.js';
import type { Site } from '../schemas/site.js';

export interface Sides<Value> {
  readonly base: Value;
  readonly head: Value;
}

/** The sender's side and the receiver's, in the direction that can break. */
export function senderAndReceiver<Value>({ base, head }: Sides<Value>, flow: Flow): [Value, Value] {
  return flow === 'request' ? [base, head] : [head, base];
}

interface SchemaHolder {
  readonly node: Node;
  readonly schema?: Schema;
  readonly examples: readonly Node[];
}

/** One operation on both sides, and where its comparison puts what it finds. */
export class OperationContext {
  constructor(
    readonly operations: Sides<Operation>,
    private readonly reached: Reached,
    private readonly scopes: Sides<SchemaScope>,
    private readonly changes: Changes,
    private readonly sites: Site[],
  ) {}

  add(change: Change): void {
    this.changes.add(change, [this.reached]);
  }

  /** Leaves two schemas for the comparison of all schemas together. A missing schema accepts anything. */
  compareSchemas(
    holders: Sides<SchemaHolder>,
    use: Pick<Site, 'flow' | 'asText' | 'part' | 'noun' | 'name' | 'mediaType'>,
  ): void {
    if (!holders.base.schema && !holders.head.schema) return;
    const schemaOf = (side: 'base' | 'head'): Schema =>
      holders[side].schema ?? new Schema(holders[side].node, this.scopes[side], {});
    const examples = senderAndReceiver(holders, use.flow)[0].examples.map(({ value }) => value);
    this.sites.push({ ...use, base: schemaOf('base'), head: schemaOf('head'), operation: this.reached, examples });
  }

  /** Whether a part could not be read on some side, so that its absence there means nothing. */
  isUnreadable(part: string): boolean {
    return [this.operations.base, this.operations.head].some(({ unresolved }) =>
      unresolved.some((each) => each.part === part),
    );
  }
}

/** Pairs items by the first key on which they agree, each item once. */
export function pairUp<Item>(
  { base, head }: Sides<readonly Item[]>,
  ...keys: ReadonlyArray<(item: Item, side: 'base' | 'head') => string>
): { pairs: Array<Sides<Item>>; removed: Item[]; added: Item[] } {
  const [removed, added] = [new Set(base), new Set(head)];
  const pairs: Array<Sides<Item>> = [];
  for (const keyOf of keys) {
    if (removed.size === 0 || added.size === 0) break;
    const byKey = new Map([...added].reverse().map((item) => [keyOf(item, 'head'), item]));
    for (const item of removed) {
      const match = byKey.get(keyOf(item, 'base'));
      if (match === undefined || !added.delete(match)) continue;
      removed.delete(item);
      pairs.push({ base: item, head: match });
    }
  }
  return { pairs, removed: [...removed], added: [...added] };
}
