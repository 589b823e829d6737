import type { Readable } from 'node:stream';
import { create as contentDisposition } from 'content-disposition';
import type { FastifyReply } from 'fastify';

export const CONTENT_TYPES = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
} as const;

export type Format = keyof typeof CONTENT_TYPES;

/** Always as a download, so that no user's file runs as a page of ours. */
export async function sendFile(
  reply: FastifyReply,
  { name, contentType, size }: { name: string; contentType: string; size?: number },
  bytes: Readable | Buffer,
): Promise<void> {
  await reply
    .headers({
      'content-type': contentType,
      'content-disposition': contentDisposition(name),
      'content-security-policy': "sandbox; default-src 'none'",
      'cache-control': 'private, no-store',
      ...(size !== undefined && { 'content-length': size }),
    })
    .send(bytes);
}
