/** Round steps that cover the amounts and zero, from the lowest up. */
export function ticksFor(amounts: readonly number[]): number[] {
  const [low, high] = [Math.min(0, ...amounts), Math.max(0, ...amounts)];
  const rough = (high - low || 1) / 4;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const round = magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= rough) ?? 10);
  const step = amounts.every(Number.isInteger) ? Math.max(1, round) : round;
  const first = Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step) - first);
  return Array.from({ length: count + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}

/** Where each slice of a pie starts and how large it is, as shares of the whole. A negative amount has none. */
export function slicesFor(amounts: readonly number[]): { start: number; share: number }[] {
  const total = amounts.reduce((sum, amount) => sum + Math.max(0, amount), 0) || 1;
  let end = 0;
  return amounts.map((amount) => {
    const share = Math.max(0, amount) / total;
    end += share;
    return { start: end - share, share };
  });
}
