import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { startBalancer } from './balancer.mjs';
import { createReplica } from './replica.mjs';
import { SERVICES } from './schedule.mjs';
import { startLinked, startPostgres } from './servers.mjs';

/** Like `Promise.all`, but nothing is still starting when it rejects. */
async function allEnded(promises) {
  await Promise.allSettled(promises);
  return Promise.all(promises);
}

/** Two replicas of each service, and their servers. Whatever it starts, it hands to `defer` to be stopped. */
export async function deploy({ broker, directory, defer, onCrash }) {
  const kept = async (starting) => {
    const server = await starting;
    defer(server.stop);
    return server;
  };
  const [postgres, redis, queue] = await allEnded(
    [startPostgres(directory), startLinked('redis'), startLinked(broker)].map(kept),
  );
  const settings = {
    ...postgres.env,
    ...redis.env,
    ...queue.env,
    ORRERY_BROKER: broker,
    ORRERY_SECRET: randomBytes(32).toString('hex'),
    ORRERY_ADMIN_PASSWORD: randomBytes(16).toString('hex'),
    ORRERY_FILES_DIR: join(directory, 'files'),
  };

  const [services, urls] = [{}, {}];
  for (const service of SERVICES) {
    const replicas = await allEnded(
      [0, 1].map((index) => kept(createReplica(service, index, directory, onCrash))),
    );
    const balancer = await startBalancer(() =>
      replicas.filter(({ isReady }) => isReady()).map(({ link }) => link.port),
    );
    defer(balancer.close);
    settings[`ORRERY_${service.toUpperCase().replace('-', '_')}_SERVICE_URL`] = balancer.url;
    [services[service], urls[service]] = [replicas, balancer.url];
  }
  await Promise.all(
    Object.values(services).flatMap((pair) => pair.map(({ start }) => start(settings))),
  );
  return { url: urls.gateway, settings, services, servers: { postgres, redis, broker: queue } };
}
