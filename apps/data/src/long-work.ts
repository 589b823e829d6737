import { Problem } from '@orrery/contracts';
import type { Line, Settings } from '@orrery/service-kit';
import pLimit, { type LimitFunction } from 'p-limit';

// Imports and exports each hold a connection for as long as the other end takes.

/** A queue that leaves most of the pool to the API. */
export const turnsFor = ({ databasePoolSize }: Settings): LimitFunction =>
  pLimit(Math.max(1, Math.floor(databasePoolSize * 0.3)));

const PATIENCE_MS = 120_000;

/** The other end's next words. One that stays silent is hung up on, which frees the connection. */
export async function hear(line: Line): Promise<string | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<never>((_, reject) => {
    const detail = `Nothing moved for ${PATIENCE_MS / 1000} seconds, so the transfer was ended`;
    timer = setTimeout(() => reject(new Problem('request_timeout', detail)), PATIENCE_MS);
  });
  try {
    return await Promise.race([line.receive(), silence]);
  } finally {
    clearTimeout(timer);
  }
}

/** For a transaction that has heard or said something, and so cannot simply be run again. */
export function onlyOnce<Given, Result>(
  run: (given: Given) => Promise<Result>,
): (given: Given) => Promise<Result> {
  let hasRun = false;
  return (given) => {
    if (hasRun)
      throw new Problem('unavailable', 'The models or the data changed meanwhile. Try again');
    hasRun = true;
    return run(given);
  };
}
