// Workflow steps a second, and the idle load with 100,000 waiting instances against that with none.
import { setTimeout as sleep } from 'node:timers/promises';
import { spread } from './figures.mjs';
import { withProduct } from './product.mjs';
import { idlePercent } from './usage.mjs';

const [ROUNDS, INSTANCES, WAITING, IDLE_SECONDS] = [3, 300, 100_000, 20];

const chain = (node) =>
  Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`s${n}`, node(n < 5 ? `s${n + 1}` : 'done')]));
const WORKLOADS = {
  Gateway: chain((next) => ({
    type: 'exclusive',
    branches: [{ when: 'n < 0', next: 'done' }],
    default: next,
  })),
  Update: chain((next) => ({
    type: 'service',
    steps: [{ update: { increment: { n: 1 } } }],
    next,
  })),
  Waiting: {
    s1: { type: 'approval', assignees: { users: ['admin'] }, due: 'P30D', approved: 'done' },
  },
};
const eachWorkload = (describe) =>
  Object.fromEntries(Object.entries(WORKLOADS).map(([name, nodes]) => describe(name, nodes)));
const MODULE = {
  name: 'flow',
  models: eachWorkload((name) => [name, { fields: { n: { type: 'integer', default: 0 } } }]),
  workflows: eachWorkload((name, nodes) => [
    `run${name}`,
    {
      model: name,
      trigger: { event: 'created' },
      start: 's1',
      nodes: { ...nodes, done: { type: 'end' } },
    },
  ]),
};

await withProduct(async ({ asAdmin, database, pid }) => {
  await asAdmin('PUT', '/api/modules/flow', MODULE);
  const count = async (rows) =>
    Number((await database.query(`SELECT count(*) FROM ${rows}`)).rows[0].count);

  async function stepsPerSecond(model) {
    const [began, done] = [performance.now(), "actions.instances WHERE state = 'completed'"];
    const target = (await count(done)) + INSTANCES;
    await asAdmin('POST', `/api/records/flow.${model}`, Array(INSTANCES).fill({}));
    while ((await count(done)) < target) {
      if (performance.now() - began > 300_000) throw new Error('The instances did not finish');
      await sleep(50);
    }
    return (INSTANCES * 6 * 1000) / (performance.now() - began);
  }

  console.log(
    `workflows: steps a second, from the trigger to the end, median (range) of ${ROUNDS} rounds`,
  );
  for (const model of ['Gateway', 'Update']) {
    const rates = [];
    for (let round = 0; round <= ROUNDS; round++) rates.push(await stepsPerSecond(model));
    console.log(`  ${model}: ${spread(rates.slice(1))}`);
  }
  if (process.platform !== 'linux') return console.log('The idle load is measured only on Linux.');

  await asAdmin('POST', '/api/records/flow.Waiting', {});
  while ((await count('actions.tasks')) === 0) await sleep(50);
  const settle = () =>
    database
      .query('VACUUM ANALYZE')
      .then(() => database.query('CHECKPOINT'))
      .then(() => sleep(10_000));
  await settle();
  const withOne = await idlePercent(pid, IDLE_SECONDS);

  // Copies of that one real instance, each with its task and its timer.
  await database.query(
    `WITH made AS (
       INSERT INTO actions.instances (tenant, workflow, version, cause, record_id, started_by, state, progress)
       SELECT tenant, workflow, version, n, record_id, started_by, state, progress FROM actions.instances, generate_series(1, $1::int) n
       WHERE state = 'running' RETURNING id
     ), tasks AS (
       INSERT INTO actions.tasks (instance_id, token, tenant, node, kind, title, priority, users, roles, due_at)
       SELECT made.id, token, tenant, node, kind, title, priority, users, roles, due_at FROM actions.tasks, made
     ) INSERT INTO actions.timers SELECT made.id || ' 1 due', due_at, work FROM actions.timers, made`,
    [WAITING],
  );
  await settle();
  const withMany = await idlePercent(pid, IDLE_SECONDS);
  console.log(
    `  Idle CPU of the product and PostgreSQL: ${withOne.toFixed(2)}% of a core with 1 waiting instance,`,
  );
  console.log(
    `  ${withMany.toFixed(2)}% with ${await count('actions.timers')}; ratio ${(withMany / withOne).toFixed(2)}`,
  );
});
