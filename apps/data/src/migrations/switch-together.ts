import { retryOnContention } from '@orrery/service-kit';
import { dropStaleCopies } from '../copies/plan-copies.js';
import {
  DROP_REMOTE_TABLES,
  HIDE_REMOTE_TABLES,
  SHOW_REMOTE_TABLES,
} from '../servers/remote-tables.js';
import { planMigration } from './plan-migration.js';
import { isSpread, type Site, type Switch } from './site.js';
import { LOCK_ATTEMPTS } from './step-runner.js';

/**
 * Takes the steps on every server before any of them commits, so that a refusal anywhere changes nothing.
 * The last of them commits first, and that decides: one that then fails to commit must `catchUp`.
 */
export async function switchTogether(sites: readonly Site[], change: Switch): Promise<void> {
  for (const site of sites) await site.prepare(change);
  const onEach = async (statement: string): Promise<void> => {
    for (const { session } of isSpread(change) ? sites : []) await session.client.query(statement);
  };
  const from = async (position: number): Promise<void> => {
    const site = sites[position];
    if (site) return site.runner.transaction(() => from(position + 1), 1);
    await onEach(DROP_REMOTE_TABLES);
    for (const each of sites) await each.switchTables(change);
  };

  // A statement that reaches another server waits for one of our locks while it holds what we need next,
  // and under load there is always one. So every other attempt turns them away first, to come again.
  let attempts = 0;
  await retryOnContention(async () => {
    const hides = attempts++ % 2 === 1;
    try {
      if (hides) await onEach(HIDE_REMOTE_TABLES);
      await from(0);
    } catch (error) {
      // It is owed as well, for a server that is lost.
      if (hides) await onEach(SHOW_REMOTE_TABLES).catch(() => undefined);
      throw error;
    }
  }, LOCK_ATTEMPTS);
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
