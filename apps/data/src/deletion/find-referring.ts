import type { Join } from '@orrery/model';
import { Source, type Liveness } from '../sql/source.js';
import { and } from '../sql/statement.js';
import type { Work } from '../work.js';
import { chunked } from './remove-rows.js';

export interface Referring {
  readonly join: Join;
  /** Of the records that are pointed at. */
  readonly ids: readonly string[];
  readonly liveness: Liveness;
  readonly also?: (referrer: Source, target: Source) => string;
}

/** The records that point at the given ones, whoever may read them, as `FROM … WHERE …`. */
function compileReferring(
  work: Work,
  { join, ids, liveness, also }: Referring,
): { referrer: Source; rows: string } {
  // What points at a copied record may be on any server. All else that restricts a delete is on this one.
  const isAnywhere = join.to.placement.copied;
  const referrer = isAnywhere ? work.asModule.source(join.from) : work.asModule.own(join.from);
  const target = new Source(referrer.statement, join.to, referrer.policy, undefined, true);
  const where = and([
    target.existing('any'),
    target.hasId(ids),
    referrer.existing(liveness),
    referrer.joins(join, target),
    also?.(referrer, target) ?? 'TRUE',
  ]);
  return { referrer, rows: `FROM ${referrer.table}, ${target.table} WHERE ${where}` };
}

/** Locks the records that point at the given ones, and gives their ids. */
export async function lockReferring(work: Work, referring: Referring): Promise<string[]> {
  const found: string[] = [];
  for (const ids of chunked(referring.ids)) {
    const { referrer, rows } = compileReferring(work, { ...referring, ids });
    const text = `SELECT ${referrer.id}::text AS id ${rows} ORDER BY ${referrer.id} FOR UPDATE OF ${referrer.alias}`;
    for (const { id } of await work.query<{ id: string }>(referrer, text)) found.push(id);
  }
  return found;
}

export async function isReferred(
  work: Work,
  referring: Referring,
  except: readonly string[],
): Promise<boolean> {
  const { referrer, rows } = compileReferring(work, referring);
  const others = `${referrer.id} <> ALL(${referrer.statement.bind(except)}::bigint[])`;
  return (await work.query(referrer, `SELECT ${rows} AND ${others} LIMIT 1`)).length > 0;
}
