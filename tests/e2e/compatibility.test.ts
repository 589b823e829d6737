import { cp, mkdtemp, readFile, rm } from 'node:fs/promises';
import { existsSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createNotify } from '@orrery/notify';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { digestOf, INSTANCES, ORDERS, PASSWORD, SETTINGS } from '../compatibility/fill-store.js';
import { currentDocuments, documentBreaks, RELEASED, SHOP } from '../compatibility/surface.js';
import { apiAt } from '../support/api.js';
import { createDatabase, sql } from '../support/database.js';
import { startOrrery } from '../support/orrery.js';
import { download } from '../support/transfer.js';
import { workflowOf } from '../support/workflows.js';

const FIXTURES = readdirSync(join(RELEASED, 'stored'));

/** Sessions, jobs and events expire. So their deadlines are moved on, as if the product had just stopped. */
async function restore(folder, seconds) {
  const url = await createDatabase();
  await sql(url, await readFile(join(folder, 'database.sql'), 'utf8'));
  const columns = await sql(
    url,
    `SELECT format('UPDATE %I.%I SET %3$I = %3$I + make_interval(secs => ${seconds})', table_schema, table_name, column_name) AS move
     FROM information_schema.columns
     WHERE data_type = 'timestamp with time zone'
       AND (table_schema = 'notify' OR column_name IN ('expires_at', 'due_at', 'finished_at'))`,
  );
  await sql(url, columns.map(({ move }) => move).join(';'));
  return url;
}

describe.each(FIXTURES)('the stored fixture %s', (name) => {
  const folder = join(RELEASED, 'stored', name);
  let orrery, admin, clerk, stored, seconds, dataDir;

  /** Matches a time as it was stored, or as `restore` moved it. */
  const withTimes = (body) =>
    JSON.parse(JSON.stringify(body), (_, value) =>
      typeof value === 'string' && /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value)
        ? expect.toBeOneOf([value, new Date(Date.parse(value) + seconds * 1000).toISOString()])
        : value,
    );

  beforeAll(async () => {
    stored = JSON.parse(await readFile(join(folder, 'expected.json'), 'utf8'));
    seconds = Math.floor((Date.now() - Date.parse(stored.recordedAt)) / 1000);
    dataDir = await mkdtemp(join(tmpdir(), 'orrery-fixture-'));
    if (existsSync(join(folder, 'files')))
      await cp(join(folder, 'files'), join(dataDir, 'files'), { recursive: true });
    const database = await restore(folder, seconds);
    orrery = await startOrrery({
      env: { ...SETTINGS, ORRERY_DATABASE_URL: database, ORRERY_DATA_DIR: dataDir },
    });
    admin = await orrery.signIn();
    clerk = await orrery.anonymous.signIn('clerk', PASSWORD);
  });
  afterAll(async () => {
    await orrery?.stop();
    await rm(dataDir, { recursive: true, force: true });
  });

  test('gives each stored session and key what it gave before, and perhaps more', async () => {
    for (const { caller, path, body } of stored.answers) {
      const answer = await apiAt(orrery.url, stored.tokens[caller]).must('GET', path);
      expect(answer, `${path} as ${caller}`).toMatchObject(withTimes(body));
    }
    for (const [path, digest] of Object.entries(stored.downloads))
      expect(digestOf((await download(admin, path)).bytes), path).toBe(digest);
  });

  test('still hides and refuses what it did', async () => {
    expect((await apiAt(orrery.url, stored.revokedKey).get(ORDERS)).status).toBe(401);
    expect((await clerk.get('/api/records/shop.Customer?fields=iban')).status).toBe(403);
    expect((await admin.post('/api/records/shop.Tag', { name: 'rush' })).status).toBe(409);
  });

  test('delivers what a group had not read, and what had not left the outbox', async () => {
    const brokers = { embedded: { url: orrery.databaseUrl } };
    const notify = await createNotify({ service: 'ledger', brokers });
    onTestFinished(() => notify.close());
    const events = [];
    const consume = ({ body }) => events.push(JSON.parse(body));
    await notify.listen({ topic: 'shop.Order', consumerType: 'orderly' }, { consume });

    await expect.poll(() => events.length).toBe(stored.unread.length + stored.unsent.length);
    expect(events).toEqual(expect.arrayContaining(stored.unread));
    const late = events.filter(({ subject }) => subject === stored.unsent[0].id);
    expect(late.map(({ data }) => data.record)).toEqual(stored.unsent);
    expect((await workflowOf(admin, 'shop.checkout').of(late[0].subject)).state).toBe('running');
  });

  test('takes its waiting instances to their end', async () => {
    await clerk.must('POST', `/api/tasks/${stored.atTask.taskId}/approve`, {});
    for (const { recordId, instanceId } of [stored.atWait, stored.atTask]) {
      await admin.must('POST', '/api/events/bank', { tag: 'received', key: recordId, data: {} });
      await expect
        .poll(async () => (await admin.must('GET', `${INSTANCES}/${instanceId}`)).state)
        .toBe('completed');
      expect((await admin.must('GET', `${ORDERS}/${recordId}`)).status).toBe('paid');
    }
  });

  test('goes on from its sequence, its idempotency keys and its deleted records', async () => {
    const again = { 'idempotency-key': 'first order' };
    expect((await admin.must('POST', ORDERS, stored.repeatable, again)).id).toBe(stored.editedId);
    const last = Number(stored.unsent[0].number.slice(1));
    const next = await admin.must('POST', ORDERS, { price: 1 });
    expect(Number(next.number.slice(1))).toBeGreaterThan(last);
    expect((await admin.post(`${ORDERS}/${stored.deletedId}/restore`)).status).toBe(200);
  });

  test('needs no migration for its own module, and breaks no released route, event or command', async () => {
    const yaml = { 'content-type': 'application/yaml' };
    expect((await admin.must('PUT', '/api/modules/shop', SHOP, yaml)).sql).toEqual([]);
    expect(documentBreaks(await currentDocuments(admin))).toEqual([]);
  });
});
