import type { Pool } from 'pg';
import { describeError } from '../errors.js';
import { encode } from '../message/encode.js';
import { DEFAULT_CHANNEL } from '../message/names.js';
import { ENVELOPE_COLUMNS, toValues } from '../postgres/envelope-row.js';
import { migrate } from '../postgres/migrate.js';
import type { SqlRunner } from '../postgres/queryable.js';
import { quoteSchema } from '../postgres/quote.js';
import { afterSend, beforeSend, draft } from '../producer/outgoing.js';
import type { BatchMessage, NotifySendResult } from '../producer/producer.types.js';
import type { Runtime } from '../runtime.js';
import type { Reading } from '../telemetry/instruments.js';
import { ageOf, SCRAPE_TIMEOUT_MS } from '../telemetry/metrics.js';
import { traceparentOf } from '../telemetry/tracing.js';
import { Pump, type Pace } from '../timing/pump.js';
import { within } from '../timing/waits.js';
import { insertSql, type OutboxInsert } from './insert-sql.js';
import { outboxLayout } from './layout.js';
import { OutboxTable } from './outbox-table.js';
import { Relay } from './relay.js';

const POLL_MS = 2000;
/** How long after an `add` its channel is worth a look at each `wake`. */
const RECENT_MS = 10_000;

export interface OutboxOptions {
  /** Stays yours: listen for its `error` events, and end it after the outbox is closed. */
  pool: Pool;
  /** Gets the tables `outbox` and `notify_layouts`. Each topic prefix needs a schema of its own. */
  schema: string;
  /** The events' `source`; `/PREFIX/SERVICE` by default. */
  source?: string;
  /** Its label in metrics; the schema by default. */
  name?: string;
}

export interface OutboxMessage extends BatchMessage {
  channel?: string;
}

/**
 * Publishes a message if and only if your transaction commits. One key's messages keep the order in
 * which they were added, provided that their transactions take turns, as they do on a locked row.
 */
export interface Outbox {
  /** `transaction` is a pg client, or a TypeORM QueryRunner or EntityManager. */
  add(transaction: SqlRunner, message: OutboxMessage): Promise<NotifySendResult>;
  /** An INSERT … SELECT to embed as a CTE. The database makes the ids and the time. */
  insertSql(insert: OutboxInsert): string;
  /** Call it after a commit. Without it, the message waits for the next poll, two seconds at most. */
  wake(): void;
  close(): Promise<void>;
}

export class PostgresOutbox implements Outbox {
  readonly #table: OutboxTable;
  readonly #source: string;
  readonly #relays = new Map<string, Relay>();
  /** Until when each channel may be getting rows from this process. */
  readonly #activeUntil = new Map<string, number>();
  readonly #poller: Pump;
  readonly #stopWatching: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  static async open(runtime: Runtime, options: OutboxOptions): Promise<PostgresOutbox> {
    await migrate(options.pool, options.schema, outboxLayout);
    return new PostgresOutbox(runtime, options);
  }

  private constructor(
    private readonly runtime: Runtime,
    { pool, schema, source, name = schema }: OutboxOptions,
  ) {
    this.#table = new OutboxTable(pool, `${quoteSchema(schema)}.outbox`);
    this.#source = source ?? `/${runtime.prefix}/${runtime.service}`;
    this.#stopWatching = runtime.metrics?.watch(() => this.#readDepth(name));
    this.#poller = new Pump(
      () => this.#poll(),
      (error) => runtime.logger.warn({ error: describeError(error) }, 'Cannot poll the outbox'),
    );
    this.#poller.wake();
  }

  async add(transaction: SqlRunner, input: OutboxMessage): Promise<NotifySendResult> {
    const channel = input.channel ?? DEFAULT_CHANNEL;
    const message = draft(input.topic, input.tag, input.payload, input);
    const traceparent = message.extensions?.traceparent ?? traceparentOf();
    message.extensions = { ...message.extensions, traceparent };
    try {
      this.expectRows(channel);
      await beforeSend(this.runtime, message);
      const envelope = encode(message, this.#source);
      await transaction.query(
        `INSERT INTO ${this.#table.name} (${ENVELOPE_COLUMNS}, channel, deliver_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8)`,
        [...toValues(envelope), channel, envelope.deliverAt ?? null],
      );
    } catch (error) {
      await afterSend(this.runtime, message, error);
      throw error;
    }
    await afterSend(this.runtime, message);
    return { id: message.id, topic: message.topic, tag: message.tag, key: message.key };
  }

  insertSql(insert: OutboxInsert): string {
    const channel = insert.channel ?? DEFAULT_CHANNEL;
    this.expectRows(channel, Infinity);
    return insertSql(this.#table.name, this.#source, channel, insert);
  }

  /** Makes `wake` look at this channel for a while. Throws if the channel has no broker. */
  expectRows(channel: string, forMs = RECENT_MS): void {
    this.runtime.channels.broker(channel);
    const until = Math.max(Date.now() + forMs, this.#activeUntil.get(channel) ?? 0);
    this.#activeUntil.set(channel, until);
  }

  wake(): void {
    const now = Date.now();
    for (const [channel, until] of this.#activeUntil) if (until > now) this.#wakeRelay(channel);
  }

  close(): Promise<void> {
    this.#stopWatching?.();
    return (this.#closing ??= this.#poller.stop().then(async () => {
      await Promise.all([...this.#relays.values()].map((relay) => relay.close()));
    }));
  }

  #wakeRelay(channel: string): void {
    if (this.#closing) return;
    let relay = this.#relays.get(channel);
    if (!relay) {
      const { channels, senders, logger } = this.runtime;
      relay = new Relay(this.#table, channel, senders.of(channels.broker(channel)), logger);
      this.#relays.set(channel, relay);
    }
    relay.wake();
  }

  async #poll(): Promise<Pace> {
    for (const channel of await this.#table.channels()) {
      try {
        this.#wakeRelay(channel);
      } catch (err) {
        this.runtime.logger.warn({ err, channel }, 'Events wait in the outbox');
      }
    }
    return { again: true, restMs: POLL_MS };
  }

  async #readDepth(outbox: string): Promise<Reading[]> {
    const pending = await within(SCRAPE_TIMEOUT_MS, this.#table.pending());
    const used = [DEFAULT_CHANNEL, ...this.#relays.keys(), ...pending.map((row) => row.channel)];
    return [...new Set(used)].flatMap((channel): Reading[] => {
      const labels = { service: this.runtime.service, outbox, channel };
      const row = pending.find((each) => each.channel === channel);
      return [
        ['orrery_outbox_pending_messages', labels, row?.count ?? 0],
        ['orrery_outbox_oldest_pending_age_seconds', labels, row ? ageOf(row.oldest) : 0],
      ];
    });
  }
}
