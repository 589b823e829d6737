import { OrreryClient } from '@orrery/client';
import { isAdminPassword, openLocalSession } from '@orrery/contracts';
import { startEmbeddedPostgres } from '@orrery/embedded-postgres';
import { loadSettings, type GivenSettings, type Settings } from '@orrery/service-kit/settings';
import {
  addressesOf,
  assertFree,
  assertReachable,
  createLogger,
  startHost,
  Teardown,
  type Host,
} from '@orrery/service-kit';
import { patientFetch, urlOf } from '../connect.js';
import { DataDirectory } from '../data-directory.js';
import { liveLocalToken, offerLocalSession } from '../local-session.js';
import { codeOf, hasModule, loadModule, type LoadedModule } from '../modules/load-module.js';
import { CommandError } from '../output.js';
import { EXAMPLE_FOLDER, installExample } from './example.js';
import { applyNamedModules } from './named-modules.js';
import { applyOwnModule, loadOwnModule } from './own-module.js';
import { RestartableHost } from './restartable-host.js';
import { runUntilStopped, stopSecondsOf } from './lifetime.js';
import { loadServices, SERVICES } from './services.js';
import { Children, splitLayout } from './split.js';

export interface StartOptions {
  readonly split?: boolean;
  readonly example?: boolean;
  readonly watch?: boolean;
}

/** This process always hosts the gateway. It hosts the other services too, or with `--split` spawns them. */
export async function start(
  paths: readonly string[],
  { split = false, example = false, watch = false }: StartOptions,
): Promise<void> {
  const given = loadSettings();
  const layout = split ? splitLayout(given) : [];
  for (const address of [given, ...layout].flatMap(addressesOf)) await assertFree(address);

  // Said once here, rather than by each service.
  if (given.databaseUrl)
    await assertReachable({
      url: given.databaseUrl,
      standbys: given.databaseReplicaUrls,
      setting: 'ORRERY_DATABASE_URL',
    });

  const named = [...given.modules, ...paths];
  const isUnnamed = named.length === 0 && hasModule('.');
  const modulePaths = isUnnamed && watch ? ['.'] : named;
  if (watch && modulePaths.length === 0)
    throw new CommandError('--watch needs a module. Name its folder, or run `npx orrery init`.');
  const modules = await Promise.all(modulePaths.map(loadModule));
  const own = isUnnamed && !watch && !example ? await loadOwnModule() : [];
  const wantsExample = example && modules.every(({ definition }) => definition.name !== 'expenses');
  const exampleModule = wantsExample ? [await loadModule(EXAMPLE_FOLDER)] : [];
  const directory = new DataDirectory(given.dataDir);
  directory.create();
  const logger = createLogger(split ? 'gateway' : 'orrery', given.logLevel);
  const teardown = new Teardown(logger);
  const stopSeconds = stopSecondsOf(given, split ? 2 : 1);

  await runUntilStopped({ teardown, logger, stopSeconds }, async (stopping, fail) => {
    const settings: Settings = {
      ...given,
      modules: [...modulePaths, ...own.map(() => '.'), ...(wantsExample ? [EXAMPLE_FOLDER] : [])],
      secret: given.secret ?? directory.generated('secret', 32),
      adminPassword: given.adminPassword ?? directory.generated('first-password', 12),
      databaseUrl: given.databaseUrl ?? (await runEmbeddedDatabase(directory, teardown, fail)),
    };
    const children = new Children(layout, settings, logger, fail);
    teardown.add(() => children.stop());

    const services = await loadServices(split ? ['gateway'] : [...SERVICES.keys()]);
    const name = split ? 'gateway' : 'orrery';
    const hosting = new RestartableHost(
      codeOf([...exampleModule, ...own, ...modules]),
      (code) => startHost({ name, services, settings: children.settings, code, logger }),
      (host) => children.ready(host, stopping),
    );
    teardown.add(() => hosting.close());
    const host = await hosting.start();

    const url = urlOf(settings);
    teardown.add(
      await offerLocalSession(directory, async () => ({
        url,
        ...(await hosting.running.calls.make(openLocalSession, null)),
      })),
    );
    const connect = async (): Promise<OrreryClient> =>
      new OrreryClient({
        url,
        token: await liveLocalToken(directory, url),
        ...(modules.length + own.length > 0 && { fetch: patientFetch }),
      });

    let heldBack: LoadedModule[] = [];
    if (exampleModule.length + modules.length + own.length > 0) {
      const client = await connect();
      for (const module of exampleModule) await installExample(client, module, directory);
      heldBack = await applyNamedModules(client, modules, { watch });
      for (const module of own) await applyOwnModule(client, module, directory);
    }

    const signIn = await howToSignIn(host, given, settings);
    if (watch) {
      const { watchModules } = await import('../watch/watch-modules.js');
      const target = { connect, hosting, split, heldBack, fail };
      teardown.add(await watchModules(modulePaths, modules, target, directory));
    }

    console.log(`\nOrrery is ready at ${url}\n${signIn}\n`);
    directory.remove('first-password');
    host.health.state = 'ready';
  });
}

async function runEmbeddedDatabase(
  directory: DataDirectory,
  teardown: Teardown,
  fail: (error: Error) => void,
): Promise<string> {
  const postgres = await startEmbeddedPostgres(directory.postgres);
  teardown.add(() => postgres.stop());
  void postgres.exited.then((reason) =>
    fail(new CommandError(`The embedded database stopped: ${reason}`)),
  );
  directory.write('database-url', postgres.url);
  teardown.add(() => directory.remove('database-url'));
  return postgres.url;
}

/** A generated password counts only on the start that creates the administrator. */
async function howToSignIn(
  host: Host,
  given: GivenSettings,
  { adminPassword = '' }: Settings,
): Promise<string> {
  if (given.adminPassword !== undefined)
    return 'Sign in as "admin". ORRERY_ADMIN_PASSWORD is its first password.';
  if (await host.calls.make(isAdminPassword, { password: adminPassword })) {
    return `Sign in as "admin" with this password, which is shown only once.\nPassword: ${adminPassword}`;
  }
  return 'Sign in as "admin" with the password from the first start. If it is lost, run `npx orrery password`.';
}
