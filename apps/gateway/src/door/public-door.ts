import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import {
  CLIENT_ADDRESS_HEADER,
  OPEN_ROUTES,
  POLLING_ROUTES,
  Problem,
  PUBLIC_ORIGIN_HEADER,
  type Identity,
} from '@orrery/contracts';
import { Door } from '@orrery/service-kit';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { OPEN_PAGES } from '../console/pages.js';
import { BrowserRules } from './browser-rules.js';
import { Clients } from './clients.js';
import { Credentials, tokenOf } from './credentials.js';
import { RateLimits } from './rate-limits.js';

/** Lets a page poll any route without keeping its session alive. */
export const POLL_HEADER = 'x-orrery-poll';

const isRead = (method: string): boolean => method === 'GET' || method === 'HEAD';
const isAuthRoute = (path = ''): boolean => path.startsWith('/api/auth/');
const isAmong = (routes: typeof OPEN_ROUTES, method: string, path?: string): boolean =>
  routes.some((route) => route.path === path && route.method === method);

/** The door to the outside. An identity comes from a token, and never from a header that names one. */
@Injectable()
export class PublicDoor extends Door {
  constructor(
    { httpAdapter }: HttpAdapterHost,
    private readonly credentials: Credentials,
    private readonly clients: Clients,
    private readonly browsers: BrowserRules,
    private readonly limits: RateLimits,
  ) {
    super();
    httpAdapter.getInstance<FastifyInstance>().addHook('onSend', (request, reply, _, done) => {
      if (mayHaveChangedAccess(request, reply.statusCode)) credentials.forget();
      done();
    });
  }

  async admit(request: FastifyRequest): Promise<Identity | null> {
    const { method, headers } = request;
    // The route that matched, so that no spelling of a URL can pass for another.
    const path = request.routeOptions.url;
    if (isAuthRoute(path)) {
      headers[CLIENT_ADDRESS_HEADER] = this.clients.addressOf(request);
      headers[PUBLIC_ORIGIN_HEADER] = this.clients.originOf(request);
    }

    const open = isAmong(OPEN_ROUTES, method, path) || OPEN_PAGES.has(path);
    const token = open ? undefined : tokenOf(request);
    if (token && headers.authorization === undefined && !isRead(method))
      this.browsers.requireOwnPage(request);

    const renew = headers[POLL_HEADER] === undefined && !isAmong(POLLING_ROUTES, method, path);
    const identity = token ? await this.credentials.resolve(token, renew) : null;
    this.limits.count(identity ? identity.id : this.clients.addressOf(request));
    if (identity || open) return identity;
    throw new Problem(
      'unauthenticated',
      token
        ? 'The token is unknown, expired or revoked. Sign in again'
        : 'Sign in first, and send the token as Authorization: Bearer TOKEN',
    );
  }
}

/** A 4xx changed nothing, while the outcome of a 5xx is unknown. */
function mayHaveChangedAccess(request: FastifyRequest, status: number): boolean {
  if (isRead(request.method) || !request.caller) return false;
  return isAuthRoute(request.routeOptions.url) && (status < 400 || status >= 500);
}
