import { check, holds } from './checker.mjs';
import { clientOf } from './client.mjs';
import { deploy } from './deployment.mjs';
import { shortfallsOf } from './figures.mjs';
import { unleash } from './nemesis.mjs';
import { poll } from './patience.mjs';
import { ROUND_SECONDS, scheduleOf } from './schedule.mjs';
import { readCommitted, startWitness } from './witness.mjs';
import { applyModule, prepareWorkload } from './workload.mjs';

/** What has not arrived so long after the last write counts as lost. */
const SETTLE_SECONDS = 150;

/** One run on one broker. Gives its history, and `complaints` about all that the checker does not judge. */
export async function runTrial({ broker, seed, seconds, directory, defer, log, note }) {
  const complaints = [];
  const complain = (text) => (log(text), complaints.push(text));
  const deployment = await deploy({ broker, directory, defer, onCrash: complain });
  const { url, settings } = deployment;
  log('12 replicas are ready');

  const access = { url, onInternalError: complain };
  const user = clientOf({ ...access, password: settings.ORRERY_ADMIN_PASSWORD });
  const [deliveries, { key }] = await Promise.all([
    startWitness(settings, defer, note),
    user.must({ path: '/api/auth/api-keys', body: { name: 'program', roles: ['admin'] } }),
    applyModule(user),
  ]);
  const { operations, start } = await prepareWorkload({
    seed,
    user,
    program: clientOf({ ...access, key }),
    isLong: seconds > ROUND_SECONDS,
    complain,
  });

  const workload = start();
  const countAcknowledged = () =>
    operations.filter(({ outcome }) => outcome === 'acknowledged').length;
  const faults = await unleash(scheduleOf(seed, seconds), deployment, { countAcknowledged, log });
  const healedAt = performance.now();
  log('Every fault is healed');
  // Recovery is measured by a later write, and a slow machine needs longer to do some of everything.
  const isFresh = (each) =>
    each.outcome === 'acknowledged' && each.kind === 'create' && each.startedAt > healedAt;
  await poll(() => operations.some(isFresh) && shortfallsOf({ operations, faults }).length === 0, {
    seconds: 90,
    everyMs: 500,
  });
  await workload.stopWriting();
  log('Every write has its answer');

  let history;
  async function isSettled() {
    const instances = await user.list('/api/workflows/faults.approval/instances');
    const { waiting, ...committed } = await readCommitted(settings.ORRERY_DATABASE_URL, instances);
    // An unchanged second look gives a late duplicate the time to show.
    const isStill = committed.changes.length === history?.changes.length;
    history = { operations, faults, deliveries: [...deliveries], ...committed };
    return isStill && waiting === 0 && holds(check(history));
  }
  await poll(isSettled, { seconds: SETTLE_SECONDS, everyMs: 1000 });
  await workload.stopDeciding();
  await isSettled();
  return { history, complaints: [...complaints, ...shortfallsOf(history)] };
}
