import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { billingService } from '../e2e/billing-service.js';
import { mainJob } from '../e2e/main-job.js';
import { startServer } from '../infra/index.mjs';
import { sql } from '../support/database.js';
import { runOrrery, SHAPES, startOrrery } from '../support/orrery.js';
import { applyModule } from '../support/records.js';

/** The whole product on one real broker. Gives the function that makes a deployment's settings. */
export function productOn(broker) {
  let server;
  let deployments = 0;
  const settings = () => ({
    ...server.env,
    ORRERY_BROKER: broker,
    ORRERY_TOPIC_PREFIX: `run${deployments++}`,
  });

  beforeAll(async () => {
    server = await startServer(broker);
  }, 600_000);
  afterAll(() => server?.stop());

  describe.each(SHAPES)('the main job, %s', (_, args) => {
    mainJob(() => ({ args, env: settings() }));
  });

  describe('the billing example', () => {
    billingService(async () => settings());
  });

  test('orrery doctor reaches the broker', async () => {
    const { code, stdout } = await runOrrery(['doctor', '--json'], settings());
    expect(JSON.parse(stdout).checks).toContainEqual({
      name: `broker ${broker}`,
      status: 'ok',
      detail: 'Connected',
    });
    expect(code).toBe(0);
  });

  test('a broker that is away blocks no start and no write, and gets every event afterwards', async () => {
    const orrery = await startOrrery({ env: settings() });
    onTestFinished(() => orrery.stop());
    const admin = await orrery.signIn();
    const { Note } = await applyModule(admin, {
      name: 'notes',
      models: { Note: { fields: { n: { type: 'integer' } } } },
    });
    const { id } = await Note.create({ n: 0 });
    const waiting = async () => (await sql(orrery.databaseUrl, 'SELECT FROM data.outbox')).length;
    const notifyHealth = async () => (await orrery.anonymous.must('GET', '/readyz')).notify;
    await expect.poll(waiting, { timeout: 60_000 }).toBe(0);
    await expect.poll(notifyHealth, { timeout: 60_000 }).toMatchObject({ ok: true });

    await server.kill();
    try {
      for (let n = 1; n <= 10; n++) await Note.update(id, { n });
      await orrery.restart();
      for (let n = 11; n <= 20; n++) await Note.update(id, { n });
      await admin.must('POST', '/api/events/notes.news', { tag: 'sent', data: {} });
      expect([await waiting(), (await notifyHealth()).ok]).toEqual([21, false]);
    } finally {
      await server.restart();
    }

    await expect.poll(waiting, { timeout: 120_000 }).toBe(0);
    const stream = await admin.stream('notes.Note', { from: 'earliest' });
    const heard = () => [...new Set(stream.events.map(({ data }) => data.record.n))];
    await expect.poll(heard, { timeout: 60_000 }).toEqual(Array.from({ length: 21 }, (_, n) => n));
  }, 360_000);

  return settings;
}
