/** The list with one item put at another place. */
export function moved<Item>(items: readonly Item[], item: Item, to: number): Item[] {
  if (!items.includes(item)) return [...items];
  return items.filter((other) => other !== item).toSpliced(Math.max(0, to), 0, item);
}
