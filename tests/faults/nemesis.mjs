import { setTimeout as sleep } from 'node:timers/promises';
import { poll } from './patience.mjs';

/** A fault waits for so many since the last one began, so that it hits work under way on a slow machine too. */
const WRITES_BETWEEN_FAULTS = 10;

/** Runs a schedule, and gives its faults once all are healed. They overlap, except on one target. */
export async function unleash(schedule, deployment, { countAcknowledged, log }) {
  const begin = performance.now();
  const [turns, running] = [new Map(), []];
  for (const fault of schedule) {
    const enough = countAcknowledged() + WRITES_BETWEEN_FAULTS;
    await sleep(Math.max(0, begin + fault.at - performance.now()));
    await poll(() => countAcknowledged() >= enough, { seconds: 30, everyMs: 50 });
    const turn = Promise.resolve(turns.get(fault.target)).then(async () => {
      const startedAt = performance.now();
      log(`${fault.kind} ${fault.target}`);
      const hit = await inflict(fault, deployment);
      return { ...fault, hit, startedAt, healedAt: performance.now() };
    });
    // A failure is thrown below, and must not end the process before that.
    turn.catch(() => undefined);
    turns.set(fault.target, turn);
    running.push(turn);
  }
  return Promise.all(running);
}

/** Tells whether there was anything to hit. */
async function inflict({ kind, target, replicas: indexes, ms }, { servers, services, settings }) {
  const server = servers[target];
  const replicas = server ? [] : indexes.map((index) => services[target][index]);
  if (kind === 'kill') {
    await Promise.all((server ? [server] : replicas).map(({ kill }) => kill()));
    await sleep(ms);
    await Promise.all(server ? [server.restart()] : replicas.map(({ start }) => start(settings)));
    return true;
  }

  const links = server?.links ?? replicas.map(({ link }) => link);
  const isUsed = () => links.some(({ connections }) => connections() > 0);
  if (!(await poll(isUsed, { seconds: 60 }))) return false;
  await Promise.all(links.map((link) => (kind === 'cut' ? link.cut(ms) : link.stall(sleep(ms)))));
  return true;
}
