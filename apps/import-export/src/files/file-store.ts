import type { Readable } from 'node:stream';

/** Where the bytes of files live. A key is words joined by slashes, and is written only once. */
export interface FileStore {
  /** Resolves once a copy of the local file would survive a crash. */
  put(key: string, path: string, size: number): Promise<void>;
  /** Undefined when there is no such file. */
  open(key: string): Promise<Readable | undefined>;
  /** Resolves also when there is no such file. */
  remove(key: string): Promise<void>;
}
