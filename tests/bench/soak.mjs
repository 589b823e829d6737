// Memory and table sizes over ten minutes of mixed load, with the history kept for one. MINUTES overrides the ten.
import { requestsTo, sampleBills, throughput } from './load.mjs';
import { withProduct } from './product.mjs';
import { megabytes } from './usage.mjs';

const MINUTES = Number(process.env.MINUTES ?? 10);

await withProduct(
  async (product) => {
    await product.addBills(100_000);
    const requests = (await sampleBills(product)).flatMap((bill) =>
      Object.values(requestsTo()).map((requestOf) => requestOf(bill)),
    );
    const table = {};
    for (let minute = 1; minute <= MINUTES; minute++) {
      const rate = await throughput(product, requests, 60);
      const { rows } = await product.database.query(
        `SELECT (SELECT count(*)::int FROM data.outbox) AS "outbox rows", (pg_total_relation_size('data.outbox') >> 20)::int AS "outbox, MB",
           (SELECT count(*)::int FROM data.history) AS "history rows", (pg_total_relation_size('data.history') >> 20)::int AS "history, MB"`,
      );
      table[minute] = {
        'requests /s': Math.round(rate),
        'memory, MB': megabytes(product.pid),
        ...rows[0],
      };
    }
    console.log('soak: at the end of each minute of get, list and create in equal parts');
    console.table(table);
  },
  { ORRERY_HISTORY_RETENTION: 'PT1M' },
);
