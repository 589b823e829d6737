import { repeat, Standby, type Database, type Logger, type Repeating } from '@orrery/service-kit';
import type pg from 'pg';
import { gathered } from './gather.js';

export interface Replica {
  /** Its host and port, for logs. */
  readonly address: string;
  readonly database: Database;
  /** How much of the primary's log it has replayed, in bytes. Undefined while it is away, or is the primary. */
  position: bigint | undefined;
  /** When it last answered. */
  heardAt: number;
  /** Ends each read that is under way on it. */
  readonly reads: Set<() => void>;
}

export interface ReplicaSetOptions {
  readonly database: Database;
  readonly primary: pg.Pool;
  readonly urls: readonly string[];
  readonly maxLagMs: number;
  readonly logger: Logger;
}

const WATCH_EVERY_MS = 200;
/** A replica that has stalled never says so. */
const SILENT_AFTER_MS = 1500;
const EVERYBODY = '';
const bytes = (position: string): string => `((${position}) - '0/0')::text`;

const isSilent = ({ heardAt }: Replica): boolean => performance.now() - heardAt > SILENT_AFTER_MS;

/**
 * Chooses a replica for a read. Where each caller last wrote is kept on the primary, so the choice is the
 * same in every process, and no caller needs to come back to one of them.
 */
export class ReplicaSet {
  private readonly replicas: readonly Replica[];
  private readonly watches: readonly Repeating[];
  /** The primary's positions within the allowed lag, and the one before. The oldest comes first. */
  private samples: { at: number; position: bigint }[] = [];
  private turn = 0;

  /** Call it after a caller's write has committed, and before they hear so. */
  readonly markWrite: (caller: string) => Promise<unknown>;
  private readonly readMarks: (caller: string) => Promise<Map<string, bigint>>;

  constructor(private readonly options: ReplicaSetOptions) {
    const { database, primary, urls, logger } = options;
    this.replicas = urls.map((url) => ({
      address: new URL(url).host,
      database: new Standby(database, url),
      position: undefined,
      heardAt: 0,
      reads: new Set(),
    }));
    this.markWrite = gathered((callers: string[]) =>
      primary.query(
        `INSERT INTO data.write_marks AS old SELECT caller, pg_current_wal_insert_lsn() FROM unnest($1::text[]) caller ORDER BY 1
         ON CONFLICT (caller) DO UPDATE SET position = greatest(old.position, excluded.position)`,
        [callers],
      ),
    );
    this.readMarks = gathered(async (callers: string[]) => {
      const text = `SELECT caller, ${bytes('position')} AS position FROM data.write_marks WHERE caller = ANY($1)`;
      const { rows } = await primary.query<{ caller: string; position: string }>({
        name: 'marks',
        text,
        values: [[EVERYBODY, ...callers]],
      });
      return new Map(rows.map(({ caller, position }) => [caller, BigInt(position)]));
    });
    this.watches = [
      repeat("read the primary's position", WATCH_EVERY_MS, logger, () => this.samplePrimary()),
      ...this.replicas.map((replica) =>
        repeat(`reach ${replica.address}`, WATCH_EVERY_MS, logger, () => this.sample(replica)),
      ),
    ];
  }

  get currentCount(): number {
    return this.current(0n).length;
  }

  /** The next in turn among those that are current and have the caller's writes. Otherwise, the primary serves. */
  async choose(caller: string): Promise<Replica | undefined> {
    if (this.current(0n).length === 0) return undefined;
    const marks = await this.readMarks(caller);
    const floor = marks.get(EVERYBODY);
    if (floor === undefined) return undefined;
    const own = marks.get(caller) ?? floor;
    const fit = this.current(own > floor ? own : floor);
    return fit[this.turn++ % Math.max(fit.length, 1)];
  }

  /** Rejects as soon as the replica falls silent, since the read may then never end. */
  async use<Result>({ reads, address }: Replica, read: () => Promise<Result>): Promise<Result> {
    let giveUp = (): void => undefined;
    const silence = new Promise<never>(
      (_, reject) => (giveUp = () => reject(new Error(`${address} fell silent`))),
    );
    reads.add(giveUp);
    return Promise.race([read(), silence]).finally(() => reads.delete(giveUp));
  }

  async close(): Promise<void> {
    const stopping = this.watches.map((watch) => watch.stop());
    await Promise.all([...stopping, ...this.replicas.map(({ database }) => database.close())]);
  }

  private current(needed: bigint): Replica[] {
    const lagging = this.samples[0]?.position;
    if (lagging === undefined) return [];
    const least = lagging > needed ? lagging : needed;
    return this.replicas.filter(
      (replica) => (replica.position ?? -1n) >= least && !isSilent(replica),
    );
  }

  private async samplePrimary(): Promise<void> {
    const { primary, maxLagMs } = this.options;
    for (const replica of this.replicas)
      if (isSilent(replica)) for (const giveUp of replica.reads) giveUp();
    const { rows } = await primary.query<{ position: string }>(
      `WITH floor AS (INSERT INTO data.write_marks SELECT $1, pg_current_wal_insert_lsn() WHERE NOT EXISTS (SELECT FROM data.write_marks WHERE caller = $1) ON CONFLICT DO NOTHING)
       SELECT ${bytes('pg_current_wal_flush_lsn()')} AS position`,
      [EVERYBODY],
    );
    const at = performance.now();
    this.samples.push({ at, position: BigInt(rows[0]?.position ?? 0) });
    this.samples = this.samples.slice(
      Math.max(
        0,
        this.samples.findLastIndex((sample) => at - sample.at > maxLagMs),
      ),
    );
  }

  private async sample(replica: Replica): Promise<void> {
    const rows = await replica.database
      .query<{ position: string | null }>(
        `SELECT ${bytes('pg_last_wal_replay_lsn()')} AS position WHERE pg_is_in_recovery()`,
      )
      .catch((error: unknown) => {
        replica.position = undefined;
        throw error;
      });
    const position = rows[0]?.position;
    [replica.position, replica.heardAt] = [
      position ? BigInt(position) : undefined,
      performance.now(),
    ];
  }
}
