import { SERVICE_NAMES } from '@orrery/contracts';
import { MAIN } from '@orrery/model';
import { databaseOf, inspectDatabase, type GivenSettings, type Sql } from '@orrery/service-kit';
import { examine, failed, ok, warning, type Finding, type Verdict } from './finding.js';
import { faultOfDataSource } from './judge-data-source.js';

/** A signed identity lasts a minute, and timers go by the database's clock. */
const MOST_SKEW_SECONDS = 5;

export function checkDatabases(settings: GivenSettings): Promise<Finding>[] {
  const targets = SERVICE_NAMES.filter(
    (name) => name !== 'gateway' && (settings.services[name]?.databaseUrl ?? settings.databaseUrl),
  ).map((name) => databaseOf(name, settings));
  const checks = [...new Map(targets.map((target) => [target.setting, target])).values()].map(
    (target) => {
      const schemas = targets
        .filter(({ setting }) => setting === target.setting)
        .map(({ schema }) => schema);
      const name =
        target.setting === 'ORRERY_DATABASE_URL' ? 'database' : `${target.schema} database`;
      const isOneOfSeveral =
        schemas.includes('data') && Object.keys(settings.dataSources).length > 0;
      return examine(name, () =>
        inspectDatabase(target, (sql) =>
          judge(sql, schemas, settings, isOneOfSeveral ? MAIN : undefined),
        ),
      );
    },
  );
  if (settings.databaseUrl !== undefined) return checks;
  const embedded = 'ORRERY_DATABASE_URL is not set, so `orrery start` runs the embedded one';
  return [examine('database', () => ok(embedded)), ...checks];
}

/** The further servers that records are spread over, and the replicas of each. */
export function checkDataSources(settings: GivenSettings): Promise<Finding>[] {
  const replicas = (name: string, urls: readonly string[], setting: string): Promise<Finding>[] =>
    urls.map((url, index) =>
      examine(`replica ${index + 1} of ${name}`, () =>
        inspectDatabase({ url, setting }, judgeReplica),
      ),
    );
  const setting = 'ORRERY_DATA_SOURCES';
  return [
    ...replicas('main', settings.databaseReplicaUrls, 'ORRERY_DATABASE_REPLICA_URLS'),
    ...Object.entries(settings.dataSources).flatMap(([name, [url = '', ...others]]) => [
      examine(`data source ${name}`, () =>
        inspectDatabase({ url, standbys: others, setting }, (sql) =>
          judge(sql, ['data'], settings, name),
        ),
      ),
      ...replicas(name, others, setting),
    ]),
  ];
}

async function judgeReplica(sql: Sql): Promise<Verdict> {
  const standby = await sql.query('SELECT WHERE pg_is_in_recovery()');
  return standby.length > 0
    ? ok('A standby')
    : warning('It is a primary, not a standby. After a failover that is right');
}

async function judge(
  sql: Sql,
  schemas: readonly string[],
  { databasePoolSize }: GivenSettings,
  dataSource?: string,
): Promise<Verdict> {
  const [server] = await sql.query<{
    version: string;
    readOnly: boolean;
    connections: number;
    denied: string[];
    now: Date;
  }>(
    `SELECT current_setting('server_version') AS version, current_setting('transaction_read_only')::bool AS "readOnly",
       current_setting('max_connections')::int AS connections, clock_timestamp() AS now,
       ARRAY(SELECT name FROM unnest($1::text[]) name LEFT JOIN pg_namespace ON nspname = name
             WHERE NOT coalesce(has_schema_privilege(oid, 'CREATE'), has_database_privilege(current_database(), 'CREATE'))) AS denied`,
    [schemas],
  );
  if (!server) return failed('It gave no answer');
  const { version, readOnly, connections, denied, now } = server;
  if (readOnly) return failed('It is read-only. Connect to the primary');
  if (denied.length > 0)
    return failed(
      `The role cannot create tables in ${denied.join(', ')}. Grant it CREATE on the database`,
    );
  const fault = dataSource && (await faultOfDataSource(sql, dataSource));
  if (fault) return fault;

  const skew = Math.round(Math.abs(now.getTime() - Date.now()) / 1000);
  if (skew > MOST_SKEW_SECONDS) return warning(`Its clock and this machine's are ${skew} s apart`);
  const needed = schemas.length * databasePoolSize;
  if (needed > connections)
    return warning(
      `One replica of each service may open ${needed} connections, and max_connections is ${connections}. Raise it, or lower ORRERY_DATABASE_POOL_SIZE`,
    );
  return ok(`PostgreSQL ${version}, with max_connections ${connections}`);
}
