import { UPLOAD_PATHS } from '@orrery/contracts';
import type { FastifyInstance, FastifyRequest } from 'fastify';

const STREAMED_PATHS = [...UPLOAD_PATHS, '/internal/dialogues'];
const STREAMED_TYPE = 'application/x-streamed';
const SENT_TYPE_HEADER = 'x-orrery-content-type';

/**
 * Leaves the bodies of some routes unread, for their handlers to stream from `request.raw`. Fastify
 * chooses a parser by content type alone, so these requests are given a type of their own.
 */
export function leaveBodiesStreamed(fastify: FastifyInstance): void {
  fastify.addContentTypeParser(STREAMED_TYPE, (_request, _payload, done) => done(null));
  fastify.addHook('onRoute', (route) => {
    if (!STREAMED_PATHS.some((path) => route.url.startsWith(path))) return;
    route.onRequest = ({ headers }, _, done) => {
      headers[SENT_TYPE_HEADER] = headers['content-type'];
      headers['content-type'] = STREAMED_TYPE;
      done();
    };
  });
}

export const isStreamed = ({ headers }: FastifyRequest): boolean =>
  headers['content-type'] === STREAMED_TYPE;

/** The content type that the client gave a streamed body. */
export const sentContentType = ({ headers }: FastifyRequest): string | undefined =>
  headers[SENT_TYPE_HEADER]?.toString();
