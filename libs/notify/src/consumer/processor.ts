import { toLetter } from '../dead-letters/letter.js';
import { describeError, NonRetryableError } from '../errors.js';
import type { NotifyMessage } from '../message/message.js';
import { ReceivedMessage } from '../message/received-message.js';
import type { Delivery } from '../port/envelope.js';
import type { Sender } from '../producer/sender.js';
import type { Runtime } from '../runtime.js';
import { backoff, rest } from '../timing/waits.js';
import type { ConsumerMeter } from './consumer-meter.js';
import type { Again } from './key-scheduler.js';
import type { ListenPlan } from './listen-plan.js';
import type { Ticket } from './open-lease.js';
import { openRetry, toRetryEnvelope } from './retry-parcel.js';

export interface Task<T> {
  readonly ticket: Ticket;
  /** Set only where order is kept. */
  readonly key: string | undefined;
  /** As first delivered, even if it came back through the retry topic. */
  readonly original: Delivery;
  /** Absent if unreadable. */
  message: ReceivedMessage<T> | undefined;
  readonly unreadable?: unknown;
}

/** Decides the fate of each message: acknowledged, retried or a dead letter. */
export class Processor<T> {
  readonly #sender: Sender;

  constructor(
    private readonly runtime: Runtime,
    private readonly plan: ListenPlan,
    private readonly consume: (message: ReceivedMessage<T>) => unknown,
    private readonly meter: ConsumerMeter | undefined,
  ) {
    this.#sender = runtime.senders.of(plan.broker);
  }

  toTask(ticket: Ticket): Task<T> {
    let original = ticket.delivery;
    try {
      let attempt = 1;
      if (original.topic === this.plan.feed.group?.retryTopic) {
        const retry = openRetry(original);
        [original, attempt] = [retry, retry.attempt];
      }
      const message = new ReceivedMessage<T>(original, attempt, ticket.signal);
      const key = this.plan.type === 'concurrent' ? undefined : message.key;
      return { ticket, key, original, message };
    } catch (unreadable) {
      return { ticket, key: undefined, original, message: undefined, unreadable };
    }
  }

  async run(task: Task<T>): Promise<Again | undefined> {
    const { ticket, message } = task;
    if (!ticket.begin()) return undefined;
    if (!message) return this.#fail(task, task.unreadable);
    if (this.plan.accepts(message)) {
      const stop = this.meter?.start(message, ticket);
      try {
        await this.consume(message);
      } catch (error) {
        stop?.('error');
        return this.#fail(task, error);
      }
      stop?.('success');
    } else {
      this.meter?.filtered(message.topic);
    }
    ticket.finish(true);
    return undefined;
  }

  async #fail(task: Task<T>, err: unknown): Promise<Again | undefined> {
    const { ticket, original, message } = task;
    const { plan, runtime } = this;
    const attempt = message?.attempt ?? 1;
    const traceId = message?.traceparent?.split('-')[1];
    const fields = {
      err,
      traceId,
      id: message?.id,
      topic: original.topic,
      group: plan.group,
      attempt,
    };
    const retryTopic = plan.feed.group?.retryTopic;
    const delayMs = err instanceof NonRetryableError ? undefined : plan.retryAfter(attempt);
    if (ticket.signal.aborted) {
      ticket.finish(false);
    } else if (retryTopic === undefined) {
      runtime.logger.warn(fields, 'A broadcast message failed');
      ticket.finish(true);
    } else if (delayMs === undefined) {
      runtime.logger.error(fields, 'A message failed, and becomes a dead letter');
      await this.#bury(task, retryTopic, message, err);
    } else {
      runtime.logger.warn(fields, 'A message failed, and will be retried');
      this.meter?.retried(original.topic);
      if (plan.type === 'orderly') {
        task.message = new ReceivedMessage<T>(original, attempt + 1, ticket.signal);
        return { after: ticket.retry(delayMs) };
      }
      const retry = toRetryEnvelope(retryTopic, original, attempt + 1, delayMs);
      // The slot is free meanwhile, so that many failures travel in one batch.
      void this.#finishAfter(ticket, () => this.#sender.send(retry));
    }
    return undefined;
  }

  async #bury(
    { ticket, original }: Task<T>,
    retryTopic: string,
    message: NotifyMessage | undefined,
    error: unknown,
  ): Promise<void> {
    const { broker, group } = this.plan;
    const letter = toLetter(original, {
      group,
      retryTopic,
      attempts: message?.attempt ?? 1,
      error,
    });
    await this.#finishAfter(ticket, async () => {
      await broker.use(this.#sender.limits.timeout, (link) =>
        link.connection.deadLetters.put(letter),
      );
      this.meter?.deadLettered(original.topic);
    });
  }

  /** A failed message is acknowledged only once its copy is stored. */
  async #finishAfter(ticket: Ticket, store: () => Promise<void>): Promise<void> {
    for (let failures = 1; !ticket.signal.aborted; failures++) {
      try {
        await store();
        ticket.finish(true);
        return;
      } catch (error) {
        const fields = { group: this.plan.group, error: describeError(error) };
        this.runtime.logger.warn(fields, 'Cannot store a failed message yet');
        await rest(backoff(failures), ticket.signal);
      }
    }
    ticket.finish(false);
  }
}
