import { dropStaleCopies } from '../copies/plan-copies.js';
import { planMigration } from './plan-migration.js';
import type { Site, Switch } from './site.js';

/**
 * Takes the steps on every server before any of them commits, so that a refusal anywhere changes nothing.
 * The last of them commits first, and that decides: one that then fails to commit must `catchUp`.
 */
export async function switchTogether(sites: readonly Site[], change: Switch): Promise<void> {
  for (const site of sites) await site.prepare(change);
  const from = async (position: number): Promise<void> => {
    const site = sites[position];
    // Only the outermost tries again, since it is not worth waiting for a lock while holding others.
    await site?.runner.transaction(
      async () => {
        await site.switchTables(change);
        await from(position + 1);
      },
      position === 0 ? undefined : 1,
    );
  };
  await from(0);
}

/** Brings a server that is new, or that missed the end of a migration, to what the main one has. */
export async function catchUp(site: Site, main: Site): Promise<void> {
  const [own, applied] = [await site.applied(), await main.applied()];
  const before = site.catalogOf(own);
  await site.runner.settle(before);
  if (BigInt(own.stamp) > BigInt(applied.stamp))
    throw new Error(
      `The data source ${site.name} has newer tables than the main database. Restore all of them to one time`,
    );
  for (const statement of dropStaleCopies(before, site.name))
    await site.session.client.query(statement);
  if (own.stamp === applied.stamp) return;

  const after = main.catalogOf(applied);
  await switchTogether([site], { migration: planMigration(before, after), before, after, applied });
  await site.runner.settle(after);
}
