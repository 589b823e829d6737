// The time of a request with ten times the rows, and with 500 models.
import { ratiosOf, spread } from './figures.mjs';
import { requestsTo, sampleBills, sustained, takeTurns } from './load.mjs';
import { withProduct } from './product.mjs';

const [ROUNDS, SECONDS] = [Number(process.env.ROUNDS ?? 5), Number(process.env.SECONDS ?? 2)];
const fields = {
  name: { type: 'string', index: true },
  amount: { type: 'money' },
  day: { type: 'date' },
};
const MANY = {
  name: 'many',
  models: Object.fromEntries(Array.from({ length: 497 }, (_, n) => [`Model${n}`, { fields }])),
};

await withProduct((product) =>
  withProduct(async (crowded) => {
    await crowded.asAdmin('PUT', '/api/modules/many', MANY);
    await Promise.all([
      product.addBills(100_000),
      crowded.addBills(100_000),
      product.addBills(1_000_000, 'bench__many_bills'),
    ]);
    const contenders = {
      base: [product, requestsTo(), await sampleBills(product)],
      rows: [product, requestsTo('ManyBills'), await sampleBills(product, 'bench__many_bills')],
      models: [crowded, requestsTo(), await sampleBills(crowded)],
    };
    for (const { database } of [product, crowded]) await database.query('CHECKPOINT');

    const table = {};
    for (const title of ['get', 'list', 'create']) {
      const rates = await takeTurns(Object.keys(contenders), ROUNDS, (name) => {
        const [target, requests, bills] = contenders[name];
        return sustained(target, target, bills.map(requests[title]), SECONDS);
      });
      table[title] = {
        '1,000,000 rows ÷ 100,000': spread(ratiosOf(rates.base, rates.rows)),
        '500 models ÷ 3': spread(ratiosOf(rates.base, rates.models)),
      };
    }
    console.log(`scale: time of a request, median (range) of ${ROUNDS} rounds`);
    console.table(table);
  }),
);
