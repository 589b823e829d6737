import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '../observability/logger.js';
import { outsideTrace } from '../observability/spans.js';

/** Services that start together need a moment to find each other, which is not worth a warning. */
const PATIENCE_MS = 10_000;

/** Ends a pause on a whole second. Waking costs an idle process more than its chores do, so they share it. */
const onTheBeat = (pauseMs: number): number =>
  pauseMs < 1000 ? pauseMs : pauseMs + 100 - ((performance.now() + 100) % 1000);

export interface Repeating {
  /** Resolves once a run that is under way has finished. */
  stop(): Promise<void>;
}

/** Runs a chore now and then after each pause. A lasting failure is logged once, until the chore works again. */
export function repeat(
  description: string,
  pauseMs: number,
  logger: Logger,
  chore: () => Promise<unknown>,
): Repeating {
  const stopping = new AbortController();
  const loop = async (): Promise<void> => {
    let failures = 0;
    while (!stopping.signal.aborted) {
      try {
        await chore();
        failures = 0;
      } catch (error) {
        if (++failures === Math.ceil(PATIENCE_MS / pauseMs))
          logger.warn({ err: error }, `Cannot ${description}; will keep trying`);
      }
      await sleep(onTheBeat(pauseMs), undefined, { signal: stopping.signal }).catch(
        () => undefined,
      );
    }
  };
  const finished = outsideTrace(loop);
  return {
    stop() {
      stopping.abort();
      return finished;
    },
  };
}
