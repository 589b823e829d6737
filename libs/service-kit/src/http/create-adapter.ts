import type { IncomingMessage } from 'node:http';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Problem } from '@orrery/contracts';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Logger } from '../observability/logger.js';
import { traceIdOf } from '../observability/trace-context.js';
import type { Settings } from '../settings/settings.js';
import { MAX_HEADER_BYTES, refuseUnreadableRequest, sendProblem } from './problems.js';
import { leaveBodiesStreamed } from './streamed-bodies.js';

export function createAdapter(settings: Settings, logger: Logger): FastifyAdapter {
  const adapter = new FastifyAdapter({
    http: { maxHeaderSize: MAX_HEADER_BYTES },
    bodyLimit: settings.bodyLimit,
    requestTimeout: 300_000,
    routerOptions: { maxParamLength: MAX_HEADER_BYTES },
    return503OnClosing: false,
    skipMiddie: true,
    genReqId: ({ headers }: IncomingMessage) => traceIdOf(headers),
    clientErrorHandler: refuseUnreadableRequest,
    frameworkErrors(_: Error, request: FastifyRequest, reply: FastifyReply) {
      const problem = new Problem('malformed_request', 'The URL is not validly percent-encoded');
      sendProblem(problem, request, reply, logger);
    },
  });

  // Bodies stay bytes until a route says how to read them, and the gateway forwards them untouched.
  const fastify = adapter.getInstance<FastifyInstance>();
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
  leaveBodiesStreamed(fastify);

  if (logger.isLevelEnabled('debug')) {
    fastify.addHook(
      'onResponse',
      ({ id, method, routeOptions }, { statusCode, elapsedTime }, done) => {
        logger.debug(
          { traceId: id, method, route: routeOptions.url, status: statusCode, ms: elapsedTime },
          'Answered',
        );
        done();
      },
    );
  }
  return adapter;
}
