import { kafka } from './kafka.mjs';
import { rabbitmq } from './rabbitmq.mjs';
import { redis } from './redis.mjs';
import { rocketmq } from './rocketmq.mjs';

/**
 * Each server has `ports`, its usual port for each purpose, and `prepare`. That takes
 * `{ directory, ports, secrets?, ...options }`, installs what is missing, fills the directory, and
 * resolves to `{ env, start(launch) }`. `start` may run again on the same data. `commands` and
 * `download` say what it installs, as a tool's do.
 */
const servers = { kafka, rabbitmq, rocketmq, redis };

export const SERVER_NAMES = Object.keys(servers);

export function serverNamed(name) {
  if (Object.hasOwn(servers, name)) return servers[name];
  throw new Error(`Unknown server "${name}". Choose from: ${SERVER_NAMES.join(', ')}.`);
}
