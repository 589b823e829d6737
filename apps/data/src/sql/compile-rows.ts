import type { Field } from '@orrery/model';
import { fromText } from '../tables/column-sql.js';
import { columnOf } from '../tables/names.js';
import type { Statement } from './statement.js';

/** A record on its way to PostgreSQL: the text form of each of some fields. */
export type TextRow = readonly (string | null)[];

/** A query that gives these rows with their fields' columns and types, numbered from 0 in `_index`. */
export function compileRows(
  statement: Statement,
  fields: readonly Field[],
  rows: readonly TextRow[],
): string {
  // PostgreSQL would plan the general form anew on every run, since it could not guess the row count.
  const [only] = rows;
  if (only && rows.length === 1)
    return select(fields, '0', (position) => statement.bind(only[position]));

  const arrays = [
    `${statement.bind(rows.map((_, index) => index))}::int[]`,
    ...fields.map((_, position) => `${statement.bind(rows.map((row) => row[position]))}::text[]`),
  ];
  const names = ['index', ...fields.map((_, position) => `c${position}`)];
  return selectRows(fields, `unnest(${arrays.join(', ')}) given (${names.join(', ')})`);
}

/** `given` has the column `index`, and each field's text in `c0`, `c1` and so on. */
export const selectRows = (fields: readonly Field[], given: string): string =>
  `${select(fields, 'given.index', (position) => `given.c${position}`)} FROM ${given}`;

const select = (
  fields: readonly Field[],
  index: string,
  text: (position: number) => string,
): string =>
  [
    `SELECT ${index} AS _index`,
    ...fields.map((field, position) => `${fromText(field, text(position))} AS ${columnOf(field)}`),
  ].join(', ');
