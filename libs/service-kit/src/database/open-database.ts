import pg from 'pg';
import { DataSource, MigrationExecutor, type MigrationInterface } from 'typeorm';
import { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { connectionsTo } from '../failover/follow-primary.js';
import type { Logger } from '../observability/logger.js';
import { StartupError } from '../startup.error.js';
import type { Sql } from './connection.js';
import { isOutage } from './database-errors.js';
import type { DatabaseMetrics } from './database-metrics.js';
import { Database } from './database.js';

export interface Storage {
  /** Oldest first. A released migration never changes. */
  readonly migrations: readonly (new () => MigrationInterface)[];
  readonly entities?: readonly (new () => object)[];
}

export interface DatabaseOptions extends Storage {
  readonly url: string;
  /** Its replicas, any of which may come to be the primary. */
  readonly standbys?: readonly string[];
  /** The setting that the URL came from, for messages. */
  readonly setting: string;
  readonly schema: string;
  readonly poolSize: number;
  readonly logger: Logger;
  /** Its label in metrics; the schema by default. */
  readonly name?: string;
  readonly metrics?: DatabaseMetrics | undefined;
}

type Target = Pick<DatabaseOptions, 'url' | 'standbys' | 'setting'>;

const STATEMENT_TIMEOUT_MS = 30_000;
/** It also bounds the wait for a free connection of the pool. */
const CONNECT_TIMEOUT_MS = 8000;

/** Connects, and brings the service's schema up to date. Replicas that start together take turns. */
export async function openDatabase(options: DatabaseOptions): Promise<Database> {
  const { url, schema, poolSize, migrations, entities = [], logger } = options;
  const dataSource = new DataSource({
    type: 'postgres',
    driver: pg,
    url,
    schema,
    poolSize,
    entities: [...entities],
    migrations: [...migrations],
    applicationName: `orrery-${schema}`,
    connectTimeoutMS: CONNECT_TIMEOUT_MS,
    installExtensions: false,
    logger: silentLogger,
    poolErrorHandler: (error: unknown) =>
      logger.debug({ err: error }, 'An idle database connection closed'),
    extra: {
      Client: connectionsTo([url, ...(options.standbys ?? [])]),
      keepAlive: true,
      idleTimeoutMillis: 60_000,
      statement_timeout: STATEMENT_TIMEOUT_MS,
      // Compiling a statement with many subqueries takes far longer than running it.
      options:
        '-c jit=off -c TimeZone=UTC -c DateStyle=ISO -c standard_conforming_strings=on -c extra_float_digits=1',
    },
  });

  try {
    await dataSource.initialize();
    const pool = poolOf(dataSource);
    const database = new Database(
      schema,
      dataSource,
      pool,
      options.metrics?.watch(options.name ?? schema, pool),
    );
    await checkServer(database);
    await migrate(database);
    return database;
  } catch (cause) {
    if (dataSource.isInitialized) await dataSource.destroy();
    throw unusable(options, cause);
  }
}

/** Fails as `openDatabase` would for a server that cannot be used. It migrates nothing. */
export async function inspectDatabase<Result>(
  target: Target,
  inspect: (sql: Sql) => Promise<Result>,
): Promise<Result> {
  const client = new (connectionsTo([target.url, ...(target.standbys ?? [])]))({
    connectionString: target.url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  });
  const sql: Sql = { query: (text, values) => client.rows(text, values) };
  try {
    await client.connect();
    await checkServer(sql);
    return await inspect(sql);
  } catch (cause) {
    throw unusable(target, cause);
  } finally {
    await client.end();
  }
}

export const assertReachable = (target: Target): Promise<void> =>
  inspectDatabase(target, () => Promise.resolve());

function unusable({ url, setting }: Target, cause: unknown): StartupError {
  const { host, pathname } = new URL(url);
  return new StartupError(
    `Cannot use the database ${host}${pathname}: ${reasonOf(cause)}. Check ${setting}.`,
    { cause },
  );
}

/** For a failure of the start, after the database was opened. Any but a lost connection stays as it is. */
export function explainOutage(cause: unknown): unknown {
  return isOutage(cause)
    ? new StartupError(
        `Lost the database while starting: ${reasonOf(cause)}. Start again once it is back.`,
        { cause },
      )
    : cause;
}

const ignore = (): void => undefined;

/** TypeORM would print to the console what it also throws. */
const silentLogger = {
  log: ignore,
  logQuery: ignore,
  logQueryError: ignore,
  logQuerySlow: ignore,
  logSchemaBuild: ignore,
  logMigration: ignore,
};

function poolOf({ driver }: DataSource): pg.Pool {
  const pool: unknown = driver instanceof PostgresDriver ? driver.master : undefined;
  if (pool instanceof pg.Pool) return pool;
  throw new TypeError('TypeORM has no pg pool');
}

async function checkServer(database: Sql): Promise<void> {
  const [server] = await database.query<{ version: number; encoding: string }>(
    "SELECT current_setting('server_version_num')::int AS version, current_setting('server_encoding') AS encoding",
  );
  if (!server || server.version < 150_000) throw new Error('it must be PostgreSQL 15 or later');
  if (server.encoding !== 'UTF8')
    throw new Error(`its encoding is ${server.encoding}, and must be UTF8`);
}

async function migrate(database: Database): Promise<void> {
  await database.withLock('migrations', async (session) => {
    // A DBA may have made the schema for a role that cannot create any.
    const existing = await session.query('SELECT FROM pg_namespace WHERE nspname = $1', [
      database.schema,
    ]);
    if (existing.length === 0)
      await session.client.query(`CREATE SCHEMA ${pg.escapeIdentifier(database.schema)}`);

    const runner = database.dataSource.createQueryRunner();
    try {
      await runner.query('SET statement_timeout = 0');
      await new MigrationExecutor(database.dataSource, runner).executePendingMigrations();
      await runner.query('RESET statement_timeout');
    } finally {
      await runner.release();
    }
  });
}

/** A refused connection to a name with several addresses is an AggregateError with no message. */
function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
