export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The median and, in brackets, the range. */
export function spread(values) {
  const figures = [median(values), Math.min(...values), Math.max(...values)];
  const [middle, low, high] = figures.map((value) => value.toFixed(2));
  return `${middle} (${low}–${high})`;
}

/** Round by round, since the machine's speed drifts between them. */
export const ratiosOf = (ours, theirs) => ours.map((value, round) => value / theirs[round]);
