import { chmod, copyFile, mkdir, open, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import type { FileStore } from './file-store.js';

export class DiskStore implements FileStore {
  constructor(private readonly root: string) {}

  async put(key: string, path: string): Promise<void> {
    const target = join(this.root, key);
    await mkdir(dirname(target), { recursive: true, mode: 0o700 });
    await copyFile(path, target);
    await chmod(target, 0o600);
    for (const written of [target, dirname(target)]) {
      const handle = await open(written);
      await handle.sync().finally(() => handle.close());
    }
  }

  async open(key: string): Promise<Readable | undefined> {
    try {
      return (await open(join(this.root, key))).createReadStream();
    } catch (error) {
      if (error instanceof Error && 'code' in error && error.code === 'ENOENT') return undefined;
      throw error;
    }
  }

  remove(key: string): Promise<void> {
    return rm(join(this.root, key), { force: true });
  }
}
