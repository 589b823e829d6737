import { encode } from '../message/encode.js';
import { assertKey } from '../message/headers.js';
import type { OutgoingMessage, SendOptions } from '../message/message.js';
import type { Envelope } from '../port/envelope.js';
import type { TransactionState } from '../port/half-messages.js';
import type { Runtime } from '../runtime.js';
import { endSpan, startSendSpan, traceparentOf } from '../telemetry/tracing.js';
import type { Transactions } from '../transactions/transactions.js';
import { afterSend, beforeSend, draft } from './outgoing.js';
import type {
  BatchMessage,
  NotifyProducer,
  NotifySendResult,
  TransactionResult,
} from './producer.types.js';
import type { Sender } from './sender.js';

export class Producer implements NotifyProducer {
  readonly #sender: Sender;
  readonly #source: string;
  #lastInterception: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly runtime: Runtime,
    private readonly channel: string,
    private readonly transactions: Transactions,
  ) {
    this.#sender = runtime.senders.of(runtime.channels.broker(channel));
    this.#source = `/${runtime.prefix}/${runtime.service}`;
  }

  async send(
    topic: string,
    tag: string,
    payload: unknown,
    options?: SendOptions,
  ): Promise<NotifySendResult> {
    const message = draft(topic, tag, payload, options);
    await this.#dispatch([message], (envelope) => this.#sender.send(envelope));
    return resultOf(message);
  }

  async sendOrderly(
    topic: string,
    tag: string,
    payload: unknown,
    key: string,
    options?: SendOptions,
  ): Promise<NotifySendResult> {
    assertKey(key, 'key');
    return this.send(topic, tag, payload, { ...options, key });
  }

  async sendBatch(batch: readonly BatchMessage[]): Promise<NotifySendResult[]> {
    const messages = batch.map((each) => draft(each.topic, each.tag, each.payload, each));
    await this.#dispatch(messages, (envelope) => this.#sender.send(envelope));
    return messages.map(resultOf);
  }

  sendOneway(topic: string, tag: string, payload: unknown, options?: SendOptions): Promise<void> {
    return new Promise((resolve, reject: (error: Error) => void) => {
      let isBuffered = false;
      const onBuffered = (): void => {
        isBuffered = true;
        resolve();
      };
      const message = draft(topic, tag, payload, options);
      const sent = this.#dispatch([message], (envelope) => this.#sender.send(envelope, onBuffered));
      sent.catch(reject);
      sent.catch((err: unknown) => {
        if (isBuffered) this.runtime.logger.warn({ err, topic }, 'A one-way message was not sent');
      });
    });
  }

  async sendTx(
    topic: string,
    tag: string,
    listener: string,
    payload: unknown,
    argument?: unknown,
    options?: SendOptions,
  ): Promise<TransactionResult> {
    const message = draft(topic, tag, payload, options);
    let state: TransactionState = 'unknown';
    await this.#dispatch(
      [message],
      async (envelope) => {
        state = await this.transactions.send(this.channel, envelope, listener, argument);
      },
      'transaction',
    );
    return { ...resultOf(message), state };
  }

  /** Intercepts, traces and encodes every message, and only then hands any to `transmit`. */
  async #dispatch(
    messages: readonly OutgoingMessage[],
    transmit: (envelope: Envelope) => Promise<void>,
    type?: 'transaction',
  ): Promise<void> {
    const [first] = messages;
    if (!first) return;
    const isIntercepted = this.runtime.interceptors.length > 0;
    const span = startSendSpan(
      this.#sender.broker.name,
      first.topic,
      first.extensions?.traceparent,
    );
    const traceparent = traceparentOf(span);
    let failure: { error: unknown } | undefined;
    try {
      if (traceparent) for (const message of messages) trace(message, first, traceparent);
      if (isIntercepted) await this.#intercept(messages);
      await (messages.length === 1
        ? transmit(encode(first, this.#source, type))
        : Promise.all(messages.map((message) => encode(message, this.#source)).map(transmit)));
    } catch (error) {
      failure = { error };
    }
    endSpan(span, failure);
    if (isIntercepted)
      for (const each of messages) await afterSend(this.runtime, each, failure?.error);
    if (failure) throw failure.error;
  }

  /** Interceptors run side by side, but calls leave in the order that they came. */
  #intercept(messages: readonly OutgoingMessage[]): Promise<unknown> {
    const own = Promise.all(messages.map((message) => beforeSend(this.runtime, message)));
    const turn = Promise.allSettled([this.#lastInterception, own]).then(() => undefined);
    this.#lastInterception = turn;
    return turn.then(() => own);
  }
}

/** The span continues the first message's trace; a later message keeps one of its own. */
function trace(message: OutgoingMessage, first: OutgoingMessage, traceparent: string): void {
  if (message !== first && message.extensions?.traceparent) return;
  message.extensions = { ...message.extensions, traceparent };
}

function resultOf({ id, topic, tag, key }: OutgoingMessage): NotifySendResult {
  return { id, topic, tag, key };
}
