// From a commit to its consumer on each broker, at half the rate that the product sustains there.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { createNotify } from '@orrery/notify';
import { Pool } from 'undici';
import { startServer } from '../infra/index.mjs';
import { requestsTo, sampleBills, throughput } from './load.mjs';
import { withProduct } from './product.mjs';

const [SECONDS, WARM_UP_SECONDS] = [Number(process.env.SECONDS ?? 8), 8];
const BARE = { prefix: 'orrery', topic: 'bare', group: 'reader' };

/** Starts `send` at an even rate, whether or not the earlier ones have ended. */
async function paced(rate, send) {
  const [began, sending] = [performance.now(), []];
  while (sending.length < rate * SECONDS) {
    while (sending.length < (rate * (performance.now() - began)) / 1000)
      sending.push(send(sending.length));
    await sleep(1);
  }
  await Promise.all(sending);
  return sending.length;
}

async function untilHeard(delays, count) {
  const deadline = Date.now() + 120_000;
  while (delays.length < count && Date.now() < deadline) await sleep(10);
  assert.ok(delays.length >= count, `Only ${delays.length} of ${count} events arrived`);
}

function percentiles(name, delays) {
  const sorted = delays.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.floor(sorted.length * share)];
  return { [`${name} p50, ms`]: at(0.5), [`${name} p99, ms`]: at(0.99) };
}

/** An event's time is that of its statement, so the commit itself counts too. */
async function measureProduct(product, notify) {
  await product.addBills(1000);
  const requests = (await sampleBills(product)).map(requestsTo().create);
  const delays = [];
  await notify.listen(
    { topic: 'bench.Bill' },
    { consume: ({ time }) => void delays.push(Date.now() - time) },
  );
  async function caughtUp() {
    const { rows } = await product.database.query(
      'SELECT count(*)::int FROM data.history WHERE model = $1',
      ['bench.Bill'],
    );
    await untilHeard(delays, rows[0].count);
  }

  await throughput(product, requests, WARM_UP_SECONDS);
  await caughtUp();
  const [began, before] = [performance.now(), delays.length];
  await throughput(product, requests, SECONDS / 2);
  await caughtUp();
  const rate = (1000 * (delays.length - before)) / (performance.now() - began) / 2;

  const [pool, start] = [new Pool(product.url, { connections: 32 }), delays.length];
  const sent = await paced(rate, async (n) => {
    const request = requests[n % requests.length];
    const { statusCode, body } = await pool.request({
      ...request,
      headers: { ...request.headers, ...product.headers },
    });
    assert.equal(statusCode, 201);
    await body.dump();
  });
  await Promise.all([untilHeard(delays, start + sent), pool.close()]);
  return { rate, delays: delays.slice(start) };
}

async function measureBare(broker, env, notify, rate) {
  await (await notify.listen({ topic: BARE.topic, group: BARE.group }, { consume() {} })).close();
  const [client, delays] = [await broker.connect(env, BARE), []];
  const send = (n) =>
    client.publish([
      {
        id: randomUUID(),
        key: `k${n}`,
        tag: 'created',
        body: Buffer.from(JSON.stringify({ at: Date.now(), text: 'x'.repeat(600) })),
      },
    ]);
  try {
    // One client's promise lasts as long as it consumes. The first 500 cover the wait for the others.
    void client.consume((body) => delays.push(Date.now() - JSON.parse(body).at));
    await Promise.all(Array.from({ length: 500 }, (_, n) => send(n)));
    await untilHeard(delays, 500);
    await untilHeard(delays, 500 + (await paced(rate, send)));
    return delays.slice(500);
  } finally {
    await client.close();
  }
}

const table = {};
for (const name of process.argv.length > 2
  ? process.argv.slice(2)
  : ['embedded', 'kafka', 'rabbitmq', 'rocketmq']) {
  const broker = name === 'embedded' ? undefined : await import(`./brokers/${name}.mjs`);
  const server = broker && (await startServer(name, { fullSpeed: true }));
  try {
    await withProduct(
      async (product) => {
        const notify = await createNotify({
          service: 'bench',
          brokers: { [name]: broker?.options(server.env) ?? { url: product.databaseUrl } },
        });
        try {
          const { rate, delays } = await measureProduct(product, notify);
          const bare =
            broker && percentiles('bare', await measureBare(broker, server.env, notify, rate));
          table[name] = {
            'events /s': Math.round(rate),
            ...percentiles('Orrery', delays),
            ...bare,
          };
        } finally {
          await notify.close();
        }
      },
      { ORRERY_BROKER: name, ...server?.env },
    );
  } finally {
    await server?.stop();
  }
}
console.log(`latency: commit to consumer, over ${SECONDS} s at half the sustained rate`);
console.table(table);
