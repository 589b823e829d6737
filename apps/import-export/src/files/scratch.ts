import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PREFIX = 'orrery-scratch-';
const ABANDONED_AFTER_MS = 24 * 3_600_000;

/** Runs `work` with a temporary folder that only this user can read. */
export async function withScratch<Result>(
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), PREFIX));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** A process that was killed leaves its folders behind. Those of other users are not ours to remove. */
export async function removeOldScratch(): Promise<void> {
  for (const name of await readdir(tmpdir())) {
    if (!name.startsWith(PREFIX)) continue;
    const folder = join(tmpdir(), name);
    const found = await stat(folder).catch(() => undefined);
    if (
      found?.uid === process.getuid?.() &&
      Date.now() - (found?.mtimeMs ?? 0) > ABANDONED_AFTER_MS
    )
      await rm(folder, { recursive: true, force: true });
  }
}
