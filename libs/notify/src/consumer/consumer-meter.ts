import type { MessageType } from '../message/message.js';
import type { ReceivedMessage } from '../message/received-message.js';
import type { Labels, Reading } from '../telemetry/instruments.js';
import { ageOf, type Metrics, type Outcome } from '../telemetry/metrics.js';
import type { ListenPlan } from './listen-plan.js';
import type { LeaseStatus, Ticket } from './open-lease.js';

type TopicLabels = Record<Outcome | MessageType | 'plain', Labels>;

/** The metrics of one subscription. */
export class ConsumerMeter {
  readonly #byTopic = new Map<string, TopicLabels>();

  constructor(
    private readonly metrics: Metrics,
    private readonly plan: ListenPlan,
  ) {
    if (plan.feed.group) this.#labels(plan.feed.topic);
  }

  /** Returns what to call when the consumer is done. */
  start(
    { topic, attempt, messageType }: ReceivedMessage,
    ticket: Ticket,
  ): (outcome: Outcome) => void {
    const { consumed, consumedBytes, bufferWait, processTime } = this.metrics.instruments;
    const labels = this.#labels(topic);
    consumed.inc(labels[messageType]);
    consumedBytes.inc(labels[messageType], ticket.delivery.body.length);
    if (attempt === 1) bufferWait.observe(labels.plain, ageOf(ticket.receivedAt));
    const startedAt = performance.now();
    return (outcome) =>
      processTime.observe(labels[outcome], (performance.now() - startedAt) / 1000);
  }

  filtered(topic: string): void {
    this.metrics.instruments.filtered.inc(this.#labels(topic).plain);
  }

  retried(topic: string): void {
    this.metrics.instruments.retries.inc(this.#labels(topic).plain);
  }

  deadLettered(topic: string): void {
    this.metrics.instruments.deadLetters.inc(this.#labels(topic).plain);
  }

  throttled(): void {
    this.metrics.instruments.throttledReceives.inc(this.#labels(this.plan.feed.topic).plain);
  }

  read(leases: Iterable<LeaseStatus>): Reading[] {
    const held = [...leases].flatMap(({ unfinished, running }) =>
      [...unfinished].map((ticket) => ({ ticket, isWaiting: !running.has(ticket) })),
    );
    const waiting = held.filter(({ isWaiting }) => isWaiting);
    const bytes = waiting.reduce((sum, { ticket }) => sum + ticket.delivery.body.length, 0);
    const oldest = held.reduce((min, { ticket }) => Math.min(min, ticket.receivedAt), Infinity);
    const { broker, feed, group } = this.plan;
    const labels = this.metrics.labels(broker.name, feed.topic, group);
    return [
      ['orrery_consumer_inflight_messages', labels, held.length],
      ['orrery_consumer_oldest_unacknowledged_age_seconds', labels, ageOf(oldest)],
      ['orrery_consumer_buffered_messages', labels, waiting.length],
      ['orrery_consumer_buffered_bytes', labels, bytes],
    ];
  }

  #labels(topic: string): TopicLabels {
    return this.#byTopic.get(topic) ?? this.#open(this.metrics.topicLabel(topic));
  }

  #open(topic: string): TopicLabels {
    const plain = this.metrics.labels(this.plan.broker.name, topic, this.plan.group);
    const labels = {
      plain,
      success: { ...plain, outcome: 'success' },
      error: { ...plain, outcome: 'error' },
      normal: { ...plain, message_type: 'normal' },
      ordered: { ...plain, message_type: 'ordered' },
      delayed: { ...plain, message_type: 'delayed' },
      transaction: { ...plain, message_type: 'transaction' },
    };
    this.#byTopic.set(topic, labels);
    // A series that began at 1 would hide the first failure from `increase`.
    const { retries, deadLetters, throttledReceives, filtered } = this.metrics.instruments;
    if (this.plan.feed.group)
      for (const counter of [retries, deadLetters, throttledReceives, filtered])
        counter.inc(plain, 0);
    return labels;
  }
}
