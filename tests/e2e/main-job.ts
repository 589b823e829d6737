import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startOrrery } from '../support/orrery.js';
import { recordsOf, refusal } from '../support/records.js';
import { decide, workflowOf } from '../support/workflows.js';

const MODULE = readFileSync(new URL('./fixtures/shop.yaml', import.meta.url), 'utf8');
const YAML = { 'content-type': 'application/yaml' };

/** The main job, as a user does it. It runs in each shape and on each broker. */
export function mainJob(options, start = startOrrery) {
  let orrery, admin, customers, orders;

  beforeAll(async () => {
    orrery = await start(await options());
    admin = await orrery.signIn();
    [customers, orders] = [recordsOf(admin, 'shop.Customer'), recordsOf(admin, 'shop.Order')];
  });
  afterAll(() => orrery?.stop());

  test('nothing but sign-in and health is open without a token', async () => {
    const statusOf = async (path) => (await orrery.anonymous.get(path)).status;
    const closed = [
      '/api/modules',
      '/api/records/shop.Order',
      '/api/events/shop.Order/stream',
      '/openapi.json',
      '/metrics',
    ];
    expect(await Promise.all(closed.map(statusOf))).toEqual(closed.map(() => 401));
    expect(await Promise.all(['/healthz', '/readyz'].map(statusOf))).toEqual([200, 200]);
  });

  test('a module gets its tables once, and is announced', async () => {
    const stream = await admin.stream('system.modules', { channel: 'system' });
    const first = await admin.put('/api/modules/shop', MODULE, YAML);
    expect(first.body).toMatchObject({ revision: 1, changed: true });
    expect(first.body.changes).toContainEqual({
      kind: 'createModel',
      target: 'shop.Order',
      destructive: false,
    });

    const again = await admin.put('/api/modules/shop', MODULE, YAML);
    expect(again.body).toEqual({ revision: 1, changed: false, changes: [], sql: [] });
    expect((await admin.get('/api/modules/shop/revisions')).body.items).toHaveLength(1);
    await expect
      .poll(() => stream.events)
      .toMatchObject([{ type: 'system.modules.applied', data: { module: 'shop', revision: 1 } }]);
    stream.close();
  });

  test('each change of a record becomes an event', async () => {
    const stream = await admin.stream('shop.Order');
    const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';
    const body = '{"number":"A-1","total":12345678901234567890.12}';
    const { body: created } = await orders.try.create(body, {
      traceparent: `00-${traceId}-00f067aa0ba902b7-01`,
    });
    expect(created).toMatchObject({ version: 1, status: 'open', total: '12345678901234567890.12' });

    const updated = await orders.update(created.id, { status: 'paid', number: 'A-1', version: 1 });
    expect(refusal(await orders.try.update(created.id, { status: 'open', version: 1 }))).toEqual([
      '409',
      'version_conflict',
    ]);
    await orders.remove(created.id);
    expect((await orders.try.read(created.id)).status).toBe(404);

    await expect
      .poll(() => stream.events.map(({ type, data }) => [type, data]))
      .toEqual([
        ['shop.Order.created', { record: created }],
        ['shop.Order.updated', { record: updated, previous: { status: 'open' } }],
        ['shop.Order.deleted', { record: updated }],
      ]);
    expect(stream.events[0]).toMatchObject({
      specversion: '1.0',
      source: '/orrery/data',
      subject: created.id,
      partitionkey: created.id,
      datacontenttype: 'application/json',
      tenant: 'default',
      actor: created.createdBy,
      traceparent: expect.stringContaining(traceId),
    });
    stream.close();
  });

  test('records are filtered, sorted, paged and expanded', async () => {
    const customer = await customers.create({ name: 'Acme' });
    await orders.createMany(
      [30, 10, 20, 40].map((total) => ({ number: `B-${total}`, total, customerId: customer.id })),
    );

    const found = await orders.pages({
      filter: 'total<40;customer.name==Acme',
      sort: '-total',
      limit: 2,
      expand: 'customer',
    });
    expect(found.map((order) => [order.total, order.customer.name])).toEqual([
      ['30.00', 'Acme'],
      ['20.00', 'Acme'],
      ['10.00', 'Acme'],
    ]);
    expect((await customers.read(customer.id, { expand: 'orders' })).orders).toHaveLength(4);
  });

  test("one record's events arrive in order, however many write at once", async () => {
    const stream = await admin.stream('shop.Order');
    const made = await orders.createMany(
      ['C-1', 'C-2', 'C-3'].map((number) => ({ number, total: 0 })),
    );
    await Promise.all(
      made.flatMap(({ id }) =>
        Array.from({ length: 20 }, (_, index) => orders.update(id, { total: index + 1 })),
      ),
    );

    const versionsOf = ({ id }) =>
      stream.events.filter(({ subject }) => subject === id).map(({ data }) => data.record.version);
    const inOrder = Array.from({ length: 21 }, (_, index) => index + 1);
    await expect.poll(() => made.map(versionsOf)).toEqual([inOrder, inOrder, inOrder]);
    stream.close();
  });

  test('a write that is refused leaves no record and no event', async () => {
    const stream = await admin.stream('shop.Order');
    const twice = ['D-1', 'D-2', 'D-1'].map((number) => ({ number, total: 1 }));
    expect(refusal(await orders.try.create(twice))).toEqual(['409', '2 number unique']);
    await orders.create({ number: 'D-last', total: 1 });

    const numbers = () =>
      stream.events
        .map(({ data }) => data.record.number)
        .filter((number) => number.startsWith('D'));
    await expect.poll(numbers).toEqual(['D-last']);
    expect(await orders.pluck('number', 'number==D*')).toEqual(['D-last']);
    stream.close();
  });

  test('an action runs, and its event moves a workflow through an approval', async () => {
    const [{ id }, review] = [
      await orders.create({ number: 'E-1', total: 5 }),
      workflowOf(admin, 'shop.review'),
    ];
    await admin.must('POST', '/api/actions/shop.Order/dispute', { ids: [id] });
    const instance = await review.of(id);
    await decide(admin, instance, 'approve');
    await review.reaches(instance, 'completed');
    expect(await orders.read(id)).toMatchObject({ status: 'refunded', version: 3 });
  }, 120_000);

  test('an event published over HTTP reaches a stream', async () => {
    const stream = await admin.stream('billing.reminders');
    const sent = await admin.post(
      '/api/events/billing.reminders',
      '{"tag":"due","key":"k","data":{"n":12345678901234567890}}',
    );
    expect(sent.status).toBe(202);
    await expect
      .poll(() => stream.events)
      .toMatchObject([{ id: sent.body.id, type: 'billing.reminders.due', partitionkey: 'k' }]);
    expect(stream.texts[0]).toContain('{"n":12345678901234567890}');
    stream.close();
  });
}
