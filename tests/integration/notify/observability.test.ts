import { trace } from '@opentelemetry/api';
import { Registry } from 'prom-client';
import { gate } from '../../brokers/conformance/scene.js';
import { test } from './embedded-scene.js';

test('the four interceptors run around each send and each attempt', async (s) => {
  const calls = [];
  const interceptor = {
    async beforeSend(message) {
      if (message.tag === 'secret') throw new Error('forbidden');
      message.headers.region = 'eu';
    },
    afterSend: ({ tag }, error) => void calls.push(`sent ${tag} ${error?.message}`),
    beforeConsume: ({ attempt }) => void calls.push(`before ${attempt}`),
    afterConsume({ attempt }, error) {
      calls.push(`after ${attempt} ${error?.message}`);
      throw new Error('only logged');
    },
  };
  const notify = await s.notify({ interceptors: [interceptor] });
  await s.expect(notify.producer().send('trade', 'secret', 1)).rejects.toThrow('forbidden');
  await notify.producer().send('trade', 'paid', 1);
  const options = { startFrom: 'earliest', where: "region = 'eu'", retry: { delays: [0] } };
  const heard = await s.record(notify, options, ({ attempt }) => {
    if (attempt === 1) throw new Error('busy');
  });
  await heard.count(1);
  await notify.close();
  s.expect(calls).toEqual([
    'sent secret forbidden',
    'sent paid undefined',
    'before 1',
    'after 1 busy',
    'before 2',
    'after 2 undefined',
  ]);
});

test('metrics count what is sent, consumed, retried, buried and waiting', async (s) => {
  const registry = new Registry();
  const figure = async (name, labels = '') => {
    const lines = (await registry.metrics()).split('\n');
    const line = lines.find((each) => each.startsWith(`${name}{`) && each.includes(labels));
    return line && Number(line.split(' ').at(-1));
  };
  const pool = s.pool();
  const sender = await s.notify({ service: 'data', metrics: { registry } });
  const notify = await s.notify({ metrics: { registry } });
  const finish = gate();
  await s.record(notify, { retry: { delays: [0] }, concurrency: 1 }, ({ tag }) => {
    if (tag === 'bad') throw new Error('no');
    return finish.opened;
  });
  await sender.producer().send('trade', 'bad', 1, { key: 'k' });
  await s.until(async () => (await figure('orrery_consumer_dead_letters_total')) === 1);
  const outbox = await sender.openOutbox({ pool, schema: s.prefix });
  for (const payload of [1, 2]) await outbox.add(pool, { topic: 'trade', tag: 'slow', payload });
  await pool.query(`INSERT INTO ${s.prefix}.outbox (channel, id, topic, tag, body)
                    VALUES ('no channel', 'x', 'trade', 'paid', '1')`);

  const expected = [
    ['messaging_client_sent_messages_total', 'message_type="ordered"', 1],
    ['messaging_client_sent_messages_total', 'message_type="normal"', 2],
    ['messaging_client_consumed_messages_total', '"billing",message_type="ordered"', 2],
    ['messaging_client_consumed_messages_total', '"billing",message_type="normal"', 1],
    ['messaging_process_duration_seconds_count', 'outcome="error"', 2],
    ['orrery_consumer_retries_total', 'messaging_destination_name="trade"', 1],
    ['orrery_consumer_inflight_messages', 'service="shop"', 2],
    ['orrery_consumer_buffered_messages', 'messaging_system="embedded"', 1],
    ['orrery_outbox_pending_messages', 'channel="no channel"', 1],
    ['orrery_outbox_pending_messages', 'channel="biz"', 0],
  ];
  const read = () => Promise.all(expected.map(async ([n, l]) => [n, l, await figure(n, l)]));
  await s.expect.poll(read).toEqual(expected);
  finish.open();
  await s.until(async () => (await figure('orrery_consumer_ready_messages')) === 0);
  await Promise.all([sender.close(), notify.close()]);
  s.expect(await figure('orrery_consumer_ready_messages')).toBeUndefined();
});

test('topics past the thousandth are counted under one label', async (s) => {
  const registry = new Registry();
  const notify = await s.notify({ metrics: { registry } });
  const messages = Array.from({ length: 1005 }, (_, n) => ({
    topic: `t${n}`,
    tag: 'a',
    payload: n,
  }));
  await notify.producer().sendBatch(messages);
  const { values } = await registry.getSingleMetric('messaging_client_sent_messages_total').get();
  s.expect(values).toHaveLength(1001);
  s.expect(values.at(-1)).toMatchObject({
    value: 5,
    labels: { messaging_destination_name: '_other' },
  });
});

test('messages that a filter rejects are counted', async (s) => {
  const registry = new Registry();
  const notify = await s.notify({ metrics: { registry } });
  const heard = await s.record(notify, { tags: 'paid', consumerType: 'orderly' });
  for (const tag of ['created', 'created', 'paid'])
    await notify.producer().sendOrderly('trade', tag, tag, 'k');
  await heard.sees('paid');
  s.expect(await registry.metrics()).toMatch(/^orrery_consumer_filtered_total\{.*\} 2$/m);
});

test('one trace runs from the sender’s caller to the consumer', async (s) => {
  const spans = [];
  const startSpan = (name, _, context) => {
    const parent = trace.getSpanContext(context);
    const ids = { ...parent, spanId: String(spans.length + 1).repeat(16) };
    const span = { name, traceId: ids.traceId, parent: parent.spanId };
    spans.push(span);
    return {
      spanContext: () => ids,
      setAttributes() {},
      setStatus: ({ message }) => (span.error = message),
      end: () => (span.ended = true),
    };
  };
  trace.setGlobalTracerProvider({ getTracer: () => ({ startSpan }) });
  s.onEnd(() => trace.disable());
  const notify = await s.notify();
  await s.record(notify, { consumerType: 'broadcast' }, () => Promise.reject(new Error('no')));
  const [traceId, caller] = ['a'.repeat(32), 'b'.repeat(16)];
  const extensions = { traceparent: `00-${traceId}-${caller}-01` };
  await notify.producer().send('trade', 'paid', 1, { extensions });
  await s.until(() => spans[1]?.ended);
  s.expect(spans).toEqual([
    { name: 'send trade', traceId, parent: caller, ended: true },
    { name: 'process trade', traceId, parent: '1'.repeat(16), ended: true, error: 'no' },
  ]);
});
