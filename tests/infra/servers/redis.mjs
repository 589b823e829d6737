import { ensureCommands } from '../apt.mjs';

const COMMANDS = { 'redis-server': 'redis-server' };

export const redis = {
  commands: COMMANDS,
  ports: { client: 6379 },

  async prepare({ ports, secrets }) {
    if (secrets) throw new Error('Only the brokers have a secure flavour, and redis has none.');
    await ensureCommands(COMMANDS);
    const command = ['redis-server', '--bind', '127.0.0.1', '--port', String(ports.client)];
    return {
      env: { ORRERY_REDIS_URL: `redis://127.0.0.1:${ports.client}` },
      start: (launch) => launch({ name: 'redis', command, ready: 'Ready to accept connections' }),
    };
  },
};
