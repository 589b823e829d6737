import type { Catalog, Model } from '@orrery/model';
import type { Database } from '@orrery/service-kit';
import pg from 'pg';
import { columnsOf, tablesOf } from '../tables/layout.js';
import {
  everywhereOf,
  hashedName,
  quoted,
  REMOTE_SCHEMA,
  SCHEMA,
  SERVER,
  tableName,
  tableOf,
} from '../tables/names.js';

// Through postgres_fdw, every server can read every model. All of it follows from the catalog and the
// settings, so a migration drops it and makes it anew.

type UrlsOf = (server: string) => readonly string[];

const HIDDEN = `${REMOTE_SCHEMA}_hidden`;

const renameSchema = (from: string, to: string): string =>
  `DO $$ BEGIN IF to_regnamespace('${from}') IS NOT NULL THEN ALTER SCHEMA ${from} RENAME TO ${to}; END IF; END $$`;

/** It waits for no statement, and each later one that would reach another server fails at once. */
export const HIDE_REMOTE_TABLES = renameSchema(REMOTE_SCHEMA, HIDDEN);
export const SHOW_REMOTE_TABLES = renameSchema(HIDDEN, REMOTE_SCHEMA);
export const DROP_REMOTE_TABLES = `DROP SCHEMA IF EXISTS ${REMOTE_SCHEMA}, ${HIDDEN} CASCADE`;

const linkTo = (server: string): string => `orrery_${server}`;

/** Whether a statement on this server finds all of the model's records in the model's own table. */
export const isWholeOn = ({ placement }: Model, server: string): boolean =>
  placement.copied || (!placement.databases && placement.dataSources[0] === server);

/** These statements hold passwords, so no plan and no log shows them. */
export function createRemoteTables(catalog: Catalog, server: string, urlsOf: UrlsOf): string[] {
  const models = tablesOf(catalog).filter((model) => !isWholeOn(model, server));
  if (models.length === 0) return [];
  const others = new Set(models.flatMap(({ placement }) => placement.dataSources));
  others.delete(server);
  return [
    ...(others.size > 0 ? ['CREATE EXTENSION IF NOT EXISTS postgres_fdw'] : []),
    ...[...others].flatMap((other) => createLink(other, urlsOf(other))),
    `CREATE SCHEMA ${REMOTE_SCHEMA}`,
    ...models.flatMap((model) => createView(model, server)),
  ];
}

function createView(model: Model, server: string): string[] {
  const columns = columnsOf(model);
  const list = columns.map(({ name }) => name).join(', ');
  const statements: string[] = [];
  const branches = model.placement.dataSources.map((owner, index) => {
    let table = tableOf(model);
    if (owner !== server) {
      const name = `${tableName(model)} ${owner}`;
      table = `${REMOTE_SCHEMA}.${quoted(hashedName(name.replace(' ', '_on_'), name))}`;
      statements.push(
        `CREATE FOREIGN TABLE ${table} (${columns.map(({ name: column, type }) => `${column} ${type}`).join(', ')})
         SERVER ${linkTo(owner)} OPTIONS (schema_name '${SCHEMA}', table_name '${tableName(model)}')`,
      );
    }
    return `SELECT ${list}, ${index} AS ${SERVER} FROM ${table}`;
  });
  return [...statements, `CREATE VIEW ${everywhereOf(model)} AS ${branches.join(' UNION ALL ')}`];
}

function createLink(server: string, urls: readonly string[]): string[] {
  const { address, login } = optionsOf(urls);
  return [
    `DROP SERVER IF EXISTS ${linkTo(server)} CASCADE`,
    `CREATE SERVER ${linkTo(server)} FOREIGN DATA WRAPPER postgres_fdw OPTIONS (${listed(address)})`,
    `CREATE USER MAPPING FOR CURRENT_USER SERVER ${linkTo(server)} OPTIONS (${listed(login)})`,
  ];
}

/** Brings the links that exist in line with the settings, after a move, a failover or a new password. */
export async function refreshLinks(
  database: Database,
  urlsOf: UrlsOf,
  servers: readonly string[],
): Promise<void> {
  await database.transaction(async (session) => {
    await session.query("SELECT pg_advisory_xact_lock(hashtextextended('orrery.data.links', 0))");
    const links = await session.query<{ name: string }>(
      'SELECT srvname AS name FROM pg_foreign_server',
    );
    for (const server of servers) {
      if (!links.some(({ name }) => name === linkTo(server))) continue;
      const { address, login } = optionsOf(urlsOf(server));
      await session.client.query(
        `ALTER SERVER ${linkTo(server)} OPTIONS (${listed(address, 'SET ')});
         ALTER USER MAPPING FOR CURRENT_USER SERVER ${linkTo(server)} OPTIONS (${listed(login, 'SET ')})`,
      );
    }
  });
}

type Options = Readonly<Record<string, string>>;

/** Of several hosts, libpq takes the first that can be written to. */
function optionsOf(urls: readonly string[]): { address: Options; login: Options } {
  const clients = urls.map((connectionString) => new pg.Client({ connectionString }));
  const { database = '', user = '', password } = clients[0] ?? {};
  return {
    address: {
      host: clients.map(({ host }) => host).join(),
      port: clients.map(({ port }) => port).join(),
      dbname: database,
      sslmode:
        new URL(urls[0] ?? '').searchParams.get('sslmode')?.replace('no-verify', 'require') ??
        'prefer',
      target_session_attrs: 'read-write',
      connect_timeout: '3',
      async_capable: 'true',
      fetch_size: '200',
    },
    login: { user, password: password ?? '' },
  };
}

const listed = (options: Options, verb = ''): string =>
  Object.entries(options)
    .map(([name, value]) => `${verb}${quoted(name)} ${pg.escapeLiteral(value)}`)
    .join(', ');
