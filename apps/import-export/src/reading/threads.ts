import { Worker } from 'node:worker_threads';

/** The build puts the thread's entry point beside every other chunk. */
const ENTRY = new URL('./reader-thread.js', import.meta.url);
/** A file that needs more than this ends its thread, and not the service. */
const LIMITS = { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 8 };
/** People fix a file and send it again, and a thread takes longer to start than a small file to read. */
const KEPT_MS = 20_000;

const idle = new Map<Worker, NodeJS.Timeout>();

export function takeThread(): Worker {
  for (const [thread, timer] of idle) {
    clearTimeout(timer);
    idle.delete(thread);
    return thread;
  }
  const thread = new Worker(ENTRY, { resourceLimits: LIMITS });
  // Whoever is reading hears of an error too.
  return thread.on('error', () => undefined).on('exit', () => idle.delete(thread));
}

export function giveBack(thread: Worker): void {
  const end = (): void => {
    idle.delete(thread);
    void thread.terminate();
  };
  thread.unref();
  idle.set(thread, setTimeout(end, KEPT_MS).unref());
}
