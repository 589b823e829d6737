// Import and export against psql's \copy, and the memory that large files take.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createWriteStream, openAsBlob } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { median, spread } from './figures.mjs';
import { untilRelayed } from './load.mjs';
import { withProduct } from './product.mjs';
import { megabytes } from './usage.mjs';

const [ROWS, ROUNDS] = [100_000, 5];
const TABLE = 'data.bench__bill';
const COLUMNS = 'title,amount,spent_on,status,project_id';
const FIELDS = 'title,amount,spentOn,status,projectId';
const STATUSES = ['draft', 'submitted', 'accepted', 'rejected'];
const folder = await mkdtemp(join(tmpdir(), 'orrery-bench-'));
const [csv, xlsx, out] = ['in.csv', 'in.xlsx', 'out'].map((name) => join(folder, name));

async function writeBills({ database }, count) {
  const { rows: projects } = await database.query('SELECT id FROM data.bench__project');
  const line = (n) =>
    `Bill ${n},${(((n * 7919) % 500_000) / 100).toFixed(2)},2026-0${(n % 9) + 1}-1${n % 10},${STATUSES[n % 4]},${projects[n % 1000].id}\n`;
  await writeFile(csv, `${FIELDS}\n${Array.from({ length: count }, (_, n) => line(n)).join('')}`);
}

async function importBills({ url, headers }, path, count) {
  const response = await fetch(`${url}/api/imports/bench.Bill`, {
    method: 'POST',
    headers,
    body: await openAsBlob(path),
  });
  let job = await response.json();
  while (job.finishedAt === null) {
    await sleep(50);
    job = await (await fetch(`${url}/api/jobs/${job.id}`, { headers })).json();
  }
  assert.equal(job.rows?.created, count, JSON.stringify(job).slice(0, 500));
}

async function exportBills({ url, headers }, format, path = out) {
  const response = await fetch(`${url}/api/exports/bench.Bill?format=${format}&fields=${FIELDS}`, {
    headers,
  });
  assert.equal(response.status, 200);
  await pipeline(response.body, createWriteStream(path));
}

const linesOut = async () => (await readFile(out, 'latin1')).split('\n').length - 2;

function psql({ databaseUrl }, command) {
  const { status, error, stderr } = spawnSync('psql', ['-Xq', databaseUrl, '-c', command]);
  assert.equal(status, 0, error ? 'This benchmark needs psql' : String(stderr));
}

async function empty(product) {
  await untilRelayed(product);
  await product.database.query(`TRUNCATE ${TABLE}, data.history, data.outbox; CHECKPOINT`);
}

async function seconds(work) {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

await withProduct(async (product) => {
  await writeBills(product, ROWS);
  // The file has no built-in columns, so \copy gets them as defaults.
  const defaults = {
    _tenant: "'default'",
    id: 'data.next_id()',
    version: 1,
    created_at: 'now()',
    updated_at: 'now()',
    created_by: "''",
    updated_by: "''",
  };
  for (const [column, value] of Object.entries(defaults))
    await product.database.query(`ALTER TABLE ${TABLE} ALTER ${column} SET DEFAULT ${value}`);

  const rounds = [];
  for (let round = 0; round <= ROUNDS; round++) {
    await empty(product);
    const copyIn = await seconds(() =>
      psql(product, `\\copy ${TABLE} (${COLUMNS}) FROM '${csv}' CSV HEADER`),
    );
    await empty(product);
    const imported = await seconds(() => importBills(product, csv, ROWS));
    await untilRelayed(product);
    await product.database.query(`VACUUM ANALYZE ${TABLE}`);
    const copyOut = await seconds(() =>
      psql(product, `\\copy ${TABLE} (${COLUMNS}) TO '${out}' CSV HEADER`),
    );
    const exported = await seconds(() => exportBills(product, 'csv'));
    assert.equal(await linesOut(), ROWS);
    if (round > 0) rounds.push({ copyIn, imported, copyOut, exported });
  }
  const row = (ours, theirs) => ({
    'Orrery, s': Number(median(rounds.map((round) => round[ours])).toFixed(2)),
    '\\copy, s': Number(median(rounds.map((round) => round[theirs])).toFixed(2)),
    ratio: spread(rounds.map((round) => round[ours] / round[theirs])),
  });
  console.log(`transfer: ${ROWS} CSV rows, median (range) of ${ROUNDS} rounds`);
  console.table({
    'import ÷ \\copy from': row('imported', 'copyIn'),
    'export ÷ \\copy from': row('exported', 'copyIn'),
    'export ÷ \\copy to': row('exported', 'copyOut'),
  });
});

const peak = ({ pid }) => megabytes(pid, 'VmHWM');
const memory = {};
async function measureMemory(title, count, format, prepare) {
  await withProduct(async (product) => {
    const path = await prepare(product);
    const before = peak(product);
    const importing = await seconds(() => importBills(product, path, count));
    await untilRelayed(product);
    const afterImport = peak(product);
    const exporting = await seconds(() => exportBills(product, format));
    if (format === 'csv') assert.equal(await linesOut(), count);
    memory[title] = {
      before,
      'after import': afterImport,
      'after export': peak(product),
      'import, s': Math.round(importing),
      'export, s': Math.round(exporting),
    };
  });
}

await measureMemory(
  '1,000,000 CSV rows',
  1_000_000,
  'csv',
  async (product) => (await writeBills(product, 1_000_000), csv),
);
await measureMemory('100,000 xlsx rows', ROWS, 'xlsx', async (product) => {
  await product.addBills(ROWS);
  await exportBills(product, 'xlsx', xlsx);
  await empty(product);
  return xlsx;
});
console.log('transfer: peak resident memory of the one process, MB');
console.table(memory);
await rm(folder, { recursive: true });
