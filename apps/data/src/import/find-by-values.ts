import type { Field, Model } from '@orrery/model';
import { compileRows, type TextRow } from '../sql/compile-rows.js';
import { and } from '../sql/statement.js';
import { columnOf } from '../tables/names.js';
import type { Work } from '../work.js';

export interface Match {
  readonly id: string;
  /** More than one record has these values. */
  readonly ambiguous: boolean;
}

/** For each key, the record that has it, among those that the caller can read. */
export async function findByValues(
  work: Work,
  model: Model,
  fields: readonly Field[],
  keys: readonly TextRow[],
): Promise<(Match | undefined)[]> {
  if (keys.length === 0) return [];
  const distinct = new Map(keys.map((key) => [key.join('\0'), key]));
  const source = work.source(model);
  const given = compileRows(source.statement, fields, [...distinct.values()]);
  const where = and([
    source.readable(),
    ...fields.map((field) => `${source.value(field)} = wanted.${columnOf(field)}`),
  ]);
  // It is planned anew each time, because the table may be growing fast within this transaction.
  const { rows } = await work.session.client.query<Match & { index: number }>(
    `SELECT wanted._index AS index, min(${source.id})::text AS id, count(*) > 1 AS ambiguous
     FROM (${given}) wanted, ${source.table} WHERE ${where} GROUP BY 1`,
    source.statement.values,
  );
  const names = [...distinct.keys()];
  const found = new Map(rows.map((row) => [names[row.index], row]));
  return keys.map((key) => found.get(key.join('\0')));
}
