import type { Pool } from 'pg';
import type { NotifyMessage } from '../message/message.js';
import type { StartPosition } from '../port/feed.js';
import type { Duration } from '../timing/duration.js';

export interface NotifyConsumer<T = unknown> {
  /** The message is acknowledged when this returns or resolves, and retried if it throws. */
  consume(message: NotifyMessage<T>): unknown;
}

export type ConsumerType = 'concurrent' | 'orderly' | 'broadcast';

export interface RetryPolicy {
  /** The wait before each retry. The last one repeats. */
  delays?: readonly Duration[];
  /** After so many, the message is a dead letter. By default one for each delay, and no limit if orderly. */
  retries?: number;
}

/** Where handled ids are recorded, and for how long: 7 days by default. */
export type Idempotence =
  { redis: string; lifetime?: Duration } | { pool?: Pool; schema?: string; lifetime?: Duration };

export interface ListenOptions {
  /** A topic, or a pattern in which `*` is one word. */
  topic: string;
  /** `'created || paid'`, a list of tags, or `'*'`, the default. */
  tags?: string | readonly string[];
  /** A condition on headers: `n BETWEEN 0 AND 3 AND region = 'eu'`. */
  where?: string;
  /** The service's name by default. A broadcast has none. */
  group?: string;
  channel?: string;
  consumerType?: ConsumerType;
  /** Where a broadcast or a new group starts; `latest` by default. */
  startFrom?: StartPosition;
  /** Messages consumed at once; 16 by default. */
  concurrency?: number;
  /** Messages fetched ahead for each partition or queue; 16 times `concurrency` by default. */
  prefetch?: number;
  retry?: RetryPolicy;
  /** `true` records ids in the `database` of `createNotify`. */
  idempotent?: boolean | Idempotence;
  /** How long `pause` and `close` wait for running consumers; 20 s by default. */
  drainTimeout?: Duration;
  /** If false, `listen` resolves at once, even with the broker down. See `Subscription.ready`. */
  wait?: boolean;
  /** Puts the subscription in place, and consumes nothing until `resume`. */
  paused?: boolean;
  /** Closes the subscription, and ends a `listen` that still waits. */
  signal?: AbortSignal;
}

export interface Subscription {
  /** Resolves when the subscription is first in place on the broker. */
  readonly ready: Promise<void>;
  /** Drains, then leaves the messages to other members. A broadcast keeps its place. */
  pause(): Promise<void>;
  resume(): void;
  /** Drains, then leaves. The group stays, and collects messages. */
  close(): Promise<void>;
}

export interface ConsumerHealth {
  channel: string;
  topic: string;
  group?: string;
  consumerType: ConsumerType;
  state: 'starting' | 'running' | 'reconnecting' | 'paused' | 'closed';
  inFlight: number;
  error?: string;
}
