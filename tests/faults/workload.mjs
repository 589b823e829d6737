import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { claim, decide, importFile, TAKEN_CODE, WRITES } from './operations.mjs';
import { waitFor } from './patience.mjs';
import { randomStream } from './random.mjs';

const WRITERS = 8;
const SHARED_RECORDS = 6;
const STRATEGIES = ['allEach', 'all', 'each', 'standard'];
const MODULE_ROUTES = [
  '/api/records/faults.Entry',
  '/api/workflows/faults.approval/instances',
  '/api/templates/faults.Entry',
];

export async function applyModule(client) {
  const body = await readFile(new URL('module.yaml', import.meta.url), 'utf8');
  await client.must({
    method: 'PUT',
    path: '/api/modules/faults',
    type: 'application/yaml',
    body,
    ms: 60_000,
  });
  // A module takes a moment to reach every replica. Requests in a row go to each in turn.
  for (const path of MODULE_ROUTES) {
    let inARow = 0;
    await waitFor(
      `every replica to know ${path}`,
      async () => {
        const { status } = await client.insist({ method: 'GET', path });
        return (inARow = status === 200 ? inARow + 1 : 0) === 8;
      },
      20,
    );
  }
}

/** Clients that note in `operations` all that they do. `complain` hears of an answer that none should get. */
export async function prepareWorkload({ seed, user, program, isLong, complain }) {
  const operations = [];

  /** `refusal` is the one problem that it may get. `finish` waits for its job, and gives a complaint. */
  const performer =
    (client) =>
    async ({ refusal, finish, ...what }, request) => {
      const operation = { ...what, outcome: 'unknown', startedAt: performance.now() };
      operations.push(operation);
      const response = await (request.once ? client.insist(request) : client.attempt(request));
      if (!response) return undefined;
      const { status, body, tries = 1 } = response;
      const isRefused = status >= 300;
      const complaint = isRefused
        ? body.code !== refusal && `got ${JSON.stringify(body)}`
        : await finish?.(body);
      if (complaint) complain(`${what.kind} ${request.once || request.path} ${complaint}`);
      const outcome = isRefused ? 'refused' : 'acknowledged';
      Object.assign(operation, { outcome, tries, endedAt: performance.now() });
      return response;
    };

  async function seedRecords(model, first = {}) {
    const marks = Array.from({ length: SHARED_RECORDS }, (_, n) => `first ${model} ${n}`);
    const body = marks.map((mark, n) => ({ mark, ...(n === 0 && first) }));
    const request = { path: `/api/records/faults.${model}`, body, once: model };
    return (await performer(user)({ kind: 'seed', marks }, request)).body.items;
  }
  const accounts = await seedRecords('Account');
  const notes = await seedRecords('Entry', { code: TAKEN_CODE });

  /** Gives the function that makes the context of a client's next operation. */
  function contexts(name, client) {
    const shared = { client, accounts, notes, perform: performer(client) };
    let count = 0;
    return () => {
      const mark = `${name}-${count++}`;
      return { ...shared, mark, random: randomStream(seed, mark) };
    };
  }
  const openTasks = async () => (await user.must({ method: 'GET', path: '/api/tasks' })).items;

  // Every consumer group has then done some work before the first fault.
  const warm = contexts('warm-up', user);
  await Promise.all([
    importFile(warm(), 'all', false),
    claim(warm()).then(() => waitFor('a first task', async () => (await openTasks())[0], 250)),
  ]);

  let [isWriting, isDeciding] = [true, true];
  async function loop(goesOn, next, restMs, work) {
    while (goesOn()) {
      const context = next();
      await work(context);
      await sleep(context.random.between(restMs / 2, restMs * 1.5));
    }
  }

  function decider(verb, share) {
    const seen = new Set();
    const next = contexts(verb, user);
    return loop(
      () => isDeciding,
      next,
      400,
      async (context) => {
        const fresh = (await openTasks()).filter(({ id }) => !seen.has(id));
        for (const { id } of fresh) seen.add(id);
        const chosen = fresh.filter(() => context.random.chance(share));
        await Promise.all(chosen.map((task) => decide(context, task, verb)));
      },
    );
  }

  function start() {
    const clientOf = (n) => (n % 2 === 0 ? program : user);
    const writers = Array.from({ length: WRITERS }, (_, n) =>
      loop(
        () => isWriting,
        contexts(`writer${n}`, clientOf(n)),
        160,
        (context) => context.random.pick(WRITES)(context),
      ),
    );
    const importers = STRATEGIES.map((strategy, n) =>
      loop(
        () => isWriting,
        contexts(strategy, clientOf(n)),
        1000,
        (context) => importFile(context, strategy, isLong),
      ),
    );
    const ended = (loops) =>
      Promise.all(loops.map((each) => each.catch(({ message }) => complain(message))));
    const [writing, deciding] = [
      ended([...writers, ...importers]),
      ended([decider('approve', 1), decider('reject', 0.6)]),
    ];
    return {
      /** Each resolves when the operations under way have their answers. */
      stopWriting: () => ((isWriting = false), writing),
      stopDeciding: () => ((isDeciding = false), deciding),
    };
  }

  return { operations, start };
}
