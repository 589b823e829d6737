// Get, list and create against the floor and a peer, all on one database. ROUNDS and SECONDS override the sizes.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { median, ratiosOf, spread } from './figures.mjs';
import { answerOf, JSON_BODY, requestsTo, sampleBills, sustained, takeTurns } from './load.mjs';
import { startPostgraphile } from './postgraphile.mjs';
import { freePort, untilReady, withProduct } from './product.mjs';

const [ROUNDS, SECONDS] = [Number(process.env.ROUNDS ?? 5), Number(process.env.SECONDS ?? 3)];

/** Without the times, which each spells its own way. */
const essenceOf = ({ title, amount, spentOn, status, projectId, version, project }) => [
  title,
  amount,
  spentOn,
  status,
  projectId,
  version,
  project?.name,
];
const ESSENCES = {
  get: (bill) => [bill.id, essenceOf(bill)],
  list: ({ items }) => (assert.equal(items.length, 20), items.map(ESSENCES.get)),
  create: essenceOf,
};

async function startFloor({ databaseUrl }) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const stop = await untilReady(
    fork(new URL('floor.mjs', import.meta.url), [String(port), databaseUrl]),
    `${url}/ready`,
  );
  const requests = {
    get: ({ id }) => ({ path: `/bills/${id}` }),
    list: ({ below }) => ({ path: `/bills?status=submitted&below=${below}` }),
    create: ({ fresh }) => ({
      method: 'POST',
      path: '/bills',
      body: JSON.stringify(fresh),
      headers: JSON_BODY,
    }),
  };
  return { url, stop, requests };
}

await withProduct(async (product) => {
  await product.addBills(100_000);
  const bills = await sampleBills(product);
  const contenders = { orrery: { ...product, requests: requestsTo() } };
  const table = {};
  try {
    contenders.floor = await startFloor(product);
    contenders.split = { ...contenders.orrery, ...(await product.another(['start', '--split'])) };
    contenders.peer = await startPostgraphile(product);

    for (const [title, essence] of Object.entries(ESSENCES)) {
      const answers = [];
      for (const { requests, unwrap = (answer) => answer, ...target } of Object.values(contenders))
        answers.push(essence(unwrap(await answerOf(target, requests[title](bills[0])))));
      for (const answer of answers) assert.deepEqual(answer, answers[0]);

      const rates = await takeTurns(Object.keys(contenders), ROUNDS, (name) =>
        sustained(product, contenders[name], bills.map(contenders[name].requests[title]), SECONDS),
      );
      table[title] = {
        'floor /s': Math.round(median(rates.floor)),
        'Orrery /s': Math.round(median(rates.orrery)),
        '÷ floor': spread(ratiosOf(rates.orrery, rates.floor)),
        '÷ PostGraphile': spread(ratiosOf(rates.orrery, rates.peer)),
        'split ÷ one process': spread(ratiosOf(rates.split, rates.orrery)),
      };
    }
  } finally {
    for (const { stop } of Object.values(contenders)) await stop?.();
  }
  console.log(`http: throughput, median (range) of ${ROUNDS} rounds`);
  console.table(table);
});
