import type { Field } from '@orrery/model';
import { compileRows, type TextRow } from '../sql/compile-rows.js';
import type { Source } from '../sql/source.js';
import { and } from '../sql/statement.js';
import { fromText } from '../tables/column-sql.js';
import { columnOf } from '../tables/names.js';
import type { Work } from '../work.js';

export interface Match {
  readonly id: string;
  /** More than one record has these values. */
  readonly ambiguous: boolean;
}

type Found = Match & { index: number };

/** For each key, the record that has it, among those that the caller can read. */
export async function findByValues(
  work: Work,
  source: Source,
  fields: readonly Field[],
  keys: readonly TextRow[],
): Promise<(Match | undefined)[]> {
  if (keys.length === 0) return [];
  const distinct = new Map(keys.map((key) => [key.join('\0'), key]));
  const given = compileRows(source.statement, fields, [...distinct.values()]);
  // A join is not sent to another server, which would then send back its whole table.
  const among = (field: Field, position: number): string => {
    const texts = source.statement.bind([...distinct.values()].map((key) => key[position]));
    return `${source.value(field)} = ANY(ARRAY(SELECT ${fromText(field, 'value')} FROM unnest(${texts}::text[]) value))`;
  };
  const where = and([
    source.readable(),
    ...fields.map((field) => `${source.value(field)} = wanted.${columnOf(field)}`),
    ...(source.isLocal ? [] : fields.map(among)),
  ]);
  const text = `SELECT wanted._index AS index, min(${source.id})::text AS id, count(*) > 1 AS ambiguous
    FROM (${given}) wanted, ${source.table} WHERE ${where} GROUP BY 1`;
  const { sql } = work.context;
  // In a transaction it is planned anew each time, because the table may be growing fast.
  const rows =
    'client' in sql
      ? (await sql.client.query<Found>(text, source.statement.values)).rows
      : await work.query<Found>(source, text);
  const names = [...distinct.keys()];
  const found = new Map(rows.map((row) => [names[row.index], row]));
  return keys.map((key) => found.get(key.join('\0')));
}
