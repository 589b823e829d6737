import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ensureCommands } from '../apt.mjs';
import { writeSettings } from '../settings-file.mjs';

// The command on the PATH is a wrapper that switches to the system's user and directories.
const SERVER = '/usr/lib/rabbitmq/bin/rabbitmq-server';
const NO_BUSY_WAITING = '+sbwt none +sbwtdcpu none +sbwtdio none';

const plainListeners = (ports) => ({
  'listeners.tcp.1': `127.0.0.1:${ports.amqp}`,
  'management.tcp.ip': '127.0.0.1',
  'management.tcp.port': ports.management,
});

const secureListeners = (ports, secrets) => ({
  default_user: secrets.username,
  default_pass: secrets.password,
  'listeners.tcp': 'none',
  'listeners.ssl.1': `127.0.0.1:${ports.amqp}`,
  'ssl_options.cacertfile': secrets.caFile,
  'ssl_options.certfile': secrets.certificateFile,
  'ssl_options.keyfile': secrets.keyFile,
  'management.ssl.ip': '127.0.0.1',
  'management.ssl.port': ports.management,
  'management.ssl.cacertfile': secrets.caFile,
  'management.ssl.certfile': secrets.certificateFile,
  'management.ssl.keyfile': secrets.keyFile,
});

const environment = (directory, ports) => ({
  HOME: directory,
  ERL_EPMD_ADDRESS: '127.0.0.1',
  ERL_EPMD_PORT: String(ports.epmd),
  RABBITMQ_NODENAME: 'orrery@localhost',
  RABBITMQ_DIST_PORT: String(ports.distribution),
  RABBITMQ_CONF_ENV_FILE: join(directory, 'rabbitmq-env.conf'),
  RABBITMQ_CONFIG_FILE: join(directory, 'rabbitmq.conf'),
  RABBITMQ_ADVANCED_CONFIG_FILE: join(directory, 'advanced.config'),
  RABBITMQ_ENABLED_PLUGINS_FILE: join(directory, 'enabled_plugins'),
  RABBITMQ_MNESIA_BASE: join(directory, 'data'),
  RABBITMQ_LOG_BASE: join(directory, 'logs'),
  // Reaches the short-lived nodes that the server starts too, so none of them leaves an epmd daemon.
  ERL_FLAGS: `${NO_BUSY_WAITING} -start_epmd false -kernel inet_dist_use_interface {127,0,0,1}`,
});

export const rabbitmq = {
  commands: { [SERVER]: 'rabbitmq-server' },
  // Not epmd's own 4369, or other Erlang programs would come to rely on ours.
  ports: { amqp: 5672, management: 15672, distribution: 25672, epmd: 14369 },

  async prepare({ directory, ports, secrets }) {
    await ensureCommands({ [SERVER]: 'rabbitmq-server' });
    await writeFile(join(directory, 'enabled_plugins'), '[rabbitmq_management].\n');
    await writeSettings(directory, 'rabbitmq.conf', {
      'distribution.listener.interface': '127.0.0.1',
      'log.console': true,
      ...(secrets ? secureListeners(ports, secrets) : plainListeners(ports)),
    });

    const env = environment(directory, ports);
    const [amqp, http] = secrets ? ['amqps', 'https'] : ['amqp', 'http'];
    const user = secrets ? `${secrets.username}:${secrets.password}` : 'guest:guest';
    return {
      env: {
        ORRERY_RABBITMQ_URL: `${amqp}://${user}@127.0.0.1:${ports.amqp}`,
        ORRERY_RABBITMQ_MANAGEMENT_URL: `${http}://${user}@127.0.0.1:${ports.management}`,
      },
      async start(launch) {
        await launch({ name: 'epmd', command: ['epmd', '-d'], env, ready: 'epmd running' });
        await launch({ name: 'rabbitmq', command: [SERVER], env, ready: 'startup complete' });
      },
    };
  },
};
