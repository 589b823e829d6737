import { loadSettings, type GivenSettings } from '@orrery/service-kit';
import { print, type OutputOptions } from '../output.js';
import { checkBrokers } from './check-brokers.js';
import { checkDatabases, checkDataSources } from './check-databases.js';
import { checkFiles } from './check-files.js';
import { checkServers } from './check-servers.js';
import { checkSettings } from './check-settings.js';
import { examine, ok, type Finding } from './finding.js';

const CHECKS = [
  checkSettings,
  checkDatabases,
  checkDataSources,
  checkBrokers,
  checkFiles,
  checkServers,
];

/** Exits with 1 if anything has failed. It creates no table, topic or group. */
export async function doctor(options: OutputOptions): Promise<void> {
  let settings: GivenSettings | undefined;
  const valid = await examine('settings', () => {
    settings = loadSettings();
    return ok('Valid');
  });
  const checks = [valid, ...(await examineAll(settings))];
  const passed = checks.every(({ status }) => status !== 'failed');

  const width = Math.max(...checks.map(({ name }) => name.length));
  print(options, { ok: passed, checks }, () =>
    checks.map(
      ({ name, status, detail }) => `${status.padEnd(7)}  ${name.padEnd(width)}  ${detail}`,
    ),
  );
  // A dependency that hangs may still hold a socket open.
  process.stdout.write('', () => process.exit(passed ? 0 : 1));
}

const examineAll = (settings: GivenSettings | undefined): Promise<Finding[]> =>
  Promise.all(settings ? CHECKS.flatMap((check) => check(settings)) : []);
