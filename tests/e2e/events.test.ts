import { Parser } from '@asyncapi/parser';
import { Validator } from '@seriousme/openapi-schema-validator';
import { createNotify, NonRetryableError } from '@orrery/notify';
import { afterAll, expect, test } from 'vitest';
import { spawnOrrery } from '../support/orrery.js';
import { newTenant, userWith } from '../support/people.js';
import { productForFile } from '../support/product.js';
import { recordsOf, refusal } from '../support/records.js';

const { orrery, admin } = await productForFile({ args: ['start', '--example'] });
const notify = await createNotify({
  service: 'witness',
  brokers: { embedded: { url: orrery.databaseUrl } },
});
afterAll(() => notify.close());
const json = async (...command) => JSON.parse((await orrery.run([...command, '--json'])).stdout);

test('`events tail` prints a change as it happens', async () => {
  const tail = spawnOrrery(
    ['events', 'tail', 'expenses.*', '--tags', 'updated', '--count', '1'],
    orrery.env,
    orrery.folder,
  );
  await expect.poll(() => tail.output.stderr).toContain('Listening');
  const Bill = recordsOf(admin, 'expenses.Bill');
  const [{ id }] = await Bill.list({ filter: 'status==draft' });
  await Bill.update(id, { status: 'submitted' });
  expect(await tail.exited).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(
      new RegExp(`expenses.Bill.updated  ${id}\\n.*"previous":\\{"status":"draft"\\}`),
    ),
  });
});

test('`events tail --from` begins with what was sent before', async () => {
  expect(
    await json('events', 'tail', 'expenses.Project', '--from', '1h', '--count', '1'),
  ).toMatchObject({ type: 'expenses.Project.created' });
});

test("`events tail` needs no channel for the services' own topics", async () => {
  expect(
    await json('events', 'tail', 'system.modules', '--from', '1h', '--count', '1'),
  ).toMatchObject({ type: 'system.modules.applied' });
});

test('`events publish` reaches a group, and `events replay` makes it hear that again', async () => {
  const heard = [];
  const listen = () =>
    notify.listen(
      { topic: 'shop.alerts', group: 'pager' },
      { consume: ({ id, tag, key, payload }) => heard.push({ id, tag, key, payload }) },
    );
  const subscription = await listen();
  const { id } = await json(
    'events',
    'publish',
    'shop.alerts',
    'low',
    '{"stock":1}',
    '--key',
    'tea',
  );
  const event = { id, tag: 'low', key: 'tea', payload: { stock: 1 } };
  await expect.poll(() => heard).toEqual([event]);

  await subscription.close();
  expect(
    await orrery.run(['events', 'replay', 'shop.alerts', '--group', 'pager', '--from', 'earliest']),
  ).toMatchObject({ code: 0 });
  await listen();
  await expect.poll(() => heard).toEqual([event, event]);
});

test('publishing needs a grant and a topic of your own, and names what is wrong', async () => {
  const user = await userWith(admin, { topics: [{ topic: 'shop.*', operations: ['publish'] }] });
  const publish = async (api, topic, body = {}) =>
    refusal(await api.post(`/api/events/${topic}`, { tag: 'sent', data: {}, ...body }));
  expect((await publish(user, 'shop.news'))[0]).toBe('202');
  await expect(user.stream('shop.news')).rejects.toThrow('403');
  expect(await publish(user, 'other.news')).toEqual(['403', 'forbidden']);
  for (const topic of ['expenses.Bill', 'system.modules', 'audit.access'])
    expect(await publish(admin, topic)).toEqual(['403', 'forbidden']);
  expect(await publish(admin, 'shop.*')).toEqual(['400', 'invalid_parameter']);
  expect(await publish(admin, 'shop.news', { tag: 'two words' })).toEqual(['422', 'tag invalid']);
  expect(await publish(admin, 'shop.news', { delay: '25h' })).toEqual(['422', 'delay invalid']);
  expect(await publish(admin, 'shop.news', { data: 'x'.repeat(4_000_000) })).toEqual([
    '413',
    'body_too_large',
  ]);

  const twice = [1, 2].map(() =>
    admin.post('/api/events/shop.news', { tag: 'once', data: 1 }, { 'idempotency-key': 'once' }),
  );
  expect(new Set((await Promise.all(twice)).map(({ body }) => body.id)).size).toBe(1);
});

