import { KINDS } from './schedule.mjs';

const LEAST_ACKNOWLEDGED = 50;
const OPERATION_KINDS = [
  ...['create', 'update', 'delete', 'batch', 'action', 'claim', 'approve', 'reject'],
  ...['allEach', 'all', 'each', 'standard'].map((strategy) => `import ${strategy}`),
];

const isAcknowledged = ({ outcome }) => outcome === 'acknowledged';

/** Why a run proves too little, even if it broke no property. */
export function shortfallsOf({ operations, faults }) {
  const begin = Math.min(...faults.map(({ startedAt }) => startedAt));
  const end = Math.max(...faults.map(({ healedAt }) => healedAt));
  const since = operations.filter((each) => isAcknowledged(each) && each.endedAt > begin);
  const during = since.filter(({ endedAt }) => endedAt < end).length;
  return [
    ...(during < LEAST_ACKNOWLEDGED
      ? [
          `Only ${during} operations were acknowledged among the faults, of at least ${LEAST_ACKNOWLEDGED}`,
        ]
      : []),
    ...OPERATION_KINDS.filter((kind) => !since.some((each) => each.kind === kind)).map(
      (kind) => `No "${kind}" was acknowledged`,
    ),
    ...KINDS.filter((name) => !faults.some((fault) => fault.name === name && fault.hit)).map(
      (name) => `No "${name}" hit anything`,
    ),
  ];
}

/**
 * Milliseconds from the end of a fault until all that was acknowledged before has been delivered,
 * and so has a write that began afterwards.
 */
export function recoveryTimes({ operations, deliveries, faults }) {
  const arrivals = new Map(deliveries.toReversed().map(({ mark, at }) => [mark, at]));
  const writes = operations
    .filter((each) => isAcknowledged(each) && each.marks.length > 0)
    .map((each) => ({
      ...each,
      deliveredAt: Math.max(...each.marks.map((mark) => arrivals.get(mark) ?? Infinity)),
    }));
  return faults.map(({ healedAt }) => {
    let [backlog, fresh] = [healedAt, Infinity];
    for (const { startedAt, endedAt, deliveredAt } of writes) {
      if (endedAt <= healedAt) backlog = Math.max(backlog, deliveredAt);
      if (startedAt >= healedAt) fresh = Math.min(fresh, deliveredAt);
    }
    return Math.max(backlog, fresh) - healedAt;
  });
}

export function figuresOf(history, verdict) {
  const { operations, faults, changes, deliveries } = history;
  const count = (wanted) => operations.filter(({ outcome }) => outcome === wanted).length;
  const times = recoveryTimes(history).sort((left, right) => left - right);
  const seconds = (ms) => `${(ms / 1000).toFixed(1)} s`;
  return {
    operations: `${operations.length} (${count('acknowledged')} acknowledged, ${count('refused')} refused, ${count('unknown')} unknown)`,
    repeated: `${operations.filter(({ tries }) => tries > 1).length} operations`,
    faults: faults.filter(({ hit }) => hit).length,
    changes: changes.length,
    redelivered: deliveries.length - new Set(deliveries.map(({ id }) => id)).size,
    lost: `${verdict.lostWrites.length} writes, ${verdict.lostEvents.length} events`,
    phantom: verdict.phantoms.length,
    reordered: verdict.reordered.length,
    duplicated: verdict.duplicated.length,
    recovery: `median ${seconds(times[times.length >> 1])}, longest ${seconds(times.at(-1))}`,
  };
}
