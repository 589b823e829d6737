import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Busboy } from '@fastify/busboy';
import { Problem, type Once } from '@orrery/contracts';
import { onceOf, sentContentType } from '@orrery/service-kit';
import type { FastifyRequest } from 'fastify';
import type { LocalFile } from './files.service.js';

export interface Upload extends LocalFile {
  /** The request's `Idempotency-Key`, with the file in its fingerprint. */
  readonly once: Once | undefined;
}

interface Part extends Omit<LocalFile, 'path'> {
  readonly bytes: Readable;
}

/** Room for the boundaries and the other parts of a form. */
const FORM_BYTES = 64 * 1024;
const MAX_NAME_LENGTH = 200;

/** Writes a request's file into a folder: its raw body, or the part of a form that is named `file`. */
export async function receiveUpload(
  request: FastifyRequest,
  { folder, limit, name = '' }: { folder: string; limit: number; name?: string | undefined },
): Promise<Upload> {
  const once = onceOf(request);
  const type = sentContentType(request) ?? '';
  const isForm = /^multipart\//i.test(type);
  const most = limit + (isForm ? FORM_BYTES : 0);
  if (Number(request.headers['content-length']) > most) throw tooLarge(limit);

  // The request itself is never destroyed, so that a refusal still reaches its sender.
  const body = request.raw.pipe(new PassThrough());
  const broken = new Promise<never>((_, reject) => {
    let size = 0;
    body
      .on('data', ({ length }: Buffer) => (size += length) > most && reject(tooLarge(limit)))
      .pause();
    request.raw.once('error', () => reject(malformed('The upload broke off')));
  });
  const [path, hash] = [join(folder, 'upload'), createHash('sha256')];
  const save = async (): Promise<Part> => {
    const part = isForm ? await filePartOf(body, type) : { bytes: body, name, contentType: type };
    await pipeline(part.bytes, (chunks) => counted(chunks, limit, hash), createWriteStream(path));
    return part;
  };
  try {
    const part = await Promise.race([save(), broken]);
    return {
      path,
      name: cleanName(name || part.name),
      contentType: cleanType(part.contentType),
      once: once && {
        ...once,
        fingerprint: hash.update(once.fingerprint + part.name).digest('base64'),
      },
    };
  } finally {
    request.raw.unpipe(body).resume();
    body.destroy();
  }
}

async function* counted(
  chunks: AsyncIterable<Buffer>,
  limit: number,
  hash: { update(chunk: Buffer): unknown },
): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > limit) throw tooLarge(limit);
    hash.update(chunk);
    yield chunk;
  }
}

function filePartOf(body: Readable, type: string): Promise<Part> {
  if (!/;\s*boundary=./i.test(type))
    throw malformed('The multipart content type names no boundary');
  const form = new Busboy({ headers: { 'content-type': type }, limits: { parts: 100 } });
  return new Promise((resolve, reject) => {
    let found: Readable | undefined;
    const fail = (problem: Problem): void => {
      found?.destroy(problem);
      reject(problem);
    };
    form.on('file', (field, bytes, name: string | undefined, _, contentType) => {
      if (field !== 'file' || found) return void bytes.on('error', () => undefined).resume();
      // A short form can fail before anybody reads it, and its reader then finds the error on it.
      const own = (found = bytes.pipe(new PassThrough()).on('error', () => undefined));
      bytes.on('error', () => fail(malformed('The form ends in the middle of its file')));
      resolve({ bytes: own, name: name ?? '', contentType });
    });
    form.on('error', () => fail(malformed('The body is not a well-formed multipart form')));
    form.on('finish', () => reject(malformed('The form has no file in a part named "file"')));
    body.on('close', () => body.readableEnded || found?.destroy()).pipe(form);
  });
}

const malformed = (detail: string): Problem => new Problem('malformed_body', detail);

const tooLarge = (limit: number): Problem =>
  new Problem('body_too_large', `The file is larger than the limit of ${limit} bytes`);

/** Without its folders, and without the marks that could make it look like another kind of file. */
export function cleanName(given: string): string {
  const name = (given.split(/[\\/]/).at(-1) ?? '').replace(/[\p{Cc}\p{Cs}\p{Bidi_C}]/gu, '').trim();
  return Array.from(name).slice(-MAX_NAME_LENGTH).join('') || 'file';
}

function cleanType(given: string): string {
  const type = /^[\w.+-]{1,60}\/[\w.+-]{1,100}(?=\s*(;|$))/.exec(given.trim())?.[0].toLowerCase();
  // It is what curl says of any body.
  return !type || type === 'application/x-www-form-urlencoded' ? 'application/octet-stream' : type;
}
