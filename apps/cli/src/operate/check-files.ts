import { existsSync } from 'node:fs';
import { mkdtemp, rmdir } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { GivenSettings } from '@orrery/service-kit';
import { examine, ok, type Finding, type Verdict } from './finding.js';

export function checkFiles({ s3, filesDir, dataDir }: GivenSettings): Promise<Finding>[] {
  const { bucket } = s3;
  return [
    bucket === undefined
      ? examine(
          'files',
          () => judgeFolder(filesDir ?? join(dataDir, 'files')),
          'Check ORRERY_FILES_DIR',
        )
      : examine('files', () => judgeBucket(bucket, s3), 'Check the ORRERY_S3_ settings'),
    examine('temporary files', () => judgeFolder(tmpdir()), 'Check TMPDIR'),
  ];
}

/** A folder that does not exist yet is judged by the nearest one above it. */
async function judgeFolder(path: string): Promise<Verdict> {
  let existing = resolve(path);
  while (!existsSync(existing)) existing = dirname(existing);
  await rmdir(await mkdtemp(join(existing, '.orrery-doctor-')));
  return ok(`${resolve(path)} is writable`);
}

async function judgeBucket(bucket: string, s3: GivenSettings['s3']): Promise<Verdict> {
  const { DeleteObjectCommand, PutObjectCommand, S3Client } = await import('@aws-sdk/client-s3');
  const { endpoint, region, accessKeyId, secretAccessKey } = s3;
  const client = new S3Client({
    region,
    maxAttempts: 1,
    requestChecksumCalculation: 'WHEN_REQUIRED',
    ...(endpoint && { endpoint, forcePathStyle: true }),
    ...(accessKeyId && secretAccessKey && { credentials: { accessKeyId, secretAccessKey } }),
  });
  const probe = { Bucket: bucket, Key: '.orrery-doctor' };
  await client.send(new PutObjectCommand({ ...probe, Body: 'probe' }));
  await client.send(new DeleteObjectCommand(probe));
  return ok(`The bucket ${bucket} is writable`);
}
