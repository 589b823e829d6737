import { finished } from 'node:stream/promises';
import type { Field } from '@orrery/model';
import type { Session } from '@orrery/service-kit';
import { from as copyFrom } from 'pg-copy-streams';
import { selectRows, type TextRow } from './compile-rows.js';

const SPECIAL = /[\\\t\n\r]/;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

const cell = (text: string | null): string =>
  text === null
    ? '\\N'
    : SPECIAL.test(text)
      ? text.replace(/[\\\t\n\r]/g, (special) => ESCAPES[special] ?? special)
      : text;

/** Like `compileRows`, for many rows in a transaction: they go ahead by COPY, into a temporary table. */
export async function copyRows(
  { client }: Session,
  fields: readonly Field[],
  rows: readonly TextRow[],
): Promise<string> {
  const table = `pg_temp.given_${fields.length}`;
  const columns = ['index int', ...fields.map((_, position) => `c${position} text`)];
  await client.query(
    `CREATE TEMP TABLE IF NOT EXISTS ${table} (${columns.join(', ')}) ON COMMIT DELETE ROWS; TRUNCATE ${table}`,
  );

  let text = '';
  for (const [index, row] of rows.entries()) {
    text += String(index);
    for (const value of row) text += `\t${cell(value)}`;
    text += '\n';
  }
  await finished(client.query(copyFrom(`COPY ${table} FROM STDIN`)).end(text));
  return selectRows(fields, `${table} given`);
}
