import pg from 'pg';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { sql } from '../../support/database.js';
import { runOrrery, startOrrery } from '../../support/orrery.js';
import { startOwnPostgres } from '../../support/own-postgres.js';
import { userWith } from '../../support/people.js';
import { freePortRange } from '../../support/ports.js';
import { applyModule, recordsOf } from '../../support/records.js';
import { statementLog } from './statements.js';

const [primary, east] = await Promise.all([startOwnPostgres(), startOwnPostgres()]);
const [[first, second], [eastReplica]] = await Promise.all([
  primary.addReplicas(2),
  east.addReplicas(1),
]);
const orrery = await startOrrery({
  env: {
    ORRERY_DATABASE_URL: primary.url,
    ORRERY_DATABASE_REPLICA_URLS: [first.url, second.url].join(),
    ORRERY_DATA_SOURCES: `east=${east.url},east=${eastReplica.url}`,
    ORRERY_REPLICA_MAX_LAG: '3',
    ORRERY_LOG_STATEMENTS: 'true',
  },
});
afterAll(async () => {
  await orrery.stop();
  await Promise.all([primary, first, second, east, eastReplica].map((server) => server.stop()));
});

const admin = await orrery.signIn();
const statementsOf = await statementLog(orrery, admin);
const fields = { name: { type: 'string' } };
const { Note, Far } = await applyModule(admin, {
  name: 'copy',
  models: {
    Note: { fields },
    Far: {
      dataSource: 'east',
      fields: { ...fields, note: { type: 'many2one', target: 'Note', foreignKey: false } },
    },
  },
});
const reader = recordsOf(
  await userWith(admin, [{ model: 'copy.Note', operations: ['read'] }]),
  'copy.Note',
);

const NAMES = new Map(
  Object.entries({ first, second, eastReplica }).map(([name, { url }]) => [
    new URL(url).host,
    name,
  ]),
);
/** Who serves four reads in a row. */
async function servers(records) {
  const statements = await statementsOf(async () => {
    for (let count = 0; count < 4; count++) await records.list();
  });
  return statements.map(({ replica }) => NAMES.get(replica) ?? 'primary').sort();
}
const BOTH = ['first', 'first', 'second', 'second'];
const only = (name) => Array(4).fill(name);

async function pauseReplay(...replicas) {
  const resume = () =>
    Promise.all(replicas.map(({ url }) => sql(url, 'SELECT pg_wal_replay_resume()')));
  onTestFinished(resume);
  for (const { url } of replicas) {
    await sql(url, 'SELECT pg_wal_replay_pause()');
    await expect
      .poll(() => sql(url, 'SELECT pg_get_wal_replay_pause_state() AS state'))
      .toEqual([{ state: 'paused' }]);
  }
}

test("reads go round the replicas, a data source's to its own, and those of a write stay in its transaction", async () => {
  await expect.poll(() => servers(Note)).toEqual(BOTH);
  await expect.poll(() => servers(Far)).toEqual(only('eastReplica'));
  const upsert = { op: 'upsert', model: 'copy.Note', by: ['name'], data: { name: 'a' } };
  const statements = await statementsOf(() =>
    admin.must('POST', '/api/batch', { operations: [upsert] }),
  );
  expect(new Set(statements.map(({ replica }) => replica))).toEqual(new Set([undefined]));
});

test('a caller reads their own write in any process, while the replicas lack it', async () => {
  const other = await startOrrery({ env: orrery.shared });
  onTestFinished(() => other.stop());
  const elsewhere = recordsOf(await other.signIn(), 'copy.Note');
  await expect.poll(async () => (await elsewhere.list(), other.output())).toContain('"replica"');

  await pauseReplay(first, second);
  const { id } = await Note.create({ name: 'mine' });
  expect([await elsewhere.read(id), await Note.read(id)]).toMatchObject([{ id }, { id }]);
  expect(await sql(first.url, 'SELECT FROM data.copy__note WHERE id = $1', [id])).toEqual([]);
});

test('a replica that lags is skipped, even for a caller who has written nothing', async () => {
  await expect.poll(() => servers(reader)).toEqual(BOTH);
  await pauseReplay(first);
  await Note.create({ name: 'later' });
  await expect.poll(() => servers(reader)).toEqual(only('second'));
  await expect.poll(orrery.metrics).toContain('current_replicas{data_source="main"} 1\n');
});

test('a replica that stalls or dies fails no read, and serves again when it is back', async () => {
  await expect.poll(() => servers(reader)).toEqual(BOTH);
  first.stall();
  await second.kill();
  await servers(reader);
  await expect.poll(() => servers(reader)).toEqual(only('primary'));
  first.stall(false);
  await second.restart();
  await expect.poll(() => servers(reader)).toEqual(BOTH);
});

test('a service that loses its database while starting says so in one line', async () => {
  const blocker = new pg.Client(primary.url);
  await blocker.connect();
  onTestFinished(() => blocker.end());
  // Only a service that is starting touches this table, once its database is open.
  await blocker.query('BEGIN; LOCK data.server');
  const exited = runOrrery(['serve', 'data'], {
    ...orrery.shared,
    ORRERY_PORT: String(await freePortRange()),
  });
  const cut =
    "SELECT pg_terminate_backend(pid) FROM pg_locks WHERE relation = 'data.server'::regclass AND NOT granted";
  await expect.poll(() => sql(primary.url, cut), { timeout: 50_000 }).toHaveLength(1);
  expect(await exited).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^orrery: Lost the database while starting: .*\n$/),
  });
});

test('after a failover every service finds the new primary, and shuns the old one when it returns', async () => {
  const before = await Note.create({ name: 'before' });
  for (const { url } of [first])
    await expect
      .poll(() => sql(url, 'SELECT FROM data.copy__note WHERE id = $1', [before.id]))
      .toHaveLength(1);
  await Promise.all([primary.kill(), east.kill()]);
  expect((await Note.try.create({ name: 'lost' })).status).toBe(503);
  for (const { url } of [first, eastReplica]) await sql(url, 'SELECT pg_promote()');

  const signedIn = await expect
    .poll(() => orrery.signIn())
    .toBeDefined()
    .then(() => orrery.signIn());
  const stream = await signedIn.stream('copy.Note');
  onTestFinished(stream.close);
  await primary.restart();
  for (const records of [Note, Far])
    await expect.poll(async () => (await records.try.create({ name: 'after' })).status).toBe(201);
  expect(await Note.pluck('name', 'name=in=(before,after,lost)')).toEqual(['before', 'after']);
  expect(await sql(first.url, "SELECT FROM data.copy__note WHERE name = 'after'")).toHaveLength(1);
  await expect.poll(() => stream.events.map(({ data }) => data.record.name)).toContain('after');

  const [{ id: noteId }] = await Note.list({ filter: 'name==after' });
  await expect.poll(async () => (await Far.try.create({ noteId })).status).toBe(201);
});
