import { createNotify, type Notify } from '@orrery/notify';
import type { Registry } from 'prom-client';
import { connectionsTo } from '../failover/follow-primary.js';
import type { Health } from '../observability/health.js';
import type { Logger } from '../observability/logger.js';
import { notifyOptionsOf } from '../settings/notify-options.js';
import type { Settings } from '../settings/settings.js';

/** The one Notify of a process. */
export async function openNotify(
  { name, settings, logger }: { name: string; settings: Settings; logger: Logger },
  registry: Registry,
  health: Health,
): Promise<Notify> {
  const options = notifyOptionsOf(settings);
  const { embedded } = options.brokers ?? {};
  if (embedded) embedded.Client = connectionsTo([embedded.url, ...settings.databaseReplicaUrls]);
  const notify = await createNotify({
    ...options,
    service: name,
    logger,
    metrics: { registry },
  });
  health.report('notify', () => {
    const { ok, brokers } = notify.health();
    return {
      ok,
      brokers: Object.fromEntries(brokers.map((broker) => [broker.name, broker.state])),
    };
  });
  return settings.paused ? withGroupsPaused(notify) : notify;
}

/** Broadcasts go on, because they keep caches fresh and feed event streams, and take work from nobody. */
const withGroupsPaused = (notify: Notify): Notify => ({
  ...notify,
  listen: (options, consumer) =>
    notify.listen({ ...options, paused: options.consumerType !== 'broadcast' }, consumer),
});
