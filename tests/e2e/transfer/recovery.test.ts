import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { sql } from '../../support/database.js';
import { productForFile } from '../../support/product.js';
import { countOf, DEPOT, emptyDepot } from './depot.js';

const { orrery, admin } = await productForFile({ args: ['start', DEPOT] });
const [ROWS, HELD] = [5000, 4500];
const FILE = ['code', ...Array.from({ length: ROWS }, (_, n) => `p${n}`)];

/** Starts an import that stops in its fifth batch, behind an open transaction with one of its keys. */
async function stalledImport(strategy) {
  const depot = await emptyDepot(admin);
  const blocker = new pg.Client(orrery.databaseUrl);
  await blocker.connect();
  onTestFinished(() => blocker.end());
  await blocker.query('BEGIN');
  await blocker.query(
    `INSERT INTO data.depot__part (_tenant, id, version, created_at, updated_at, created_by, updated_by, code) VALUES ($1, 1, 1, now(), now(), '', '', $2)`,
    [depot.api.code, `p${HELD}`],
  );

  const path = `/api/jobs/${(await depot.Part.start(FILE, { strategy })).body.id}`;
  const waiting =
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'";
  await expect.poll(() => sql(orrery.databaseUrl, waiting)).toHaveLength(1);
  return {
    ...depot,
    path,
    job: () => depot.api.must('GET', path),
    release: () => blocker.query('ROLLBACK'),
  };
}

const historyOf = async ({ code }) =>
  Number(
    (
      await sql(orrery.databaseUrl, 'SELECT count(*) FROM data.history WHERE tenant = $1', [code])
    )[0].count,
  );

test.each([
  ['each', 4000],
  ['allEach', 0],
])(
  'a worker that is killed under %s is replaced, and no row goes in twice',
  async (strategy, visible) => {
    const { api, Part, job, release } = await stalledImport(strategy);
    await expect
      .poll(job)
      .toMatchObject({ state: 'processing', rows: { total: 4000, imported: visible } });
    expect(await countOf(Part)).toBe(visible);

    await orrery.kill('SIGKILL');
    await release();
    await orrery.restart();
    await expect
      .poll(job, { timeout: 45_000 })
      .toMatchObject({ state: 'success', rows: { total: ROWS, imported: ROWS, failed: 0 } });
    expect([await countOf(Part), await historyOf(api)]).toEqual([ROWS, ROWS]);
  },
);

test('a worker that dies after the commit is followed by one that only reports it, cancelled or not', async () => {
  const { api, Reading } = await emptyDepot(admin);
  const { id } = await Reading.imported(['name', 'a', 'b']);
  await orrery.kill('SIGTERM');
  await sql(
    orrery.databaseUrl,
    `UPDATE import_export.files SET expires_at = now() + interval '1 day'`,
  );
  await sql(
    orrery.databaseUrl,
    `UPDATE import_export.jobs SET state = 'processing', finished_at = NULL, report = '{}', cancelling = true,
       leased_until = now() - interval '1 hour', announced_at = now() - interval '1 hour' WHERE id = $1`,
    [id],
  );
  await orrery.restart();
  await expect
    .poll(() => api.must('GET', `/api/jobs/${id}`))
    .toMatchObject({ state: 'success', rows: { imported: 2 } });
  expect(await Reading.pluck('name')).toEqual(['a', 'b']);
});

test('a cancelled import keeps nothing under `allEach`', async () => {
  const { api, Part, path, job, release } = await stalledImport('allEach');
  await api.must('POST', `${path}/cancel`);
  await expect.poll(job).toMatchObject({ state: 'cancelled', rows: { imported: 0, created: 0 } });
  await release();
  await Part.create({ code: 'p0' });
  expect(await countOf(Part)).toBe(1);
});
