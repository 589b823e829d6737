import { expect, test } from 'vitest';
import { recoveryTimes, shortfallsOf } from './figures.mjs';
import { KINDS, ROUND_SECONDS, scheduleOf } from './schedule.mjs';

const write = (mark, startedAt, endedAt) => ({
  kind: 'create',
  outcome: 'acknowledged',
  marks: [mark],
  startedAt,
  endedAt,
});

test('a seed fixes the faults, and even the short run has every kind', () => {
  expect(scheduleOf(7, 120)).toEqual(scheduleOf(7, 120));
  expect(scheduleOf(7, 120)).not.toEqual(scheduleOf(8, 120));
  for (let seed = 0; seed < 50; seed++) {
    const names = scheduleOf(seed, ROUND_SECONDS).map(({ name }) => name);
    expect(names.toSorted()).toEqual(KINDS.toSorted());
  }
});

test('recovery waits for the backlog and for a new write, each at its first arrival', () => {
  const recovery = (...arrivals) =>
    recoveryTimes({
      operations: [write('old', 0, 10), write('new', 110, 120)],
      deliveries: arrivals.map(([mark, at]) => ({ mark, at })),
      faults: [{ healedAt: 100 }],
    });
  expect(recovery(['old', 20], ['new', 130], ['old', 900])).toEqual([30]);
  expect(recovery(['new', 130], ['old', 400])).toEqual([300]);
});

test('a run with few operations, or a fault that hit nothing, proves too little', () => {
  const faults = KINDS.map((name) => ({
    name,
    hit: name !== 'cut redis',
    startedAt: 5,
    healedAt: 50,
  }));
  const shortfalls = shortfallsOf({ operations: [write('a', 0, 1), write('b', 6, 7)], faults });
  expect(shortfalls).toEqual(
    expect.arrayContaining([
      'Only 1 operations were acknowledged among the faults, of at least 50',
      'No "approve" was acknowledged',
      'No "cut redis" hit anything',
    ]),
  );
  expect(shortfalls).not.toContain('No "create" was acknowledged');
  expect(shortfalls).not.toContain('No "kill data" hit anything');
});
