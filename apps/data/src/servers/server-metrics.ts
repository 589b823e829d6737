import { setTimeout as sleep } from 'node:timers/promises';
import { scrapedGauge } from '@orrery/service-kit';
import type { Registry } from 'prom-client';
import type { Server } from './server.js';

const ANSWER_WITHIN_MS = 2000;

export function measureServers(
  registry: Registry,
  names: readonly string[],
  open: (name: string) => Promise<Server>,
): void {
  const inTime = <Result>(work: Promise<Result>): Promise<Result | undefined> =>
    Promise.race([work.catch(() => undefined), sleep(ANSWER_WITHIN_MS, undefined, { ref: false })]);

  scrapedGauge(
    registry,
    {
      name: 'orrery_data_source_up',
      help: "1 if the data source's primary answers.",
      labelNames: ['data_source'],
    },
    () =>
      Promise.all(
        names.map(async (name) => {
          const rows = await inTime(open(name).then(({ database }) => database.query('SELECT')));
          return { data_source: name, value: rows ? 1 : 0 };
        }),
      ),
  );
  scrapedGauge(
    registry,
    {
      name: 'orrery_data_source_current_replicas',
      help: 'Read replicas that answer and are within the allowed lag.',
      labelNames: ['data_source'],
    },
    async () => {
      const servers = await Promise.all(names.map((name) => inTime(open(name))));
      return servers.flatMap((server) =>
        server?.replicas ? { data_source: server.name, value: server.replicas.currentCount } : [],
      );
    },
  );
}
