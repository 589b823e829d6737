import type { Queryable } from '../postgres/queryable.js';
import type { Duration } from '../timing/duration.js';
import type { Headers, HeaderValues } from './headers.js';

/** CloudEvents extension attributes. */
/** How a message was sent, as metrics tell it. */
export type MessageType = 'normal' | 'ordered' | 'delayed' | 'transaction';

export interface Extensions {
  tenant?: string;
  actor?: string;
  /** By default, that of the active OpenTelemetry span. */
  traceparent?: string;
}

export interface SendOptions {
  /** Messages of one topic and key reach an orderly or broadcast consumer in order. */
  key?: string;
  headers?: HeaderValues;
  /** At most 24 hours. A delayed message has no place in its key's order. */
  delay?: Duration;
  id?: string;
  subject?: string;
  source?: string;
  extensions?: Extensions;
}

/** A message before it is encoded. A `beforeSend` interceptor may change it. */
export interface OutgoingMessage extends SendOptions {
  topic: string;
  tag: string;
  payload: unknown;
  id: string;
  headers: HeaderValues;
}

export interface NotifyMessage<T = unknown> {
  /** The same on every delivery of this message. */
  readonly id: string;
  readonly topic: string;
  /** Empty when a plain client gave none. */
  readonly tag: string;
  readonly key: string | undefined;
  /** Parsed when first read. */
  readonly payload: T;
  readonly headers: Headers;
  /** 1, and one more after each time that a consumer threw. */
  readonly attempt: number;
  /** Aborts when this member can no longer acknowledge the message. */
  readonly signal: AbortSignal;
  readonly time: Date;
  readonly source: string;
  readonly subject: string | undefined;
  readonly tenant: string | undefined;
  readonly actor: string | undefined;
  readonly traceparent: string | undefined;
  /** The CloudEvent as JSON text, as it was sent. */
  readonly body: string;
  /** For a consumer that is idempotent in PostgreSQL: the transaction that records the id. */
  readonly transaction?: Queryable;
}
