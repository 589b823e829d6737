import { expect, test } from 'vitest';
import { matchesKey } from './matches-key.js';

const plain = { code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  ['ctrl+s', { key: 's', ctrlKey: true }, true],
  ['Ctrl + S', { key: 's', metaKey: true }, true],
  ['alt+n', { key: 'Dead', code: 'KeyN', altKey: true }, true],
  ['f2', { key: 'F2' }, true],
  ['ctrl+s', { key: 'S', ctrlKey: true, shiftKey: true }, false],
  ['s', { key: 's', ctrlKey: true }, false],
])('%s matches %o: %s', (combination, stroke, expected) => {
  expect(matchesKey(combination, { ...plain, ...stroke })).toBe(expected);
});
