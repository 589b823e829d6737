import { createLogger, loadSettings, openStorage } from '@orrery/service-kit';
import { print, type OutputOptions } from '../output.js';
import { loadServices, SERVICES } from '../run/services.js';

/** Each service does this at its start too. Done beforehand, a failure stops an upgrade before any replica is replaced. */
export async function migrate(options: OutputOptions): Promise<void> {
  const settings = loadSettings();
  const logger = createLogger('migrate', 'silent');
  const schemas: string[] = [];
  for (const service of await loadServices([...SERVICES.keys()])) {
    const database = await openStorage(service, settings, logger);
    if (!database) continue;
    schemas.push(database.schema);
    await database.close();
  }
  print(options, { schemas }, () => [`Up to date: ${schemas.join(', ')}`]);
}
