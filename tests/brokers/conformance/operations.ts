import type { Capabilities } from '@orrery/notify';
import { Registry } from 'prom-client';
import type { Harness } from './harness.js';
import { keyed, sorted, range, type Scene, type SceneTest } from './scene.js';

/** A Notify with metrics, and the way to read one of the group's figures. */
async function metered(s: Scene, overrides = {}) {
  const registry = new Registry();
  const notify = await s.notify({ metrics: { registry }, ...overrides });
  const samples = async (name) =>
    (await registry.getSingleMetric(name).get()).values.filter(
      ({ labels }) =>
        labels.messaging_consumer_group_name === 'billing' &&
        labels.messaging_destination_name === 'trade',
    );
  return { notify, samples, figure: async (name) => (await samples(name))[0]?.value };
}

/** What an operator sees and does. */
export function operations(test: SceneTest, harness: Harness, capabilities: Capabilities) {
  if (capabilities.backlog) {
    test('the backlog of a group with no members is reported, until it is consumed', async (s) => {
      const { notify, figure } = await metered(s);
      await (await s.record(notify, {})).subscription.close();
      const sentAt = Date.now();
      await notify.producer().sendBatch(keyed(7, 1));
      await s.until(async () => (await figure('orrery_consumer_ready_messages')) === 7);

      const age = () => figure('orrery_consumer_oldest_ready_age_seconds');
      if (harness.options.brokers?.rabbitmq) {
        s.expect(await age()).toBeUndefined();
      } else {
        await s.until(async () => (await age()) > 1);
        s.expect(await age()).toBeLessThan((Date.now() - sentAt) / 1000 + 1);
      }
      s.expect(await figure('orrery_consumer_inflight_messages')).toBeUndefined();

      await (await s.record(notify, {})).count(7);
      await s.until(async () => (await figure('orrery_consumer_ready_messages')) === 0);
    });
  }

  test('consumed messages are counted by how they were sent', async (s) => {
    const { notify, samples } = await metered(s, { database: { url: harness.databaseUrl } });
    const heard = await s.record(notify, {});
    notify.transactionListener('ledger', {
      topics: ['trade'],
      execute: () => 'commit',
      check: () => 'commit',
    });
    const producer = notify.producer();
    await producer.send('trade', 'paid', 0);
    await producer.sendOrderly('trade', 'paid', 1, 'k');
    await producer.send('trade', 'paid', 2, { delay: 100 });
    await producer.sendTx('trade', 'paid', 'ledger', 3);
    await heard.count(4);
    for (const name of [
      'messaging_client_consumed_messages_total',
      'orrery_consumer_received_bytes_total',
    ]) {
      const types = (await samples(name)).map(({ labels }) => labels.message_type);
      s.expect(types.sort()).toEqual(['delayed', 'normal', 'ordered', 'transaction']);
    }
  });

  test('a listener that starts paused makes its group, and takes nothing until it resumes', async (s) => {
    const [idle, live] = [await s.notify(), await s.notify()];
    const paused = await s.record(idle, { paused: true });
    await live.producer().sendBatch(keyed(1, 10));
    const other = await s.record(live, {});
    await other.count(10);
    s.expect(paused.payloads).toEqual([]);
    s.expect(idle.health().consumers).toMatchObject([{ state: 'paused' }]);

    await other.subscription.close();
    await live.producer().sendBatch(keyed(1, 5, 10));
    paused.subscription.resume();
    const later = () => sorted(new Set(paused.payloads.filter((n) => n >= 10)));
    await s.until(() => later().length === 5);
    s.expect(later()).toEqual(range(15).slice(10));
  });
}
