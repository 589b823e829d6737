// The session of `admin` that `orrery start` leaves in the data directory. It ends like any other, with time or
// with a new password. A command that finds it ended removes the file, and `start` then writes a new one.
import { watch } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, OrreryClient } from '@orrery/client';
import { z } from 'zod';
import type { DataDirectory } from './data-directory.js';

const RENEWAL_WAIT_MS = 5000;
const sessionSchema = z.object({ url: z.string(), token: z.string() });

export type LocalSession = z.infer<typeof sessionSchema>;

export function readLocalSession(directory: DataDirectory): LocalSession | undefined {
  const saved = directory.read('local.json');
  return saved === undefined ? undefined : sessionSchema.parse(JSON.parse(saved));
}

/** Writes the session, and a new one whenever it is removed. Gives the function that stops this. */
export async function offerLocalSession(
  directory: DataDirectory,
  open: () => Promise<LocalSession>,
): Promise<() => Promise<void>> {
  const write = async (): Promise<void> =>
    directory.write('local.json', JSON.stringify(await open()));
  await write();

  let turn = Promise.resolve();
  const stopping = new AbortController();
  function replace(): void {
    turn = turn
      .then(() => (directory.read('local.json') === undefined ? write() : undefined))
      .catch(() => undefined);
  }
  try {
    watch(directory.path, { signal: stopping.signal }, replace).on('error', () => undefined);
  } catch {
    // The system has no watcher to spare. The product runs on, and the session lasts as long as it does.
  }

  return async () => {
    stopping.abort();
    await turn;
    directory.remove('local.json');
  };
}

/** The token of a session at this address that has not ended, if there is one to be had. */
export async function liveLocalToken(
  directory: DataDirectory,
  url: string,
): Promise<string | undefined> {
  const saved = readLocalSession(directory);
  // It is never sent to any other address.
  if (saved?.url !== url) return undefined;
  if (!(await hasEnded(saved))) return saved.token;

  directory.remove('local.json');
  const deadline = Date.now() + RENEWAL_WAIT_MS;
  while (Date.now() < deadline) {
    await sleep(20);
    const renewed = readLocalSession(directory);
    if (renewed?.url === url) return renewed.token;
  }
  return undefined;
}

const hasEnded = (session: LocalSession): Promise<boolean> =>
  new OrreryClient(session).request('GET', '/api/auth/me').then(
    () => false,
    (error: unknown) => error instanceof ApiError && error.problem.status === 401,
  );
