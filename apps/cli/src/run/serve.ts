import { quote } from '@orrery/documents';
import { createLogger, loadSettings, startHost, Teardown } from '@orrery/service-kit';
import { codeOf, loadModule } from '../modules/load-module.js';
import { CommandError } from '../output.js';
import { runUntilStopped, stopSecondsOf } from './lifetime.js';
import { loadServices, SERVICES } from './services.js';

export async function serve(name: string): Promise<void> {
  const services = await loadServices([name]);
  if (services.length === 0) {
    throw new CommandError(
      `There is no service ${quote(name)}. The services are ${[...SERVICES.keys()].join(', ')}.`,
    );
  }
  const { secret, ...given } = loadSettings();
  if (secret === undefined) {
    throw new CommandError(
      'ORRERY_SECRET is not set. Give every service the same long random text, such as from `openssl rand -hex 32`.',
    );
  }

  const settings = { ...given, secret };
  const logger = createLogger(name, settings.logLevel);
  if (secret.length < 32)
    logger.warn('ORRERY_SECRET is short enough to be guessed. Use 32 characters or more');
  const code = codeOf(await Promise.all(settings.modules.map(loadModule)));
  const teardown = new Teardown(logger);

  await runUntilStopped({ teardown, logger, stopSeconds: stopSecondsOf(settings) }, async () => {
    const host = await startHost({ name, services, settings, code, logger });
    teardown.add(() => host.close());
    host.health.state = 'ready';
    logger.info({ host: settings.host, port: settings.port, paused: settings.paused }, 'Listening');
  });
}
