import { Transform, type Readable } from 'node:stream';
import { Problem } from '@orrery/contracts';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { sendProblem } from '../http/problems.js';
import { isStreamed } from '../http/streamed-bodies.js';
import { HEALTH_PATHS } from '../observability/health.js';
import type { Logger } from '../observability/logger.js';
import { isOpenRoute } from '../trust/door.js';
import { Budget, type OverloadLimits, type Place } from './budget.js';
import { OVERLOAD_VARIABLES } from './overload-settings.js';
import { Places } from './places.js';

/** Event streams stay open by design, and have a limit for each caller. */
const UNCOUNTED = new Set([...HEALTH_PATHS, '/api/events/:topic/stream']);
const WARN_EVERY_MS = 10_000;

/** Answers 503 to what the process has no room for. Call it before the door's hook is added. */
export function shedOverload(
  fastify: FastifyInstance,
  limits: OverloadLimits,
  logger: Logger,
): void {
  // Anybody can start a sign-in and never finish it, so those have a budget of their own.
  const [main, open] = [new Budget(limits), Budget.shareOf(limits)];
  const places = new Places();
  const refuse = refuser(logger);

  function admit(request: FastifyRequest, reply: FastifyReply): boolean {
    if (UNCOUNTED.has(request.routeOptions.url ?? '')) return true;
    const place = (isOpenRoute(request) ? open : main).enter();
    if (place) places.keep(reply, place);
    return place !== undefined;
  }

  fastify.addHook('onRequest', (request, reply, done) => {
    if (admit(request, reply)) done();
    else refuse(reply, 'requestsInFlight');
  });

  fastify.addHook('preParsing', (request, reply, body, done) => {
    const { 'content-length': length, 'transfer-encoding': chunked } = request.headers;
    const place = (length ?? chunked) && !isStreamed(request) && places.of(reply);
    const overflow = (): void => refuse(reply, 'bodyBytesInFlight');
    if (!place) done();
    else if (chunked) done(null, metered(body, reply, place, overflow));
    // One that is over its own limit gets 413, unread, and no advice to try again.
    else if (Number(length) > request.routeOptions.bodyLimit || place.grow(Number(length))) done();
    else overflow();
  });

  fastify.addHook('onClose', (_, done) => {
    places.close();
    done();
  });
}

/** A body of unknown length is charged as it arrives. Past the budget, its rest is thrown away. */
function metered(
  body: Readable,
  reply: FastifyReply,
  place: Place,
  overflow: () => void,
): Readable {
  const meter = new Transform({
    transform(chunk: Buffer, _, next) {
      if (reply.sent) return;
      if (place.grow(chunk.length)) next(null, chunk);
      else overflow();
    },
  });
  body.once('error', (error) => meter.destroy(error));
  reply.raw.once('finish', () => body.unpipe(meter).resume());
  return body.pipe(meter.on('error', () => undefined));
}

/** A line in the log for each refusal would add to the overload. */
function refuser(logger: Logger): (reply: FastifyReply, limit: keyof OverloadLimits) => void {
  const problem = new Problem('unavailable', 'The service is overloaded. Try again');
  const silent = logger.child({}, { level: 'silent' });
  let [refused, warnAt] = [0, 0];
  return (reply, limit) => {
    refused++;
    if (performance.now() >= warnAt) {
      logger.warn({ refused, setting: OVERLOAD_VARIABLES[limit] }, 'Shedding requests');
      [refused, warnAt] = [0, performance.now() + WARN_EVERY_MS];
    }
    sendProblem(problem, reply.request, reply, silent);
  };
}
