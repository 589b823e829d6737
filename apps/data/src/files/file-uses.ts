import { NEVER, type Field, type Model } from '@orrery/model';
import type { Source } from '../sql/source.js';
import { and } from '../sql/statement.js';
import { storedFields } from '../tables/column-sql.js';
import { columnOf } from '../tables/names.js';
import type { Work } from '../work.js';

export const fileFields = (model: Model): Field[] =>
  storedFields(model).filter(({ type }) => type === 'file');

/** A CTE that notes which records a file was put in, so that finding them needs no index on each field. */
export function compileFileUses({ model, statement }: Source): string {
  const ids = fileFields(model).map((field) => `(${columnOf(field)} ->> 'id')::uuid`);
  if (ids.length === 0) return '';
  return `, file_uses AS (
    INSERT INTO data.file_uses (file_id, tenant, record_id)
    SELECT _file, ${statement.tenant}, id FROM changed, unnest(ARRAY[${ids.join(', ')}]) _file
    WHERE _file IS NOT NULL ON CONFLICT DO NOTHING
  )`;
}

/** Whether the caller can read this file's id in some record of this server, as it is now. */
export async function showsFileTo(work: Work, id: string): Promise<boolean> {
  const { catalog, sql } = work.context;
  const uses = await sql.query<{ id: string }>(
    'SELECT record_id::text AS id FROM data.file_uses WHERE file_id = $1 AND tenant = $2',
    [id, work.caller.identity.tenant],
  );
  if (uses.length === 0) return false;

  for (const model of catalog.values()) {
    const fields = fileFields(model).filter(({ name }) => !model.omitted.has(name));
    if (
      fields.length === 0 ||
      !work.holds(model) ||
      work.caller.policy.on(model).rows('read') === NEVER
    )
      continue;
    const { source } = work.among(model, [work.context.server]);
    const shown = fields.map((field) => `${source.value(field)} ->> 'id'`);
    const where = and([
      source.readable(),
      source.hasId(uses.map((use) => use.id)),
      `${source.statement.bind(id)}::text IN (${shown.join(', ')})`,
    ]);
    const found = await work.query(source, `SELECT FROM ${source.table} WHERE ${where} LIMIT 1`);
    if (found.length > 0) return true;
  }
  return false;
}
