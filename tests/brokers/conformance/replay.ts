import type { Capabilities } from '@orrery/notify';
import { distinct, type Scene, type SceneTest } from './scene.js';

/** Some brokers index their history by the second. */
async function momentBetweenMessages(s: Scene) {
  const moment = Date.now() + 1100;
  await s.until(() => Date.now() > moment + 1100);
  return new Date(moment);
}

const orderly = { consumerType: 'orderly' };

export function replay(test: SceneTest, capabilities: Capabilities) {
  const sender = (notify) => (payload) => notify.producer().sendOrderly('trade', 'a', payload, 'k');

  test('a new group starts at the latest message, and an old one where it stopped', async (s) => {
    const notify = await s.notify();
    const send = sender(notify);
    await send('before');
    const first = await s.record(notify, orderly);
    await send('after');
    await first.sees('after');
    await first.subscription.close();
    await send('meanwhile');
    const startFrom = capabilities.replay ? 'earliest' : 'latest';
    const second = await s.record(notify, { ...orderly, startFrom });
    await second.sees('meanwhile');
    s.expect([first.payloads, second.payloads]).toEqual([['after'], ['meanwhile']]);
  });

  test('without createTopology, a missing group is named, and an existing one works', async (s) => {
    const [operator, strict] = [await s.notify(), await s.notify({ createTopology: false })];
    const groups = [{ topic: 'trade', group: 'billing' }];
    s.expect(JSON.stringify(strict.topology({ groups }))).toContain('billing');
    await (await s.record(operator, {})).subscription.close();
    await s.expect(s.record(strict, { group: 'absent' })).rejects.toMatchObject({
      code: 'topology_missing',
      message: s.expect.stringContaining('absent'),
    });
    const heard = await s.record(strict, {});
    await strict.producer().send('trade', 'created', 1);
    await heard.sees(1);
  });

  if (!capabilities.replay) {
    test('replay is refused clearly', async (s) => {
      const notify = await s.notify();
      const refusal = { code: 'unsupported' };
      await s.expect(s.record(notify, { startFrom: 'earliest' })).rejects.toMatchObject(refusal);
      const rewind = notify.rewind({ topic: 'trade', group: 'billing', to: 'earliest' });
      await s.expect(rewind).rejects.toMatchObject(refusal);
    });
    return;
  }

  for (const consumerType of ['orderly', 'broadcast']) {
    test(`a new listener (${consumerType}) starts from the earliest message or a time`, async (s) => {
      const notify = await s.notify();
      const send = sender(notify);
      await send('old');
      const moment = await momentBetweenMessages(s);
      await send('new');
      const [all, recent] = await Promise.all([
        s.record(notify, { consumerType, group: 'all', startFrom: 'earliest' }),
        s.record(notify, { consumerType, group: 'recent', startFrom: moment }),
      ]);
      await send('live');
      await Promise.all([all.sees('live'), recent.sees('live')]);
      s.expect(distinct(all.payloads)).toEqual(['old', 'new', 'live']);
      s.expect(distinct(recent.payloads)).toEqual(['new', 'live']);
    });
  }

  test('a group is rewound to a time, and no other group is', async (s) => {
    const notify = await s.notify();
    const send = sender(notify);
    const [heard, audit] = await Promise.all([
      s.record(notify, orderly),
      s.record(notify, { ...orderly, group: 'audit' }),
    ]);
    await send('old');
    const to = await momentBetweenMessages(s);
    await send('new');
    await heard.sees('new');
    const operator = capabilities.liveRewind ? await s.notify({ service: 'cli' }) : notify;
    await operator.rewind({ topic: 'trade', group: 'billing', to });
    await s.until(() => heard.payloads.length > 2);
    await send('sentinel');
    await Promise.all([heard.sees('sentinel'), audit.sees('sentinel')]);
    s.expect(distinct(heard.payloads.slice(2))).toEqual(['new', 'sentinel']);
    s.expect(audit.payloads).toEqual(['old', 'new', 'sentinel']);
    const unknown = notify.rewind({ topic: 'trade', group: 'nobody', to });
    await s.expect(unknown).rejects.toMatchObject({ code: 'not_found' });
  });
}
