import { Inject, Injectable } from '@nestjs/common';
import { Problem } from '@orrery/contracts';
import { Database, SETTINGS, type Settings } from '@orrery/service-kit';
import ipaddr from 'ipaddr.js';
import { digestOf } from '../identities/secrets.js';
import { loginKeyOf } from '../users/user-queries.js';
import { SignInMetrics } from './sign-in-metrics.js';

/** An office shares one address, so it may fail this many times more often than one account on it. */
const ACCOUNTS_PER_ADDRESS = 10;

export interface Attempt {
  readonly tenant: string;
  readonly login: string;
  readonly address: string;
}

interface Count {
  readonly key: string;
  readonly failures: number;
  readonly wait: number;
}

type Keys = readonly [account: string, network: string];

const COUNT = 'key, failures, ceil(extract(epoch FROM expires_at - now()))::int AS wait';

/** Counts failures by address, never by account alone, so a stranger cannot lock anybody out. */
@Injectable()
export class SignInThrottle {
  constructor(
    private readonly database: Database,
    private readonly metrics: SignInMetrics,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  /**
   * Gives what `check` says of a password, or refuses with 429. The count is read again afterwards,
   * so guesses that are sent all at once learn no more than guesses sent in turn.
   */
  async guard(attempt: Attempt, check: () => Promise<boolean>): Promise<boolean> {
    const keys = keysOf(attempt);
    this.requireRoom(keys, await this.read(keys));
    if (!(await check())) {
      this.requireRoom(keys, await this.addFailure(keys));
      return false;
    }
    const counts = await this.read(keys);
    this.requireRoom(keys, counts);
    if (counts.length > 0)
      await this.database.query('DELETE FROM auth.sign_in_failures WHERE key = $1', [keys[0]]);
    return true;
  }

  private read(keys: Keys): Promise<Count[]> {
    return this.database.query(
      `SELECT ${COUNT} FROM auth.sign_in_failures WHERE key = ANY ($1) AND expires_at > now()`,
      [keys],
    );
  }

  /** Gives the counts as they were before this failure. */
  private async addFailure(keys: Keys): Promise<Count[]> {
    const counts = await this.database.query<Count>(
      `INSERT INTO auth.sign_in_failures AS old
       SELECT unnest($1::text[]), 1, now() + make_interval(secs => $2)
       ON CONFLICT (key) DO UPDATE SET
         failures = CASE WHEN old.expires_at > now() THEN old.failures + 1 ELSE 1 END,
         expires_at = CASE WHEN old.expires_at > now() THEN old.expires_at ELSE excluded.expires_at END
       RETURNING ${COUNT}`,
      [keys, this.settings.signInWindow],
    );
    return counts.map((count) => ({ ...count, failures: count.failures - 1 }));
  }

  private requireRoom([account]: Keys, counts: readonly Count[]): void {
    const { signInAttempts } = this.settings;
    const waits = counts
      .filter(
        ({ key, failures }) =>
          failures >= signInAttempts * (key === account ? 1 : ACCOUNTS_PER_ADDRESS),
      )
      .map(({ wait }) => wait);
    if (waits.length === 0) return;
    this.metrics.failed('throttled');
    const retryAfter = Math.max(...waits);
    throw new Problem('rate_limited', `Too many failed sign-ins. Try again in ${retryAfter} s`, {
      retryAfter,
    });
  }
}

function keysOf({ tenant, login, address }: Attempt): Keys {
  const parsed = ipaddr.isValid(address) ? ipaddr.process(address) : undefined;
  // One IPv6 subscriber owns a whole /64.
  const network = parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : address;
  return [digestOf(JSON.stringify([network, tenant, loginKeyOf(login)])), network];
}
