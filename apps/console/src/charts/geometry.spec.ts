import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slicesFor, ticksFor } from './geometry.js';

test.each([
  [
    [8230, 710],
    [0, 5000, 10_000],
  ],
  [
    [1, 2],
    [0, 1, 2],
  ],
  [
    [-0.25, 0.5],
    [-0.4, -0.2, 0, 0.2, 0.4, 0.6],
  ],
  [[0], [0, 1]],
])('the axis of %o has the ticks %o', (amounts, ticks) => {
  expect(ticksFor(amounts)).toEqual(ticks);
});

test('an axis covers zero and every amount, in a few steps', () => {
  fc.assert(
    fc.property(fc.array(fc.integer().map((cents) => cents / 100)), (amounts) => {
      const ticks = ticksFor(amounts);
      expect(ticks[0]).toBeLessThanOrEqual(Math.min(0, ...amounts));
      expect(ticks.at(-1)).toBeGreaterThanOrEqual(Math.max(0, ...amounts));
      expect(ticks.length).toBeLessThan(8);
    }),
    { seed: 9 },
  );
});

test('a negative amount takes no part of a pie', () => {
  expect(slicesFor([1, -5, 3]).map(({ start, share }) => [start, share])).toEqual([
    [0, 0.25],
    [0.25, 0],
    [0.25, 0.75],
  ]);
});
