import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  NoSuchKey,
  PutObjectCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import type { Settings } from '@orrery/service-kit';
import type { FileStore } from './file-store.js';

export class S3Store implements FileStore {
  private readonly client: S3Client;

  /** Without keys, the SDK looks for credentials itself, such as those of a pod's service account. */
  constructor(
    private readonly bucket: string,
    { endpoint, region, accessKeyId, secretAccessKey }: Settings['s3'],
  ) {
    this.client = new S3Client({
      region,
      ...(accessKeyId && secretAccessKey && { credentials: { accessKeyId, secretAccessKey } }),
      ...(endpoint && { endpoint, forcePathStyle: true }),
      // Many stores other than Amazon's do not know its trailing checksums.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      requestHandler: { connectionTimeout: 5000, socketTimeout: 120_000 },
    });
  }

  async put(key: string, path: string, size: number): Promise<void> {
    const body = createReadStream(path);
    const object = { Bucket: this.bucket, Key: key, Body: body, ContentLength: size };
    await this.client.send(new PutObjectCommand(object)).finally(() => body.destroy());
  }

  async open(key: string): Promise<Readable | undefined> {
    try {
      const { Body } = await this.client.send(
        new GetObjectCommand({ Bucket: this.bucket, Key: key }),
      );
      return Body instanceof Readable ? Body : undefined;
    } catch (error) {
      if (error instanceof NoSuchKey) return undefined;
      throw error;
    }
  }

  async remove(key: string): Promise<void> {
    await this.client.send(new DeleteObjectCommand({ Bucket: this.bucket, Key: key }));
  }
}
