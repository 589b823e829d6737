import { groupBy, toBatches } from '../broker/batches.js';
import { describeError } from '../errors.js';
import type { Logger } from '../logger.js';
import { toEnvelope } from '../postgres/envelope-row.js';
import type { Sender } from '../producer/sender.js';
import { traceRelaying } from '../telemetry/tracing.js';
import { Pump, type Pace } from '../timing/pump.js';
import { backoff } from '../timing/waits.js';
import { SHARDS, type OutboxRow, type OutboxTable } from './outbox-table.js';

const ALL_SHARDS = Array.from({ length: SHARDS }, (_, shard) => shard);
/** Under load, passes wait this long for more rows; a lone event never waits. */
const GATHER_MS = 15;
const CONTENDED_MS = 25;
const MAX_TOPIC_BACKOFF_MS = 30_000;

/** Carries one channel's rows from one outbox to its broker. */
export class Relay {
  readonly #pump: Pump;
  readonly #stopWatching: () => void;
  /** Topics that failed. All their rows wait, so none overtakes another, and other topics go on. */
  readonly #setAside = new Map<string, { failures: number; until: number }>();
  #shards = ALL_SHARDS;
  #turn = Math.random() < 0.5 ? 0 : 1;

  constructor(
    private readonly table: OutboxTable,
    private readonly channel: string,
    private readonly sender: Sender,
    private readonly logger: Logger,
  ) {
    this.#pump = new Pump(
      () => this.#pass(),
      (error) => logger.warn({ channel, error: describeError(error) }, 'Cannot read the outbox'),
    );
    this.#stopWatching = sender.broker.onConnect(() => {
      this.#setAside.clear();
      this.wake();
    });
  }

  wake(): void {
    this.#pump.wake();
  }

  /** Makes one last pass, so that a clean shutdown usually leaves nothing waiting. */
  async close(): Promise<void> {
    this.#stopWatching();
    await this.#pump.stop();
    this.#shards = ALL_SHARDS;
    await this.#pass().catch(() => undefined);
  }

  async #pass(): Promise<Pace> {
    if (!this.sender.broker.current) return {};
    const asked = this.#shards;
    const now = Date.now();
    const skipped = [...this.#setAside].filter(([, { until }]) => until > now);
    const { shards, rows, isFull } = await this.table.claim(
      this.channel,
      asked,
      skipped.map(([topic]) => topic),
      (claim) => this.#send(claim.rows),
    );
    // With a backlog, take half the shards at a time and leave the rest to any other relay.
    this.#turn = 1 - this.#turn;
    this.#shards = isFull ? ALL_SHARDS.filter((shard) => shard % 2 === this.#turn) : ALL_SHARDS;
    if (isFull || asked !== ALL_SHARDS) return { again: true };
    // Whoever holds the other shards may have looked before the commit that woke this relay.
    if (shards < SHARDS) return { again: true, restMs: CONTENDED_MS };
    return { restMs: rows.length > 1 ? GATHER_MS : 0 };
  }

  /** Resolves to the rows that the broker has stored. */
  async #send(rows: readonly OutboxRow[]): Promise<readonly OutboxRow[]> {
    const byTopic = groupBy(rows, ({ topic }) => topic);
    if (byTopic.size > 1 && ![...byTopic.keys()].some((topic) => this.#setAside.has(topic))) {
      const { sent } = await this.#publish(rows);
      if (sent.length > 0 || !this.sender.broker.current) return this.#sendRest(rows, sent);
    }
    const sent = await Promise.all([...byTopic].map((entry) => this.#sendTopic(...entry)));
    return sent.flat();
  }

  /** What a mixed batch left over is tried again at once, and split by topic if it fails first. */
  #sendRest(rows: readonly OutboxRow[], sent: OutboxRow[]): OutboxRow[] {
    if (sent.length < rows.length) this.wake();
    return sent;
  }

  async #sendTopic(topic: string, rows: readonly OutboxRow[]): Promise<OutboxRow[]> {
    const { sent, error } = await this.#publish(rows);
    if (sent.length === rows.length) {
      this.#setAside.delete(topic);
      return sent;
    }
    const failures = (this.#setAside.get(topic)?.failures ?? 0) + 1;
    const waitMs = backoff(failures, MAX_TOPIC_BACKOFF_MS);
    this.#setAside.set(topic, { failures, until: Date.now() + waitMs });
    setTimeout(() => this.wake(), waitMs + 1).unref();
    this.logger.warn({ topic, error: describeError(error) }, 'Events wait in the outbox');
    return sent;
  }

  /** Stops at the first batch that fails, so what was sent is always the start of `rows`. */
  async #publish(rows: readonly OutboxRow[]): Promise<{ sent: OutboxRow[]; error?: unknown }> {
    let count = 0;
    try {
      const max = this.sender.broker.adapter.maxBatchMessages;
      for (const batch of toBatches(rows.map(toEnvelope), ({ body }) => body.length, max)) {
        await traceRelaying(this.sender.broker.name, batch, () => this.sender.publish(batch));
        count += batch.length;
      }
      return { sent: [...rows] };
    } catch (error) {
      return { sent: rows.slice(0, count), error };
    }
  }
}
