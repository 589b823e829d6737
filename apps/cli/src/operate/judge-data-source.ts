import type { Sql } from '@orrery/service-kit';
import { failed, type Verdict } from './finding.js';

/** What a database needs beyond the usual to be one of several data sources. Undefined when it has it. */
export async function faultOfDataSource(sql: Sql, name: string): Promise<Verdict | undefined> {
  const [server] = await sql.query<{ links: boolean; claimed: boolean }>(
    `SELECT coalesce(
         (SELECT has_foreign_data_wrapper_privilege(oid, 'USAGE') FROM pg_foreign_data_wrapper WHERE fdwname = 'postgres_fdw'),
         current_setting('is_superuser')::bool AND EXISTS (SELECT FROM pg_available_extensions WHERE name = 'postgres_fdw')
       ) AS links, to_regclass('data.server') IS NOT NULL AS claimed`,
  );
  const [own] = server?.claimed
    ? await sql.query<{ name: string }>('SELECT name FROM data.server')
    : [];
  if (own && own.name !== name)
    return failed(`It is the database of the data source ${own.name}. Check its URL`);
  if (server?.links) return undefined;
  return failed(
    'The role cannot use postgres_fdw, by which data sources read each other. Have a superuser create that extension, and grant its use',
  );
}
