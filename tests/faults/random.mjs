import { createHash } from 'node:crypto';

/** The same seed and name give the same numbers, whatever other streams have drawn. */
export function randomStream(seed, name) {
  let drawn = 0;
  const fraction = () =>
    createHash('sha256').update(`${seed} ${name} ${drawn++}`).digest().readUInt32BE() / 2 ** 32;
  const between = (least, most) => least + Math.floor(fraction() * (most - least + 1));
  return {
    between,
    chance: (probability) => fraction() < probability,
    pick: (items) => items[between(0, items.length - 1)],
    shuffle: (items) =>
      items
        .map((item) => [fraction(), item])
        .sort(([left], [right]) => left - right)
        .map(([, item]) => item),
  };
}
