import { randomStream } from './random.mjs';

export const SERVICES = ['gateway', 'auth', 'metadata', 'data', 'actions', 'import-export'];
const SERVERS = ['broker', 'redis', 'postgres'];
export const ROUND_SECONDS = 25;

/** What every round has, as `kind target`. */
export const KINDS = [
  ...[...SERVICES, ...SERVERS].map((target) => `kill ${target}`),
  ...['cut', 'stall'].flatMap((kind) =>
    [...SERVERS, 'service'].map((target) => `${kind} ${target}`),
  ),
];

/** The faults of a run, in order. `at` is when one begins and `ms` how long it lasts, before any restart. */
export function scheduleOf(seed, seconds) {
  const random = randomStream(seed, 'nemesis');
  const rounds = Math.max(1, Math.floor(seconds / (ROUND_SECONDS * 1.5)));
  const step = (seconds * 1000) / (rounds * KINDS.length);
  return Array.from({ length: rounds }, (_, round) =>
    shuffled(random).map((name, index) => {
      const [kind, what] = name.split(' ');
      const target =
        what === 'service' ? random.pick(['gateway', 'auth', 'data', 'data', 'actions']) : what;
      // Later rounds outlast the timeouts of calls, heartbeats and leases, and take whole services.
      const isHard = round > 0 && random.chance(0.3);
      const longest = kind === 'stall' ? (isHard ? 14_000 : 2000) : 800;
      return {
        name,
        kind,
        target,
        replicas: isHard && kind === 'kill' ? [0, 1] : [random.between(0, 1)],
        at: Math.round((round * KINDS.length + index) * step),
        ms: random.between(longest * 0.75, longest),
      };
    }),
  ).flat();
}

/** The broker takes longest to return. Its other faults come first, and its death early in the round. */
function shuffled(random) {
  const [others, broker] = [false, true].map((wanted) =>
    random.shuffle(
      KINDS.filter((name) => name.endsWith(' broker') === wanted && name !== 'kill broker'),
    ),
  );
  const early = random.shuffle([...broker, ...others.splice(0, 4)]);
  return [...early, 'kill broker', ...others];
}
