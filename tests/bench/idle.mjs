// What the product costs while nobody uses it, on each broker.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from '../infra/index.mjs';
import { withProduct } from './product.mjs';
import { childrenOf, idlePercent, megabytes } from './usage.mjs';

// For a while after the start, V8 still compiles, and gives memory back.
const [SETTLE_MS, SECONDS] = [40_000, 20];

const table = {};
for (const name of process.argv.length > 2
  ? process.argv.slice(2)
  : ['embedded', 'kafka', 'rabbitmq', 'rocketmq']) {
  const server = name === 'embedded' ? undefined : await startServer(name);
  try {
    await withProduct(
      async ({ pid, another }) => {
        await sleep(SETTLE_MS);
        table[name] = {
          'CPU, %': Number((await idlePercent(pid, SECONDS)).toFixed(2)),
          'all in one, MB': megabytes(pid),
        };
        const split = await another(['start', '--split']);
        await sleep(SETTLE_MS);
        const services = [
          split.pid,
          ...childrenOf(split.pid).filter((child) =>
            readFileSync(`/proc/${child}/cmdline`, 'utf8').includes('serve'),
          ),
        ];
        table[name]['largest single service, MB'] = Math.max(
          ...services.map((each) => megabytes(each)),
        );
        await split.stop();
      },
      { ORRERY_BROKER: name, ...server?.env },
    );
  } finally {
    await server?.stop();
  }
}
console.log(
  'idle: CPU of the product with its PostgreSQL, in percent of a core, and resident memory',
);
console.table(table);
