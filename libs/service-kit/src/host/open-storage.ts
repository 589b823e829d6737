import type { DatabaseMetrics } from '../database/database-metrics.js';
import type { Database } from '../database/database.js';
import { openDatabase } from '../database/open-database.js';
import type { Logger } from '../observability/logger.js';
import { required } from '../settings/notify-options.js';
import { VARIABLES, type GivenSettings } from '../settings/settings.js';
import type { ServiceDefinition } from './service-definition.js';

/** Where a service keeps its schema, and the setting that says so. */
export function databaseOf(
  name: ServiceDefinition['name'],
  settings: GivenSettings,
): { url: string; setting: string; schema: string; standbys: readonly string[] } {
  const own = settings.services[name]?.databaseUrl;
  return {
    url: own ?? required(settings.databaseUrl, 'databaseUrl', `the ${name} service`),
    setting: VARIABLES[own ? `services.${name}.databaseUrl` : 'databaseUrl'] ?? '',
    standbys: own ? [] : settings.databaseReplicaUrls,
    schema: name.replace('-', '_'),
  };
}

/** Connects to a service's database and migrates its schema. Undefined for a service without one. */
export async function openStorage(
  { name, storage }: ServiceDefinition,
  settings: GivenSettings,
  logger: Logger,
  metrics?: DatabaseMetrics,
): Promise<Database | undefined> {
  if (!storage) return undefined;
  const poolSize = settings.databasePoolSize;
  return openDatabase({ ...storage, ...databaseOf(name, settings), poolSize, logger, metrics });
}
