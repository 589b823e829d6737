import { api } from './api.js';

/** Every item of a list that has cursors, up to a number that a page can hold. */
export async function allItems<Item>(
  path: string,
  query: Readonly<Record<string, string | boolean | undefined>> = {},
  most = 10_000,
): Promise<Item[]> {
  const items: Item[] = [];
  for (let cursor: string | null | undefined; cursor !== null && items.length < most;) {
    const page: { items: Item[]; nextCursor?: string | null } = await api.request('GET', path, {
      query: { ...query, limit: Math.min(most, 1000), cursor },
    });
    items.push(...page.items);
    cursor = page.nextCursor ?? null;
  }
  return items;
}

/** For a list that has none, or one page of a list. */
export const itemsAt = async <Item>(
  path: string,
  query: Readonly<Record<string, string | number>> = {},
): Promise<Item[]> => (await api.request<{ items: Item[] }>('GET', path, { query })).items;