test("dead letters are listed, shown, redriven and purged, each tenant's by its own administrators", async () => {
  const [handled, broken] = [[], new Set([1, 2, 3])];
  const consume = ({ payload }) => {
    if (broken.has(payload)) throw new NonRetryableError(`Cannot handle ${payload}`);
    handled.push(payload);
  };
  await notify.listen({ topic: 'shop.jobs', group: 'worker' }, { consume });
  const tenant = await newTenant(admin);
  for (const [api, data] of [
    [admin, 1],
    [admin, 2],
    [tenant, 3],
  ])
    await api.must('POST', '/api/events/shop.jobs', { tag: 'run', data });
  await expect
    .poll(async () => (await admin.get('/api/dead-letters', { allTenants: true })).body.items)
    .toHaveLength(3);

  const { items } = await json('dlq', 'list', '--group', 'worker');
  expect(items.map(({ error }) => error).sort()).toEqual(['Cannot handle 1', 'Cannot handle 2']);
  const first = items.find(({ error }) => error.endsWith('1'));
  expect((await orrery.run(['dlq', 'show', first.id])).stdout).toMatch(/group +worker[^]*"data":1/);
  expect((await tenant.post(`/api/dead-letters/${first.id}/redrive`)).status).toBe(404);
  expect((await tenant.get('/api/dead-letters', { allTenants: true })).status).toBe(403);

  broken.clear();
  expect(await json('dlq', 'redrive', first.id)).toMatchObject({ redriven: 1 });
  await expect.poll(() => handled).toEqual([1]);
  expect(await json('dlq', 'purge', '--all')).toEqual({ purged: 1 });
  expect((await tenant.get('/api/dead-letters')).body.items).toMatchObject([
    { error: 'Cannot handle 3' },
  ]);
});

test('the OpenAPI and AsyncAPI documents are valid, and type each model', async () => {
  const [openApi, asyncApi] = [
    await admin.must('GET', '/openapi.json'),
    await admin.must('GET', '/asyncapi.json'),
  ];
  expect(await new Validator().validate(structuredClone(openApi))).toEqual({ valid: true });
  expect(
    (await new Parser().validate(structuredClone(asyncApi))).filter(
      ({ severity }) => severity === 0,
    ),
  ).toEqual([]);

  expect(openApi.components.schemas['expenses.Bill.create'].required).toEqual(['title', 'amount']);
  expect(Object.keys(asyncApi.channels)).toEqual([
    'expenses.Project',
    'expenses.Bill',
    'expenses.Category',
    'expenses.Tag',
    'system.modules',
    'system.workflows',
    'audit.access',
  ]);
  const [bill] = await recordsOf(admin, 'expenses.Bill').list();
  expect(Object.keys(asyncApi.components.schemas['expenses.Bill'].properties)).toEqual(
    Object.keys(bill).filter((name) => name !== 'iban'),
  );
});

test('the AsyncAPI document shows what steps publish to those who may subscribe', async () => {
  const publish = (topic, tag) => ({ publish: { topic, tag } });
  const steps = [publish('bell.rings', 'loud'), publish('bell.rings', 'soft')];
  const service = { type: 'service', steps: [publish('bell.echoes', 'heard')], next: 'done' };
  await admin.must('PUT', '/api/modules/bell', {
    name: 'bell',
    models: { Bell: { fields: { name: { type: 'string' } }, actions: { ring: { steps } } } },
    workflows: { echo: { start: 'tell', nodes: { tell: service, done: { type: 'end' } } } },
  });
  const tagsSeenBy = async (api) =>
    Object.entries((await api.must('GET', '/asyncapi.json')).channels).flatMap(
      ([topic, { messages }]) => Object.keys(messages).map((tag) => `${topic}.${tag}`),
    );
  const rings = ['bell.rings.loud', 'bell.rings.soft'];
  expect(await tagsSeenBy(admin)).toEqual(expect.arrayContaining([...rings, 'bell.echoes.heard']));
  const topics = [
    { topic: 'bell.rings', operations: ['subscribe'] },
    { topic: 'bell.echoes', operations: ['publish'] },
  ];
  expect(await tagsSeenBy(await userWith(admin, { topics }))).toEqual(rings);
});
