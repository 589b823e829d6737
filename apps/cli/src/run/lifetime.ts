import type { GivenSettings, Logger, Teardown } from '@orrery/service-kit';

/** Ctrl-C reaches us from the terminal and again from npm, which must not count as pressing it twice. */
const ECHO_MS = 1000;
/** For what follows the requests: the outbox's last pass, the brokers, the databases, the last spans. */
const CLOSING_SECONDS = 10;

export interface Lifetime {
  readonly teardown: Teardown;
  readonly logger: Logger;
  /** How long the whole shutdown may take. */
  readonly stopSeconds: number;
}

/** With `--split` there are two rounds: the gateway drains, and then the services behind it. */
export function stopSecondsOf(
  { shutdownDelay, shutdownTimeout }: GivenSettings,
  rounds = 1,
): number {
  return shutdownDelay + rounds * (shutdownTimeout + CLOSING_SECONDS);
}

/**
 * Starts up, and shuts down in order on SIGTERM or SIGINT, or when the supervising process is gone.
 * A signal during the start takes effect after the step under way; a second one ends the process at once,
 * and so does the deadline, whatever a lost dependency is holding up.
 */
export async function runUntilStopped(
  { teardown, logger, stopSeconds }: Lifetime,
  startUp: (stopping: AbortSignal, fail: (error: Error) => void) => Promise<void>,
): Promise<void> {
  const stopping = new AbortController();
  const stopped = new Promise((resolve) => stopping.signal.addEventListener('abort', resolve));
  let failure: Error | undefined;
  let firstSignal: number | undefined;

  void stopped.then(() =>
    setTimeout(() => {
      logger.error(
        { err: failure },
        `The shutdown did not finish within ${stopSeconds} s, and is cut short`,
      );
      process.exit(1);
    }, stopSeconds * 1000),
  );

  const onSignal = (): void => {
    firstSignal ??= Date.now();
    if (Date.now() - firstSignal > ECHO_MS) process.exit(1);
    stopping.abort();
  };
  process.on('SIGTERM', onSignal).on('SIGINT', onSignal);
  if (process.send) process.on('disconnect', () => stopping.abort());

  try {
    await startUp(stopping.signal, (error) => {
      if (!stopping.signal.aborted) failure = error;
      stopping.abort();
    });
    await stopped;
  } catch (error) {
    if (!stopping.signal.aborted) throw error;
  } finally {
    stopping.abort();
    await teardown.run();
  }
  if (failure) throw failure;
  process.exit(0);
}
