import { expect, test } from 'vitest';
import { layOut } from './diagram-layout.js';

const node = (name, ...targets) => ({
  name,
  label: name,
  type: 'action',
  exits: targets.map((target) => ({ kind: 'next', target })),
});

test('each node stands right of all that lead to it, a loop aside, and none on another', () => {
  const nodes = [node('end'), node('a', 'end', 'b', 'c'), node('b', 'end', 'a'), node('c', 'end')];
  const { nodes: placed, arrows } = layOut({ start: 'a', nodes });
  const at = Object.fromEntries(placed.map(({ name, x, y }) => [name, { x, y }]));
  expect(at.a.x).toBeLessThan(at.b.x);
  expect(at.b.x).toBeLessThan(at.end.x);
  expect(at.c.x).toBe(at.b.x);
  expect(at.c.y).not.toBe(at.b.y);
  expect(arrows).toHaveLength(6);
});
