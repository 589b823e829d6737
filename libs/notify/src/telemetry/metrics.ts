import { groupBy } from '../broker/batches.js';
import type { Broker } from '../broker/broker.js';
import { TRANSACTION_HEADER } from '../message/headers.js';
import type { MessageType } from '../message/message.js';
import { isInternalTopic } from '../message/names.js';
import type { Envelope } from '../port/envelope.js';
import { parseGroupName } from '../port/group-name.js';
import type { GaugeSource, Instruments, Labels, Reading } from './instruments.js';

export const SCRAPE_TIMEOUT_MS = 3000;
/** Callers choose topics, and each one costs a few dozen series for as long as the process lives. */
const MOST_TOPICS = 1000;
const OTHER_TOPICS = '_other';

export type Outcome = 'success' | 'error';

/** One Notify's view of the instruments. */
export class Metrics {
  readonly #sources = new Set<GaugeSource>();
  readonly #topics = new Set<string>();

  constructor(
    readonly instruments: Instruments,
    private readonly service: string,
  ) {}

  labels(broker: string, topic?: string, group?: string): Labels {
    const labels: Labels = { service: this.service, messaging_system: broker };
    if (topic !== undefined) labels.messaging_destination_name = topic;
    if (group !== undefined) labels.messaging_consumer_group_name = group;
    return labels;
  }

  /** The label under which a topic's messages are counted. */
  topicLabel(topic: string): string {
    if (this.#topics.size < MOST_TOPICS) this.#topics.add(topic);
    return this.#topics.has(topic) ? topic : OTHER_TOPICS;
  }

  /** Reads `source` at each scrape. Returns how to stop. */
  watch(source: GaugeSource): () => void {
    this.#sources.add(source);
    this.instruments.sources.add(source);
    return () => {
      this.#sources.delete(source);
      this.instruments.sources.delete(source);
    };
  }

  watchBroker(broker: Broker): void {
    const labels = this.labels(broker.name);
    this.instruments.throttledSends.inc(labels, 0);
    this.watch(() => [['orrery_broker_connected', labels, broker.current ? 1 : 0]]);
    this.watch(() => (broker.current ? this.#readBacklog(broker) : []));
  }

  sent(broker: string, batch: readonly Envelope[], startedAt: number, outcome: Outcome): void {
    const { sent, sentBytes, size, sendTime } = this.instruments;
    const seconds = (performance.now() - startedAt) / 1000;
    for (const [topic, ofTopic] of groupBy(batch, (envelope) => envelope.topic)) {
      if (isInternalTopic(topic)) continue;
      const labels = this.labels(broker, this.topicLabel(topic));
      sendTime.observe({ ...labels, outcome }, seconds);
      for (const [message_type, envelopes] of groupBy(ofTopic, messageType)) {
        sent.inc({ ...labels, message_type, outcome }, envelopes.length);
        if (outcome === 'error') continue;
        let bytes = 0;
        for (const { body } of envelopes) {
          size.observe(labels, body.length);
          bytes += body.length;
        }
        sentBytes.inc({ ...labels, message_type }, bytes);
      }
    }
  }

  close(): void {
    for (const source of this.#sources) this.instruments.sources.delete(source);
  }

  async #readBacklog(broker: Broker): Promise<Reading[]> {
    const backlog = await broker.use(SCRAPE_TIMEOUT_MS, (link) => link.connection.backlog());
    const readings: Reading[] = [];
    for (const { name, ready, oldestReadyAt } of backlog) {
      const { group, topic } = parseGroupName(name);
      const labels = this.labels(broker.name, topic, group);
      if (ready !== undefined) readings.push(['orrery_consumer_ready_messages', labels, ready]);
      if (oldestReadyAt === undefined) continue;
      readings.push(['orrery_consumer_oldest_ready_age_seconds', labels, ageOf(oldestReadyAt)]);
    }
    return readings;
  }
}

export function ageOf(epochMs: number): number {
  return Math.max(0, Date.now() - epochMs) / 1000;
}

function messageType({ key, deliverAt, headers }: Envelope): MessageType {
  if (TRANSACTION_HEADER in headers) return 'transaction';
  if (deliverAt !== undefined) return 'delayed';
  return key === undefined ? 'normal' : 'ordered';
}
