import type { Model } from '@orrery/model';
import { databaseError, type Session } from '@orrery/service-kit';
import { columnsOf } from '../tables/layout.js';
import { tableOf, TENANT } from '../tables/names.js';

/** One change of a copied record. */
export interface Entry {
  readonly position: string;
  /** Undefined for a model that is no longer copied. */
  readonly model: Model | undefined;
  readonly deleted: boolean;
  readonly id: string;
  readonly record: string;
}

/** A foreign key or a unique index. */
const CONFLICTS = ['23503', '23505'];

/**
 * Applies changes in order, within a transaction, and gives the positions of those that must wait. A record
 * here may have come to point at one while it was being deleted. That copy stays for as long, and holds
 * up only what conflicts with it.
 */
export async function applyCopies(
  session: Session,
  entries: () => AsyncIterable<Entry>,
): Promise<string[]> {
  const allFit = await fits(session, async () => {
    for await (const entry of entries()) await apply(session, entry);
  });
  if (allFit) return [];

  const [waiting, behind] = [[] as string[], new Set<string>()];
  for await (const entry of entries()) {
    if (!behind.has(entry.id) && (await fits(session, () => apply(session, entry)))) continue;
    waiting.push(entry.position);
    behind.add(entry.id);
  }
  return waiting;
}

/** Undoes the work if it breaks a constraint. Keys are checked at its end, as records may point at each other. */
async function fits({ client }: Session, work: () => Promise<void>): Promise<boolean> {
  await client.query('SAVEPOINT copies; SET CONSTRAINTS ALL DEFERRED');
  try {
    await work();
    await client.query('SET CONSTRAINTS ALL IMMEDIATE; RELEASE copies');
    return true;
  } catch (error) {
    if (!CONFLICTS.includes(databaseError(error)?.code ?? '')) throw error;
    await client.query('ROLLBACK TO copies; RELEASE copies');
    return false;
  }
}

async function apply(session: Session, { model, deleted, record }: Entry): Promise<void> {
  if (model) await session.query(deleted ? compileDelete(model) : compileUpsert(model), [record]);
}

const compileDelete = (model: Model): string =>
  `DELETE FROM ${tableOf(model)} WHERE ${TENANT} = $1::jsonb ->> '${TENANT}' AND id = ($1::jsonb ->> 'id')::bigint`;

function compileUpsert(model: Model): string {
  const columns = columnsOf(model).map(({ name }) => name);
  return `INSERT INTO ${tableOf(model)} SELECT * FROM jsonb_populate_record(NULL::${tableOf(model)}, $1::jsonb)
    ON CONFLICT (${TENANT}, id) DO UPDATE SET ${columns.map((name) => `${name} = excluded.${name}`).join(', ')}`;
}
