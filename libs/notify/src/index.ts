export { createNotify } from './create-notify.js';
export { NonRetryableError, NotifyError, type NotifyErrorCode } from './errors.js';
export { MAX_MESSAGE_BYTES } from './message/encode.js';
export { assertTag, assertTopic, assertTopicPattern, matchesTopic } from './message/names.js';
export { rawJson, type RawJson } from './message/raw-json.js';
export { isOversizedEvent } from './outbox/layout.js';

export type { BrokerOptions } from './adapters/built-in.js';
export type { BrokerHealth } from './broker/broker.js';
export type * from './consumer/consumer.types.js';
export type { RewindOptions } from './consumer/listeners.js';
export type { PullConsumer, PullOptions } from './consumer/pull-consumer.js';
export type { DeadLetters } from './dead-letters/dead-letters.js';
export type { DeadLetter } from './dead-letters/letter.js';
export type { Logger } from './logger.js';
export type * from './message/message.js';
export type { Notify, NotifyHealth } from './notify.js';
export type { Interceptor, NotifyOptions, SendSettings } from './options.js';
export type { OutboxInsert } from './outbox/insert-sql.js';
export type { Outbox, OutboxMessage, OutboxOptions } from './outbox/outbox.js';
export type * from './producer/producer.types.js';
export type { Duration } from './timing/duration.js';
export { describeTopology, type BrokerTopology, type TopologyRequest } from './topology.js';
export type { TransactionListener } from './transactions/transactions.js';
export type { EventMessage, TypedNotify } from './typed.js';

// The port, for an adapter of your own.
export type * from './port/adapter.js';
export type * from './port/dead-letter-store.js';
export { DELAY_STEPS_MS, type DelayQueues } from './port/delay-queues.js';
export type * from './port/envelope.js';
export type * from './port/feed.js';
export type * from './port/half-messages.js';
