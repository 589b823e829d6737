import { MAIN, type Catalog, type Model } from '@orrery/model';
import { dataSourcesOf } from '../servers/servers.service.js';
import { tablesOf } from '../tables/layout.js';
import { tableOf } from '../tables/names.js';

export const copiedTables = (catalog: Catalog): Model[] =>
  tablesOf(catalog).filter(({ placement }) => placement.copied);

/** Before a migration's steps. A copy that is no longer kept up would pass for records of that server. */
export function stopCopying(before: Catalog, server: string): string[] {
  return server === MAIN
    ? copiedTables(before).map((model) => `DROP TRIGGER IF EXISTS copy ON ${tableOf(model)}`)
    : [];
}

/** A server that holds no model hears of no delete, so when it is used again it starts without copies. */
export function dropStaleCopies(own: Catalog, server: string): string[] {
  const tables = dataSourcesOf(own).includes(server) ? [] : copiedTables(own).map(tableOf);
  return tables.length === 0 ? [] : [`TRUNCATE ${tables.join(', ')} CASCADE`];
}

/** After a migration's steps, on the main server. Each record is sent anew, since a step may have changed any. */
export function startCopying(after: Catalog): string[] {
  const targets = dataSourcesOf(after)
    .filter((name) => name !== MAIN)
    .map((name) => `'${name}'`)
    .join(', ');
  const models = targets === '' ? [] : copiedTables(after);
  return [
    `DELETE FROM data.copy_log WHERE NOT deleted OR target <> ALL(ARRAY[${targets}]::text[])`,
    ...models.flatMap((model) => [
      `CREATE TRIGGER copy AFTER INSERT OR UPDATE OR DELETE ON ${tableOf(model)} FOR EACH ROW EXECUTE FUNCTION data.log_copy(${targets})`,
      `INSERT INTO data.copy_log (target, source, deleted, record)
       SELECT target, '${tableOf(model)}', false, to_jsonb(_copied) FROM ${tableOf(model)} _copied, unnest(ARRAY[${targets}]) target`,
    ]),
  ];
}
