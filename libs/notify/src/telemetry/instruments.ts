// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- for the declarations, which keep only this form
/** @ts-ignore prom-client is optional, and a project without it must compile. */
import type { Counter, Gauge, Histogram, Registry } from 'prom-client';

const SECONDS = [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 60];
const BYTES = [256, 1024, 4096, 16_384, 131_072, 1_048_576, 4_000_000];

const BROKER = ['service', 'messaging_system'];
const TOPIC = [...BROKER, 'messaging_destination_name'];
const SENT = [...TOPIC, 'message_type'];
const GROUP = [...TOPIC, 'messaging_consumer_group_name'];
const RECEIVED = [...GROUP, 'message_type'];
const OUTBOX = ['service', 'outbox', 'channel'];

/** The figures that are read at each scrape: name → help and labels. */
const GAUGES = {
  orrery_broker_connected: ['1 while the broker is connected', BROKER],
  orrery_producer_buffered_messages: ['Messages that await the broker’s confirmation', BROKER],
  orrery_producer_buffered_bytes: ['Bytes that await the broker’s confirmation', BROKER],
  orrery_consumer_ready_messages: ['Messages on the broker that a group has yet to finish', GROUP],
  orrery_consumer_oldest_ready_age_seconds: ['Age of the oldest ready message', GROUP],
  orrery_consumer_inflight_messages: ['Messages received and not yet acknowledged', GROUP],
  orrery_consumer_oldest_unacknowledged_age_seconds: ['Longest time in flight', GROUP],
  orrery_consumer_buffered_messages: ['Messages received that wait for their turn', GROUP],
  orrery_consumer_buffered_bytes: ['Bytes received that wait for their turn', GROUP],
  orrery_outbox_pending_messages: ['Messages in the outbox', OUTBOX],
  orrery_outbox_oldest_pending_age_seconds: ['Age of the oldest message in the outbox', OUTBOX],
} satisfies Record<string, [string, string[]]>;

export type Labels = Record<string, string>;
export type Reading = readonly [name: keyof typeof GAUGES, labels: Labels, value: number];
export type GaugeSource = () => Reading[] | Promise<Reading[]>;

type Counters = 'sent' | 'sentBytes' | 'throttledSends' | 'consumed' | 'consumedBytes';
type MoreCounters = 'throttledReceives' | 'filtered' | 'retries' | 'deadLetters';
type Histograms = 'size' | 'sendTime' | 'processTime' | 'bufferWait';

export type Instruments = Record<Counters | MoreCounters, Counter> &
  Record<Histograms, Histogram> & { sources: Set<GaugeSource> };

const byRegistry = new WeakMap<Registry, Promise<Instruments>>();

/** Several Notify objects can share a registry; their `service` label tells them apart. */
export function instrumentsOf(registry: Registry): Promise<Instruments> {
  const instruments = byRegistry.get(registry) ?? register(registry);
  byRegistry.set(registry, instruments);
  return instruments;
}

async function register(registry: Registry): Promise<Instruments> {
  const { default: prom } = await import('prom-client');
  const registers = [registry];
  const counter = (name: string, help: string, labelNames: string[]): Counter =>
    new prom.Counter({ name, help, labelNames, registers });
  const histogram = (name: string, help: string, labelNames: string[], buckets = SECONDS) =>
    new prom.Histogram({ name, help, labelNames, buckets, registers });

  const sources = new Set<GaugeSource>();
  const read = sharedRead(sources);
  for (const [name, [help, labelNames]] of Object.entries(GAUGES)) {
    const gauge: Gauge = new prom.Gauge({
      name,
      help,
      labelNames,
      registers,
      async collect() {
        const readings = await read();
        gauge.reset();
        for (const [of, labels, value] of readings) if (of === name) gauge.set(labels, value);
      },
    });
  }

  return {
    sources,
    sent: counter('messaging_client_sent_messages_total', 'Messages sent', [...SENT, 'outcome']),
    sentBytes: counter('orrery_producer_sent_bytes_total', 'Bytes that the broker stored', SENT),
    throttledSends: counter('orrery_producer_throttled_total', 'Sends that had to wait', BROKER),
    size: histogram('orrery_message_size_bytes', 'Size of sent messages', TOPIC, BYTES),
    sendTime: histogram('messaging_client_operation_duration_seconds', 'Time to send a batch', [
      ...TOPIC,
      'outcome',
    ]),
    consumed: counter('messaging_client_consumed_messages_total', 'Messages delivered', RECEIVED),
    consumedBytes: counter('orrery_consumer_received_bytes_total', 'Bytes delivered', RECEIVED),
    processTime: histogram('messaging_process_duration_seconds', 'Time in the consumer', [
      ...GROUP,
      'outcome',
    ]),
    bufferWait: histogram('orrery_consumer_buffer_wait_seconds', 'Wait for a turn', GROUP),
    throttledReceives: counter('orrery_consumer_throttled_total', 'Full receive buffers', GROUP),
    filtered: counter('orrery_consumer_filtered_total', 'Rejected by tags or a condition', GROUP),
    retries: counter('orrery_consumer_retries_total', 'Retries scheduled', GROUP),
    deadLetters: counter('orrery_consumer_dead_letters_total', 'Dead letters stored', GROUP),
  };
}

/** The gauges of one scrape share one reading. A source that fails reports nothing, never zero. */
function sharedRead(sources: ReadonlySet<GaugeSource>): () => Promise<Reading[]> {
  let reading: Promise<Reading[]> | undefined;
  return () =>
    (reading ??= Promise.allSettled([...sources].map(async (source) => source())).then((all) => {
      reading = undefined;
      return all.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
    }));
}
