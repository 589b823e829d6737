import { Inject, Injectable } from '@nestjs/common';
import { Problem, resolveToken, SESSION_COOKIE, type Identity } from '@orrery/contracts';
import { Budget, Calls, SETTINGS, type Settings } from '@orrery/service-kit';
import { parse as parseCookies } from 'cookie';
import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';

/** A stream rechecks once a second, and the two together must stay under the promised 2 s. */
const FRESH_MS = 750;
const LONGEST_TOKEN = 100;

interface Lookup {
  readonly identity: Promise<Identity | null>;
  /** Counted from when `auth` was asked, so a slow answer is not trusted for longer. */
  readonly staleAt: number;
  readonly renewed: boolean;
  isAnswered: boolean;
}

/** Turns a token into an identity, and remembers the answer for a moment. */
@Injectable()
export class Credentials {
  private readonly lookups = new LRUCache<string, Lookup>({ max: 10_000 });
  /** The requests that wait for `auth`, which must not fill the gateway while it is slow. */
  private readonly waiting: Budget;

  constructor(
    private readonly calls: Calls,
    @Inject(SETTINGS) settings: Settings,
  ) {
    this.waiting = Budget.shareOf(settings);
  }

  /** Null for a token that is not, or no longer, valid. Rejects when that cannot be told. */
  resolve(token: string, renew: boolean): Promise<Identity | null> {
    const known = this.known(token, renew);
    if (known?.isAnswered) return known.identity;
    const place = this.waiting.enter();
    if (!place) {
      return Promise.reject(
        new Problem('unavailable', 'Too much is waiting for the auth service. Try again'),
      );
    }
    return (known?.identity ?? this.ask(token, renew)).finally(() => place.leave());
  }

  /** Who a long request's token stands for now. It does not renew the session. */
  recheck(request: FastifyRequest): Promise<Identity | null> {
    const token = tokenOf(request);
    if (!token) return Promise.resolve(null);
    return this.known(token, false)?.identity ?? this.ask(token, false);
  }

  /** Also forgets the lookups under way, which may have read the state before a change. */
  forget(): void {
    this.lookups.clear();
  }

  private known(token: string, renew: boolean): Lookup | undefined {
    const lookup = this.lookups.get(token);
    const isUsable = lookup && lookup.staleAt > performance.now() && (lookup.renewed || !renew);
    return isUsable ? lookup : undefined;
  }

  private ask(token: string, renew: boolean): Promise<Identity | null> {
    if (token.length > LONGEST_TOKEN) return Promise.resolve(null);
    const staleAt = performance.now() + FRESH_MS;
    const identity = this.calls.make(resolveToken, { token, renew });
    const lookup = { identity, staleAt, renewed: renew, isAnswered: false };
    identity.then(
      () => (lookup.isAnswered = true),
      () => this.lookups.delete(token),
    );
    this.lookups.set(token, lookup);
    return identity;
  }
}

/** An Authorization header, even a wrong one, keeps the cookie from counting. */
export function tokenOf({ headers }: FastifyRequest): string | undefined {
  if (headers.authorization !== undefined)
    return /^bearer +(\S+)$/i.exec(headers.authorization)?.[1];
  return headers.cookie === undefined ? undefined : parseCookies(headers.cookie)[SESSION_COOKIE];
}
