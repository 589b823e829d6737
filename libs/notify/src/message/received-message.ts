import type { Delivery } from '../port/envelope.js';
import { userHeaders } from '../port/shared/wire.js';
import type { Queryable } from '../postgres/queryable.js';
import { decode, readPayload, type CloudEvent } from './decode.js';
import { TRANSACTION_HEADER, type Headers } from './headers.js';
import type { MessageType, NotifyMessage } from './message.js';

const UNPARSED = Symbol('unparsed');

export class ReceivedMessage<T = unknown> implements NotifyMessage<T> {
  readonly id: string;
  readonly topic: string;
  readonly tag: string;
  readonly key: string | undefined;
  readonly headers: Headers;
  readonly source: string;
  readonly subject: string | undefined;
  readonly tenant: string | undefined;
  readonly actor: string | undefined;
  readonly traceparent: string | undefined;
  readonly body: string;
  transaction?: Queryable;

  readonly #event: CloudEvent;
  readonly #storedAt: number | undefined;
  #payload: unknown = UNPARSED;

  /** Throws a NonRetryableError if the body is unreadable. */
  constructor(
    delivery: Delivery,
    readonly attempt: number,
    readonly signal: AbortSignal,
  ) {
    this.#event = decode(delivery);
    this.#storedAt = delivery.storedAt;
    const { attributes } = this.#event;
    this.id = text(attributes.id) ?? delivery.id;
    this.topic = delivery.topic;
    this.tag = text(delivery.tag) ?? tagOfType(text(attributes.type), delivery.topic);
    this.key = text(attributes.partitionkey) ?? delivery.key;
    this.headers =
      TRANSACTION_HEADER in delivery.headers ? userHeaders(delivery.headers) : delivery.headers;
    this.source = text(attributes.source) ?? '/unknown';
    this.subject = text(attributes.subject);
    this.tenant = text(attributes.tenant);
    this.actor = text(attributes.actor);
    this.traceparent = text(attributes.traceparent);
    this.body = this.#event.text;
  }

  /** The type is the listener's own claim about its topic. */
  get payload(): T {
    if (this.#payload === UNPARSED) this.#payload = readPayload(this.#event);
    return this.#payload as T;
  }

  get time(): Date {
    const sent = Date.parse(text(this.#event.attributes.time) ?? '');
    return new Date(Number.isNaN(sent) ? (this.#storedAt ?? Date.now()) : sent);
  }

  get messageType(): MessageType {
    const { messagetype } = this.#event.attributes;
    if (messagetype === 'delayed' || messagetype === 'transaction') return messagetype;
    return this.key === undefined ? 'normal' : 'ordered';
  }

  toJSON(): object {
    const { id, topic, tag, key, headers, attempt, time, payload } = this;
    const { source, subject, tenant, actor } = this;
    return { id, topic, tag, key, headers, attempt, time, source, subject, tenant, actor, payload };
  }
}

function text(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

function tagOfType(type: string | undefined, topic: string): string {
  return type?.startsWith(`${topic}.`) ? type.slice(topic.length + 1) : '';
}
