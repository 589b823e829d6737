import { expect, test } from 'vitest';
import { mergeLists } from './merge-lists.js';

test("the user's changes to a list go on top of somebody else's", () => {
  const rows = (...specs) => specs.map((spec) => ({ id: spec[0], text: spec }));
  const added = { id: null, text: 'mine' };
  expect(
    mergeLists(
      rows('a', 'b', 'c', 'd'),
      [...rows('a', 'b mine', 'd'), added],
      rows('a theirs', 'b', 'c', 'e'),
    ),
  ).toEqual([...rows('a theirs', 'b mine', 'e'), added]);
});
