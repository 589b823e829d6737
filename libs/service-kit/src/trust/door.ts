import { callerOf, type Caller } from '@orrery/access';
import { OPEN_ROUTES, Problem, type Identity } from '@orrery/contracts';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { CALL_PATH } from '../calls/calls.js';
import { DIALOGUE_PATH } from '../calls/dialogues.js';
import { HEALTH_PATHS } from '../observability/health.js';
import { traceparentOf } from '../observability/trace-context.js';
import type { Policies } from './policies.js';
import { IDENTITY_HEADER, type Signer } from './signer.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** Null only on an open route. */
    caller: Caller | null;
  }
}

/** Every request but a health check passes a process's one door before its body is read. */
export abstract class Door {
  /** Gives the caller's identity, or null where none is needed. Throws a problem to refuse. */
  abstract admit(request: FastifyRequest, reply: FastifyReply): Promise<Identity | null>;
}

/** Decided by the route that matched, so that no spelling of a URL can pass for an open one. */
export function isOpenRoute({ method, routeOptions }: FastifyRequest): boolean {
  return OPEN_ROUTES.some((route) => route.method === method && route.path === routeOptions.url);
}

/** The door of a process without the gateway: it trusts nothing but a signature. */
export class SignedDoor extends Door {
  constructor(private readonly signer: Signer) {
    super();
  }

  async admit(request: FastifyRequest): Promise<Identity | null> {
    const claim = await this.signer.verify(request.headers[IDENTITY_HEADER]);
    if ([CALL_PATH, DIALOGUE_PATH].includes(request.routeOptions.url ?? '')) {
      if (claim?.kind === 'call') return null;
    } else if (claim?.kind === 'forwarded' && (claim.identity || isOpenRoute(request))) {
      return claim.identity;
    }
    throw new Problem(
      'unauthenticated',
      'This service takes only signed requests. Call the gateway',
    );
  }
}

export function guardRoutes(fastify: FastifyInstance, door: Door, policies: Policies): void {
  fastify.decorateRequest('caller', null);
  fastify.addHook('onRequest', async (request, reply) => {
    if (HEALTH_PATHS.has(request.routeOptions.url ?? '')) return;
    const identity = await door.admit(request, reply);
    if (identity)
      request.caller = callerOf(identity, await policies.of(identity), traceparentOf(request));
  });
}
