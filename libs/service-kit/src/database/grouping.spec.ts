import pg from 'pg';
import { expect, test } from 'vitest';
import { Grouping } from './grouping.js';

test.each([
  ['ERROR', '23505', ['a', 'b']],
  ['FEHLER', '23505', ['a', 'b']],
  ['错误', '55P03', ['a', 'b']],
  ['FATAL', '40001', ['40001', '40001']],
  ['ВАЖНО', '57P01', ['57P01', '57P01']],
  ['PANIK', '58030', ['58030', '58030']],
])('after a group fails with %s %s, its callers get %j', async (severity, code, expected) => {
  const failure = Object.assign(new pg.DatabaseError('', 0, 'error'), { severity, code });
  const grouping = new Grouping({
    query: async (_, values) => values,
    queryEach: () => Promise.reject(failure),
  });
  const outcomes = await Promise.allSettled(['a', 'b'].map((it) => grouping.query('', [it])));
  expect(outcomes.map(({ value, reason }) => value?.[0] ?? reason.code)).toEqual(expected);
});
