// An operation gets `{ client, random, mark, accounts, notes, perform }`, where `mark` is unique to it.
import { waitFor } from './patience.mjs';

export const TAKEN_CODE = 'taken';
export const deletionOf = (id) => `deletion of ${id}`;

const ENTRIES = '/api/records/faults.Entry';
/** More than one batch, so that a fault can fall between two. */
const LARGE_IMPORT_ROWS = 2100;

/** Half of these have no key, which makes them a single statement in `data`. They are never repeated. */
async function create({ random, mark, perform }) {
  const request = { path: ENTRIES, body: { mark }, once: random.chance(0.5) && mark };
  await perform({ kind: 'create', marks: [mark] }, request);
}

/** All clients change the same few records. */
async function update({ random, mark, notes, perform }) {
  const path = `${ENTRIES}/${random.pick(notes).id}`;
  const request = { method: 'PATCH', path, body: { mark }, once: random.chance(0.5) && mark };
  await perform({ kind: 'update', marks: [mark] }, request);
}

async function remove({ mark, perform }) {
  const request = { path: ENTRIES, body: { mark }, once: mark };
  const { id } = (await perform({ kind: 'create', marks: [mark] }, request)).body;
  const deletion = { method: 'DELETE', path: `${ENTRIES}/${id}`, once: deletionOf(id) };
  await perform({ kind: 'delete', marks: [deletionOf(id)] }, deletion);
}

/** Some fail at their last operation, when the first has already written its event. */
async function batch({ random, mark, accounts, perform }) {
  const { id } = random.pick(accounts);
  const isDoomed = random.chance(0.3);
  const entry = { mark: `${mark} entry`, code: isDoomed ? TAKEN_CODE : mark };
  const operations = [
    { op: 'update', model: 'faults.Account', id, data: { mark }, increment: { balance: 1 } },
    { op: 'create', model: 'faults.Entry', data: entry },
  ];
  await perform(
    { kind: 'batch', marks: [mark, entry.mark], refusal: isDoomed && 'unique_conflict' },
    { path: '/api/batch', body: { operations }, once: mark },
  );
}

async function action({ random, mark, accounts, perform }) {
  const body = { ids: [random.pick(accounts).id], input: { mark } };
  await perform(
    { kind: 'action', marks: [mark, `${mark} entry`] },
    { path: '/api/actions/faults.Account/deposit', body, once: mark },
  );
}

/** Its event starts an approval. */
export async function claim({ random, mark, accounts, perform }) {
  const body = { mark, accountId: random.pick(accounts).id };
  await perform(
    { kind: 'claim', marks: [mark] },
    { path: '/api/records/faults.Claim', body, once: mark },
  );
}

export const WRITES = [
  create,
  create,
  update,
  update,
  update,
  remove,
  batch,
  batch,
  action,
  action,
  claim,
];

/** Two clients race for a task, and the loser must leave no trace. */
export async function decide({ perform }, { id, recordId }, verb) {
  const marks =
    verb === 'approve' ? [`approved ${recordId}`, `paid ${recordId}`] : [`rejected ${recordId}`];
  await perform(
    { kind: verb, marks, refusal: 'wrong_state' },
    { path: `/api/tasks/${id}/${verb}`, body: {}, once: `${verb} ${id}` },
  );
}

/** It is acknowledged when its job has ended. Some files have a bad last row. */
export async function importFile({ client, random, mark, perform }, strategy, mayBeLarge) {
  const size = random.chance(0.06) && mayBeLarge ? LARGE_IMPORT_ROWS : random.between(5, 25);
  const good = Array.from({ length: size }, (_, row) => `${mark} row ${row}`);
  const bad = random.chance(0.4) ? [`${mark} bad row`] : [];
  const lines = [
    'mark,amount',
    ...good.map((row) => `${row},1`),
    ...bad.map((row) => `${row},many`),
  ];
  const isKept = bad.length === 0 || ['each', 'standard'].includes(strategy);
  const [marks, discarded] = isKept ? [good, bad] : [[], [...good, ...bad]];

  async function finish({ id }) {
    const { state, rows, messages } = await waitFor(
      `the import ${id} to end`,
      async () => {
        const job = await client.must({ method: 'GET', path: `/api/jobs/${id}` });
        return !['pending', 'processing'].includes(job.state) && job;
      },
      400,
    );
    const expected = bad.length === 0 ? 'success' : 'failure';
    if (state === expected && rows.imported === marks.length && rows.failed === bad.length)
      return undefined;
    return `ended as ${JSON.stringify({ state, rows, messages })}`;
  }

  const path = `/api/imports/faults.Entry?strategy=${strategy}`;
  await perform(
    { kind: `import ${strategy}`, marks, discarded, finish },
    { path, body: lines.join('\n'), type: 'text/csv', once: mark },
  );
}
