import { expect, test } from 'vitest';
import { check, holds } from './checker.mjs';

const [a1, a2, a3, b1] = [
  { key: 'a', version: 1, mark: 'open' },
  { key: 'a', version: 2, mark: 'pay' },
  { key: 'a', version: 3, mark: 'close' },
  { key: 'b', version: 1, mark: 'receipt' },
];
const events = (...changes) => changes.map((change) => ({ ...change, id: `of ${change.mark}` }));

const SOUND = {
  operations: [
    { outcome: 'acknowledged', marks: ['open'], discarded: ['bad row'] },
    { outcome: 'acknowledged', marks: ['pay', 'receipt'] },
    { outcome: 'unknown', marks: ['close'] },
    { outcome: 'unknown', marks: ['never arrived'] },
    { outcome: 'refused', marks: ['rolled back'] },
  ],
  changes: [a1, a2, a3, b1],
  records: [a3, b1],
  deliveries: events(a1, b1, a2, a3),
  consumed: [a1, a2, a3, b1],
  counts: [{ name: 'balance', expected: 2, actual: 2 }],
};

const violations = (changes) =>
  Object.fromEntries(
    Object.entries(check({ ...SOUND, ...changes })).filter(([, found]) => found.length > 0),
  );

/** The sound history, with one more change that was committed and delivered like any other. */
const withCommitted = (change, records = [...SOUND.records, change]) => ({
  records,
  changes: [...SOUND.changes, change],
  deliveries: [...SOUND.deliveries, { ...change, id: 'another' }],
  consumed: [...SOUND.consumed, change],
});

test('a sound history passes, whichever way its unknown outcomes went', () => {
  expect(violations({})).toEqual({});
  expect(holds(check(SOUND))).toBe(true);
});

test('events may be delivered again', () => {
  expect(violations({ deliveries: events(a1, a2, a1, b1, a2, a3, a2) })).toEqual({});
});

test('a lost event fails', () => {
  const deliveries = events(a1, b1, a3);
  expect(violations({ deliveries })).toEqual({
    lostEvents: ['a version 2 (pay) was not delivered'],
  });
  expect(holds(check({ ...SOUND, deliveries }))).toBe(false);
  expect(violations({ consumed: [a1, a2, a3] })).toEqual({
    lostEvents: ['b version 1 (receipt) was not consumed'],
  });
});

test('a reordered event fails, even if a repeat puts it right', () => {
  expect(violations({ deliveries: events(a1, a3, b1, a2, a3) })).toEqual({
    reordered: ['a version 2 (pay) came after version 3'],
  });
});

test('a phantom event fails', () => {
  const phantom = { key: 'c', version: 1, mark: 'rolled back' };
  expect(violations({ deliveries: events(a1, a2, phantom, a3, b1) })).toEqual({
    phantoms: ['c version 1 (rolled back) was delivered and never committed'],
  });
});

test.each(['rolled back', 'bad row'])('a change that was refused fails: %s', (mark) => {
  expect(violations(withCommitted({ key: 'c', version: 1, mark }))).toEqual({
    phantoms: [`"${mark}" was refused and yet committed`],
  });
});

test.each([
  ['an acknowledged write that is gone', { outcome: 'acknowledged', marks: ['gone'] }],
  ['half of a write whose outcome is unknown', { outcome: 'unknown', marks: ['close', 'gone'] }],
])('%s fails', (_, operation) => {
  expect(violations({ operations: [...SOUND.operations, operation] })).toEqual({
    lostWrites: ['"gone" is missing'],
  });
});

test('a table must agree with the history', () => {
  expect(violations({ records: [a3] })).toEqual({
    lostWrites: ['b version 1 (receipt) is not in its table'],
  });
  const deletion = { key: 'b', version: 2, mark: 'delete', deleted: true };
  expect(violations(withCommitted(deletion, [a3]))).toEqual({});
  expect(violations(withCommitted(deletion, [a3, b1]))).toEqual({
    lostWrites: ['b version 1 (receipt) is in its table, against its history'],
  });
});

test('a doubled effect fails', () => {
  expect(violations(withCommitted({ ...b1, key: 'c' }))).toEqual({
    duplicated: ['"receipt" was written 2 times'],
  });
  expect(violations({ consumed: [...SOUND.consumed, a2] })).toEqual({
    duplicated: ['a version 2 (pay) was consumed 2 times'],
  });
  expect(violations({ deliveries: [...SOUND.deliveries, { ...a2, id: 'new' }] })).toEqual({
    duplicated: ['a version 2 (pay) has 2 event ids'],
  });
});

test('a count that is too low is a loss, and one that is too high a duplicate', () => {
  const balance = (actual) => violations({ counts: [{ name: 'balance', expected: 2, actual }] });
  expect(balance(1)).toEqual({ lostWrites: ['balance: 1 instead of 2'] });
  expect(balance(3)).toEqual({ duplicated: ['balance: 3 instead of 2'] });
});
