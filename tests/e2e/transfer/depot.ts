import { fileURLToPath } from 'node:url';
import { newTenant } from '../../support/people.js';
import { recordsOf } from '../../support/records.js';
import { transferOf } from '../../support/transfer.js';

export const DEPOT = fileURLToPath(new URL('../fixtures/depot', import.meta.url));

const MODELS = [
  'Supplier',
  'Tag',
  'Part',
  'Category',
  'Order',
  'Line',
  'Reading',
  'Ticket',
  'Everything',
];

export const depotOf = (api) =>
  Object.fromEntries(
    MODELS.map((name) => [
      name,
      { ...recordsOf(api, `depot.${name}`), ...transferOf(api, `depot.${name}`) },
    ]),
  );

/** The module's models in a new tenant, where every table is empty. */
export async function emptyDepot(admin) {
  const api = await newTenant(admin);
  return { api, ...depotOf(api) };
}

export const readings = (count, line = (n) => `r${n},${n}`) => [
  'name,n',
  ...Array.from({ length: count }, (_, n) => line(n)),
];

export const countOf = async (records, filter = '') =>
  (await records.aggregate({ select: 'count', filter }))[0].count;
