import { afterAll, describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { graphqlOf } from '../../support/graphql.js';
import { assistantWith } from '../../support/mcp.js';
import { startOrrery } from '../../support/orrery.js';
import { newTenant, userWith } from '../../support/people.js';
import { productForFile } from '../../support/product.js';
import { applyModule } from '../../support/records.js';
import { apiAt } from '../../support/api.js';
import { library } from './library.js';

const { orrery, admin } = await productForFile();
const [RATE_LIMIT, IN_FLIGHT] = [20, 8];
const starting = startOrrery({
  env: { ...orrery.shared, ORRERY_RATE_LIMIT: RATE_LIMIT, ORRERY_REQUESTS_IN_FLIGHT: IN_FLIGHT },
});
const { Book, Odd_one } = await applyModule(admin, library);
/** A second replica, with tight limits. */
const replica = await starting;
afterAll(() => replica.stop());

const READING = [
  'list_models',
  'describe_model',
  'query_records',
  'get_record',
  'aggregate_records',
];
const model = 'lib.Book';

describe.each([
  ['with a handshake', { versionNegotiation: { mode: 'legacy' } }],
  ['without one', { versionNegotiation: { mode: { pin: '2026-07-28' } } }],
])('a client %s', (name, client) => {
  test('reads metadata and records and runs an action, on two replicas in turn', async () => {
    const [one, two] = await Book.createMany(
      [2, 3].map((price) => ({ title: name, price, author: { name: 'Ada' } })),
    );
    let turn = 0;
    const { call, errors } = await assistantWith(admin, ['admin'], {
      client,
      fetch: (_, init) => fetch(`${[orrery, replica][turn++ % 2].url}/mcp`, init),
    });
    await expect
      .poll(async () => (await apiAt(replica.url, admin.token).get(Book.path)).status, {
        interval: 200,
      })
      .toBe(200);

    expect((await call('list_models')).items).toContainEqual({
      name: model,
      module: 'lib',
      label: 'Book',
    });
    expect(await call('describe_model', { model })).toEqual(
      await admin.must('GET', `/api/models/${model}`),
    );
    const filter = `title=="${name}"`;
    const query = {
      model,
      filter,
      sort: 'price',
      fields: 'price,author.name',
      limit: 1,
      count: true,
    };
    const page = await call('query_records', query);
    expect(page).toMatchObject({ total: 2, items: [{ price: '2.00', author: { name: 'Ada' } }] });
    expect(
      (await call('query_records', { ...query, cursor: page.nextCursor })).items,
    ).toMatchObject([{ id: two.id }]);
    expect(await call('aggregate_records', { model, filter, select: 'sum(price)' })).toEqual({
      items: [{ group: {}, sum: { price: '5.00' } }],
    });

    const lend = { model, action: 'lend', ids: [one.id], input: { to: 'Kim' } };
    const first = await call('run_action', { ...lend, idempotencyKey: 'once' });
    expect(first).toMatchObject({ items: [{ state: 'lent' }], messages: [{ message: 'Lent' }] });
    expect(await call('run_action', { ...lend, idempotencyKey: 'once' })).toEqual(first);
    expect(await call('run_action', lend)).toEqual({ refused: 'not_applicable' });
    expect(await call('get_record', { model, id: one.id })).toMatchObject({
      note: 'Kim',
      version: 2,
    });
    expect(errors).toEqual([]);
  });
});

test('a plan tells what would change, and changes nothing', async () => {
  const { call, text } = await assistantWith(admin, ['admin']);
  const { definition, revision } = await call('get_module', { name: 'lib' });
  delete definition.models.Book.fields.price;
  for (const given of [definition, stringify(definition)]) {
    expect(await call('plan_module', { name: 'lib', definition: given })).toMatchObject({
      changes: [{ kind: 'dropField', target: 'lib.Book.price', destructive: true }],
    });
  }
  const added = { name: 'extra', models: { Note: {} } };
  expect((await call('plan_module', { name: 'extra', definition: added })).sql.join()).toContain(
    'CREATE TABLE',
  );
  expect(await call('plan_module', { name: 'extra?dryRun=false#', definition: added })).toEqual({
    refused: 'invalid_definition',
  });
  expect(
    (await text('plan_module', { name: 'lib', definition: 'name: lib\nmodles: {}' })).text,
  ).toContain('modles');
  expect((await call('list_modules')).items).toMatchObject([{ name: 'lib', revision }]);
  expect((await call('get_module_format')).properties).toHaveProperty('models');
});

test("the tools are those that the key's roles can use, until it is revoked", async () => {
  const reader = await userWith(admin, [{ model, operations: ['read'] }]);
  const lender = await userWith(admin, { actions: [`${model}/lend`] });
  const assistant = await assistantWith(admin, reader.roles);
  expect(await assistant.tools()).toEqual(READING);
  await expect(assistant.text('plan_module', { name: 'lib', definition: library })).rejects.toThrow(
    'not found',
  );

  const both = await assistantWith(admin, [...reader.roles, ...lender.roles]);
  const { id } = await Book.create({ title: 'Wanted' });
  expect(await both.tools()).toEqual([...READING, 'run_action']);
  expect(
    await both.call('run_action', { model, action: 'lend', ids: [id], input: { to: 'Kim' } }),
  ).toMatchObject({
    items: [{ updatedBy: both.id }],
  });
  const foreign = await assistantWith(await newTenant(admin), ['admin']);
  expect(await foreign.tools()).toEqual([...READING, 'run_action', 'list_modules', 'get_module']);

  await admin.must('DELETE', `/api/auth/api-keys/${assistant.id}`);
  await expect(assistant.tools()).rejects.toThrow(/unauthenticated|401|unauthorized/i);
});

test('an argument is never taken for a part of the route, and long numbers stay exact', async () => {
  const { call, text } = await assistantWith(admin, ['admin']);
  for (const name of ['..', '.', '', '../auth/users', 'lib.Book/aggregate', '\ud800'])
    expect(await call('query_records', { model: name })).toEqual({ refused: 'not_found' });
  expect(await call('get_record', { model, id: 'aggregate' })).toEqual({ refused: 'not_found' });
  expect(await call('query_records', { model, filter: 'x'.repeat(200_000) })).toEqual({
    refused: 'invalid_parameter',
  });
  expect(await text('query_records', { model, limt: 1 })).toMatchObject({
    isError: true,
    text: expect.stringContaining('limit'),
  });

  await Odd_one.create('{"json":9007199254740993}');
  expect((await text('query_records', { model: 'lib.Odd_one' })).text).toContain(
    '"json":9007199254740993',
  );
});

test('nothing stays open, and a batch is refused', async () => {
  const { client } = await assistantWith(admin, ['admin'], {
    client: { versionNegotiation: { mode: 'auto' } },
  });
  await expect(client.listen({ toolsListChanged: true })).rejects.toThrow(/limit/);
  const responses = [
    admin.get('/mcp'),
    admin.delete('/mcp'),
    admin.post('/mcp', [{}]),
    admin.post('/mcp', '{'),
  ];
  expect((await Promise.all(responses)).map(({ status }) => status)).toEqual([405, 405, 400, 400]);
});

const CALL = {
  jsonrpc: '2.0',
  id: 1,
  method: 'tools/call',
  params: { name: 'query_records', arguments: { model } },
};
describe.each([
  ['/graphql', { query: '{ lib_Book_list { total } }' }],
  ['/mcp', CALL],
])('the door of %s', (path, body) => {
  const accept = 'application/json, text/event-stream';
  const onReplica = async () =>
    apiAt(replica.url, (await userWith(admin, [{ model, operations: ['read'] }])).token);

  test('takes the cookie only from its own pages', async () => {
    const from = (origin) =>
      orrery.anonymous.post(path, body, {
        accept,
        origin,
        cookie: `orrery_session=${admin.token}`,
      });
    expect((await from('https://elsewhere.example')).body.code).toBe('cross_site_request');
    expect((await from(orrery.url)).text).toMatch(/"total"|nextCursor/);
  });

  test('limits the rate', async () => {
    const user = await onReplica();
    await expect
      .poll(async () => (await user.post(path, body, { accept })).status, { interval: 1 })
      .toBe(429);
  });

  test('sheds what there is no room for, and finishes what it lets in', async () => {
    const user = await onReplica();
    const crowd = () =>
      Promise.all(Array.from({ length: 6 }, () => user.post(path, body, { accept })));
    await expect
      .poll(
        async () =>
          [
            ...new Set(
              (await crowd()).map(({ status, text }) =>
                text.includes('overloaded') ? 'inner' : status,
              ),
            ),
          ].sort(),
        { interval: 1000 },
      )
      .toEqual([200, 503]);
    await expect.poll(async () => (await user.get(Book.path)).status, { interval: 200 }).toBe(200);
  });
});

test('each root field of an operation counts towards the rate limit', async () => {
  const user = apiAt(replica.url, (await userWith(admin, [{ model, operations: ['read'] }])).token);
  const query = `{ ${Array.from({ length: 45 }, (_, at) => `a${at}: lib_Book(id: 1) { id }`).join(' ')} }`;
  await expect
    .poll(async () => [...new Set(await graphqlOf(user).codes(query))], { interval: 1000 })
    .toEqual(['rate_limited']);
});
