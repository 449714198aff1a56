export interface Walk<Item> {
  /** Each item after all that it leads to, but for cycles. */
  readonly order: readonly Item[];
  /** For each cycle, the last item on it that passes `closes`. */
  readonly closers: ReadonlySet<Item>;
}

/** Depth first and without recursion, since chains of `$ref`s can be thousands long. */
export function depthFirst<Item>(
  roots: Iterable<Item>,
  next: (item: Item) => readonly Item[],
  closes: (item: Item) => boolean = () => false,
): Walk<Item> {
  const [order, closers] = [[] as Item[], new Set<Item>()];
  const isOpen = new Map<Item, boolean>();
  const stack: Array<{ item: Item; rest: Iterator<Item> }> = [];
  const enter = (item: Item): void => {
    isOpen.set(item, true);
    stack.push({ item, rest: next(item).values() });
  };
  for (const root of roots) {
    if (!isOpen.has(root)) enter(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { done, value } = top.rest.next();
      if (done) {
        isOpen.set(top.item, false);
        order.push(top.item);
        stack.pop();
      } else if (!isOpen.has(value)) enter(value);
      else if (isOpen.get(value)) {
        const closer = stack.findLast(({ item }) => closes(item));
        if (closer) closers.add(closer.item);
      }
    }
  }
  return { order, closers };
}
