import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Inject, Injectable } from '@nestjs/common';
import { keepFiles, Problem, type FileReference, type Identity } from '@orrery/contracts';
import { Calls, Database, SETTINGS, type Settings } from '@orrery/service-kit';
import { DiskStore } from './disk-store.js';
import type { FileStore } from './file-store.js';

export interface LocalFile {
  readonly path: string;
  readonly name: string;
  readonly contentType: string;
}

export interface StoredFile {
  readonly tenant: string;
  readonly owner: string;
  readonly file: FileReference;
  /** Some record has held it. */
  readonly kept: boolean;
}

/** An `upload` can become the value of a field. A `job`'s file is reached only through its job. */
type Purpose = 'upload' | 'job';

const COLUMNS = `tenant, owner, expires_at IS NULL AS kept,
  json_build_object('id', id, 'name', name, 'size', size, 'contentType', content_type) AS file`;
const IS_THERE = '(expires_at IS NULL OR expires_at > now())';
const FILE_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** These names are stored: a release that changes one needs a migration. */
const keyOf = (tenant: string, id: string): string => `${tenant}/${id.slice(0, 2)}/${id}`;

/** Files with their names and owners. One that no record takes up expires. */
@Injectable()
export class Files {
  private store: Promise<FileStore> | undefined;

  constructor(
    private readonly database: Database,
    calls: Calls,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {
    calls.answer(keepFiles, ({ tenant, ids }) =>
      database.query<StoredFile>(
        `UPDATE import_export.files SET expires_at = NULL
         WHERE tenant = $1 AND id = ANY($2::uuid[]) AND purpose = 'upload' AND ${IS_THERE} RETURNING ${COLUMNS}`,
        [tenant, ids],
      ),
    );
  }

  async save(
    { tenant, id: owner }: Pick<Identity, 'tenant' | 'id'>,
    { path, name, contentType }: LocalFile,
    { purpose, days }: { purpose: Purpose; days: number },
  ): Promise<string> {
    const [id, { size }] = [randomUUID(), await stat(path)];
    await this.database.query(
      `INSERT INTO import_export.files (id, tenant, owner, purpose, name, size, content_type, expires_at)
       VALUES ($1, $2, $3, $4, $5, $6, $7, now() + make_interval(days => $8))`,
      [id, tenant, owner, purpose, name, size, contentType, days],
    );
    await this.using((store) => store.put(keyOf(tenant, id), path, size));
    return id;
  }

  async find(tenant: string, id: string, purpose: Purpose): Promise<StoredFile | undefined> {
    if (!FILE_ID.test(id)) return undefined;
    const [found] = await this.database.query<StoredFile>(
      `SELECT ${COLUMNS} FROM import_export.files WHERE tenant = $1 AND id = $2 AND purpose = $3 AND ${IS_THERE}`,
      [tenant, id, purpose],
    );
    return found;
  }

  async open(tenant: string, id: string): Promise<Readable> {
    const bytes = await this.using((store) => store.open(keyOf(tenant, id)));
    if (bytes) return bytes;
    throw new Problem(
      'not_found',
      'The file is no longer in the file store. If this service has several replicas, they must share one',
    );
  }

  async fetch(tenant: string, id: string, path: string): Promise<void> {
    const bytes = await this.open(tenant, id);
    await this.using(() => pipeline(bytes, createWriteStream(path)));
  }

  /** The sweeper removes it. */
  async discard(id: string): Promise<void> {
    await this.database.query('UPDATE import_export.files SET expires_at = now() WHERE id = $1', [
      id,
    ]);
  }

  async removeExpired(): Promise<void> {
    const expired = await this.database.query<{ tenant: string; id: string }>(
      'SELECT tenant, id FROM import_export.files WHERE expires_at < now() LIMIT 1000',
    );
    for (const { tenant, id } of expired) {
      await this.using((store) => store.remove(keyOf(tenant, id)));
      await this.database.query('DELETE FROM import_export.files WHERE id = $1', [id]);
    }
  }

  private async using<Result>(work: (store: FileStore) => Promise<Result>): Promise<Result> {
    try {
      return await work(await (this.store ??= openStore(this.settings)));
    } catch (cause) {
      throw new Problem('unavailable', 'The file store is not available. Try again', {}, { cause });
    }
  }
}

async function openStore({ s3, filesDir, dataDir }: Settings): Promise<FileStore> {
  if (s3.bucket === undefined) return new DiskStore(filesDir ?? join(dataDir, 'files'));
  const { S3Store } = await import('./s3-store.js');
  return new S3Store(s3.bucket, s3);
}
