import pg from 'pg';

export interface Address {
  readonly url: string;
  readonly host: string;
  readonly port: number;
}

const PROBE_TIMEOUT_MS = 2000;
const WATCH_EVERY_MS = 5000;

/** Knows which of a database's servers is its primary. It promotes none: that is the operator's to do. */
export class PrimaryFinder {
  private static readonly finders = new Map<string, PrimaryFinder>();
  private found: Promise<Address> | undefined;
  private readonly users = new Map<() => void, Address>();
  private watch: NodeJS.Timeout | undefined;
  /** The newest that has been seen. */
  private timeline = 0;

  private constructor(private readonly urls: readonly string[]) {}

  /** All the pools of a process share one. */
  static of(urls: readonly string[]): PrimaryFinder {
    const finder = this.finders.get(urls.join(' ')) ?? new PrimaryFinder(urls);
    this.finders.set(urls.join(' '), finder);
    return finder;
  }

  find(): Promise<Address> {
    return (this.found ??= this.probe().catch((error: unknown) => {
      this.forget();
      throw error;
    }));
  }

  forget(): void {
    this.found = undefined;
  }

  /** `drop` ends a connection whose server has been replaced, which may never say so itself. Gives the undoing. */
  keepWatch(address: Address, drop: () => void): () => void {
    this.users.set(drop, address);
    this.watch ??= setInterval(() => void this.check(), WATCH_EVERY_MS).unref();
    return () => {
      this.users.delete(drop);
      if (this.users.size > 0) return;
      clearInterval(this.watch);
      this.watch = undefined;
    };
  }

  private async check(): Promise<void> {
    const primary = await this.probe().catch(() => undefined);
    if (!primary) return;
    this.found = Promise.resolve(primary);
    for (const [drop, { host, port }] of this.users)
      if (host !== primary.host || port !== primary.port) drop();
  }

  /** A promotion begins a new timeline, so an old primary that comes back unaware loses to the new one. */
  private async probe(): Promise<Address> {
    const outcomes = await Promise.allSettled(this.urls.map(timelineAt));
    const primaries = outcomes.flatMap(
      (outcome) => (outcome.status === 'fulfilled' && outcome.value) || [],
    );
    const [newest] = primaries.sort((left, right) => right.timeline - left.timeline);
    if (newest && newest.timeline >= this.timeline) {
      this.timeline = newest.timeline;
      return newest;
    }
    const cause: unknown = outcomes.find((outcome) => outcome.status === 'rejected')?.reason;
    const reason = cause instanceof Error ? ` (${cause.message})` : '';
    throw Object.assign(new Error(`none of its servers is the primary${reason}`, { cause }), {
      code: 'ECONNREFUSED',
    });
  }
}

async function timelineAt(
  connectionString: string,
): Promise<(Address & { timeline: number }) | undefined> {
  const client = new pg.Client({
    connectionString,
    connectionTimeoutMillis: PROBE_TIMEOUT_MS,
    query_timeout: PROBE_TIMEOUT_MS,
  });
  client.on('error', () => undefined);
  try {
    await client.connect();
    const { rows } = await client.query<{ file: string }>(
      'SELECT pg_walfile_name(pg_current_wal_lsn()) AS file WHERE NOT pg_is_in_recovery()',
    );
    return (
      rows[0] && {
        url: connectionString,
        host: client.host,
        port: client.port,
        timeline: parseInt(rows[0].file.slice(0, 8), 16),
      }
    );
  } finally {
    client.end().catch(() => undefined);
  }
}
