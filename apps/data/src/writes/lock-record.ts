import { Problem } from '@orrery/contracts';
import { anyOf, type Condition, type Model } from '@orrery/model';
import { recordNotFound } from '../query/read-records.js';
import type { Liveness, Source } from '../sql/source.js';
import { and } from '../sql/statement.js';
import type { Work } from '../work.js';

export interface Target {
  readonly ids: readonly string[];
  readonly operation: 'update' | 'delete';
  /** The rows on which the caller may make this very change. */
  readonly allowed: Condition;
  readonly version?: number | undefined;
  readonly liveness?: Liveness;
}

/** What `compileLock` found out about a row. */
export interface Verdict {
  readonly found: number;
  readonly allowed: boolean | null;
}

/**
 * A CTE named `old` that locks the rows of a change and holds them as they are now. A row that the
 * caller can neither read nor change is not found. `_proceed` says whether the change may go ahead.
 */
export function compileLock(
  source: Source,
  { ids, operation, allowed, version, liveness }: Target,
): string {
  const { alias, statement } = source;
  const access = source.policy.on(source.model);
  const findable = anyOf([access.rows('read'), access.require(operation)]);
  const permitted = `(${source.holds(allowed)})`;
  const current =
    version === undefined ? 'TRUE' : `${alias}.version = ${statement.bind(version)}::integer`;
  return `old AS MATERIALIZED (
    SELECT ${alias}.*, ${permitted} AS _allowed, ${permitted} AND ${current} AS _proceed FROM ${source.table}
    WHERE ${and([source.existing(liveness), source.hasId(ids), source.holds(findable)])}
    ORDER BY ${source.id} FOR ${operation === 'delete' ? '' : 'NO KEY '}UPDATE OF ${alias}
  )`;
}

export const VERDICT_COLUMNS = 'old.version AS found, old._allowed AS allowed';

export function lockRows(work: Work, model: Model, target: Target): Promise<Verdict[]> {
  const source = work.own(model, target.ids);
  return work.query<Verdict>(
    source,
    `WITH ${compileLock(source, target)} SELECT ${VERDICT_COLUMNS} FROM old`,
  );
}

/** Gives the one row of a change that went ahead, or says why it did not. */
export function requireProceeded<Row extends Verdict>(
  model: Model,
  target: Target,
  [row]: readonly Row[],
): Row {
  const { ids, operation, version } = target;
  if (!row) throw recordNotFound(model, ids[0] ?? '');
  if (!row.allowed)
    throw new Problem('forbidden', `You may not ${operation} this ${model.name} in this way`);
  if (version === undefined || version === row.found) return row;
  throw new Problem(
    'version_conflict',
    `The record has changed since version ${version}. Read it again, and retry`,
  );
}
