/**
 * Turns work on many items into work on one. Items that arrive during a run share the next run, so each
 * gets an answer that was begun after it asked, and one statement serves any number of callers.
 */
export function gathered<Item, Result>(
  run: (items: Item[]) => Promise<Result>,
): (item: Item) => Promise<Result> {
  let running: Promise<unknown> = Promise.resolve();
  let next: { items: Set<Item>; result: Promise<Result> } | undefined;
  return (item) => {
    if (!next) {
      const items = new Set<Item>();
      const result = running.then(() => {
        next = undefined;
        return run([...items]);
      });
      [next, running] = [{ items, result }, result.catch(() => undefined)];
    }
    next.items.add(item);
    return next.result;
  };
}
