import { choice, dashboard, graph, stat, table } from './parts.js';
import { CONSUMED, deployment, GROUP, OLDEST_READY, READY, SENT, TOPIC } from './promql.js';

const SENT_BYTES = 'orrery_producer_sent_bytes_total';
const RECEIVED_BYTES = 'orrery_consumer_received_bytes_total';
const PROCESSING = 'messaging_process_duration_seconds';
const [BY_TOPIC, BY_GROUP] = [`{{${TOPIC}}}`, `{{${GROUP}}} on {{${TOPIC}}}`];
const pair = `${GROUP}, ${TOPIC}`;

const topicChoice = choice('topic', 'Topic', deployment.anyOf(SENT, CONSUMED, READY), TOPIC);
const topic = deployment.where(`${TOPIC}=~"$topic"`);
const stored = topic.where('outcome="success"');

export const topics = dashboard('topics', 'Messaging by topic', [topicChoice], {
  Peaks: [
    stat('Sent now', 'mps', stored.rate(SENT)),
    stat('Peak sent', 'mps', stored.peak(SENT)),
    stat('Peak bytes sent', 'Bps', topic.peak(SENT_BYTES)),
    stat('Consumed now', 'mps', topic.rate(CONSUMED)),
    stat('Peak consumed', 'mps', topic.peak(CONSUMED)),
    stat('Peak bytes consumed', 'Bps', topic.peak(RECEIVED_BYTES)),
    table('Topics', {
      Sent: ['mps', stored.rate(SENT, TOPIC)],
      'Peak sent': ['mps', stored.peak(SENT, TOPIC)],
      'Peak consumed': ['mps', topic.peak(CONSUMED, TOPIC)],
      'Sent in this period': ['short', stored.total(SENT, TOPIC)],
    }),
  ],
  Traffic: [
    graph('Sent', 'mps', {
      [`${BY_TOPIC} {{message_type}}`]: stored.rate(SENT, `${TOPIC}, message_type`),
    }),
    graph('Consumed', 'mps', {
      [`${BY_TOPIC} {{message_type}}`]: topic.rate(CONSUMED, `${TOPIC}, message_type`),
    }),
    graph('Bytes', 'Bps', {
      [`${BY_TOPIC} sent`]: topic.rate(SENT_BYTES, TOPIC),
      [`${BY_TOPIC} consumed`]: topic.rate(RECEIVED_BYTES, TOPIC),
    }),
  ],
  Sending: [
    graph('Send time, 99th percentile', 's', {
      [`${BY_TOPIC} {{outcome}}`]: topic.quantile(
        0.99,
        'messaging_client_operation_duration_seconds',
        `${TOPIC}, outcome`,
      ),
    }),
    graph('Failed sends', 'percentunit', {
      [BY_TOPIC]: topic.share(SENT, 'outcome="error"', TOPIC),
    }),
    graph('Message size, 95th percentile', 'bytes', {
      [BY_TOPIC]: topic.quantile(0.95, 'orrery_message_size_bytes', TOPIC),
    }),
  ],
  'Send buffers, of all topics': [
    graph('Unconfirmed messages', 'short', {
      '{{service}}': deployment.sum('orrery_producer_buffered_messages', 'service'),
    }),
    graph('Unconfirmed bytes', 'bytes', {
      '{{service}}': deployment.sum('orrery_producer_buffered_bytes', 'service'),
    }),
    graph('Throttled sends', 'ops', {
      '{{service}}': deployment.rate('orrery_producer_throttled_total', 'service'),
    }),
  ],
});

const group = topic.where(`${GROUP}=~"$group"`);
const perGroup = (expr: string): Record<string, string> => ({ [BY_GROUP]: expr });
const groupChoice = choice('group', 'Group', topic.anyOf(CONSUMED, READY), GROUP);

export const groups = dashboard('groups', 'Messaging by group', [topicChoice, groupChoice], {
  Backlog: [
    table(
      'Groups',
      {
        Waiting: ['short', group.max(READY, pair)],
        'Oldest waiting': ['s', group.max(OLDEST_READY, pair)],
        'In flight': ['short', group.sum('orrery_consumer_inflight_messages', pair)],
        Consumed: ['mps', group.rate(CONSUMED, pair)],
        'Peak consumed': ['mps', group.peak(CONSUMED, pair)],
      },
      'An empty In flight cell means that the group has no member that is scraped.',
    ),
    graph('Waiting on the broker', 'short', perGroup(group.max(READY, pair))),
    graph(
      'Age of the oldest waiting message',
      's',
      perGroup(group.max(OLDEST_READY, pair)),
      'Absent while nothing waits, and always on RabbitMQ.',
    ),
    graph(
      'Age of the oldest unacknowledged message',
      's',
      perGroup(group.max('orrery_consumer_oldest_unacknowledged_age_seconds', pair)),
    ),
  ],
  Consuming: [
    graph('Messages', 'mps', perGroup(group.rate(CONSUMED, pair))),
    graph('Bytes', 'Bps', perGroup(group.rate(RECEIVED_BYTES, pair))),
    graph('Process time, 99th percentile', 's', {
      [`${BY_GROUP} {{outcome}}`]: group.quantile(0.99, PROCESSING, `${pair}, outcome`),
    }),
  ],
  Failures: [
    graph(
      'Failed attempts',
      'percentunit',
      perGroup(group.share(`${PROCESSING}_count`, 'outcome="error"', pair)),
    ),
    graph('Retries', 'mps', perGroup(group.rate('orrery_consumer_retries_total', pair))),
    graph('Dead letters', 'mps', perGroup(group.rate('orrery_consumer_dead_letters_total', pair))),
  ],
  'Receive buffers': [
    graph('In flight', 'short', perGroup(group.sum('orrery_consumer_inflight_messages', pair))),
    graph(
      'Buffered messages',
      'short',
      perGroup(group.sum('orrery_consumer_buffered_messages', pair)),
    ),
    graph('Buffered bytes', 'bytes', perGroup(group.sum('orrery_consumer_buffered_bytes', pair))),
    graph(
      'Wait for a turn, 99th percentile',
      's',
      perGroup(group.quantile(0.99, 'orrery_consumer_buffer_wait_seconds', pair)),
    ),
    graph(
      'Throttled receives',
      'ops',
      perGroup(group.rate('orrery_consumer_throttled_total', pair)),
    ),
    graph('Filtered out', 'mps', perGroup(group.rate('orrery_consumer_filtered_total', pair))),
  ],
});

const producers = `service, messaging_system, ${TOPIC}`;
const consumers = `${producers}, ${GROUP}`;

export const flows = dashboard('flows', 'Who produces and consumes what', [topicChoice], {
  Producers: [
    table('Who produces', {
      Sent: ['mps', stored.rate(SENT, producers)],
      'Peak sent': ['mps', stored.peak(SENT, producers)],
      Bytes: ['Bps', topic.rate(SENT_BYTES, producers)],
    }),
  ],
  Consumers: [
    table(
      'Who consumes',
      {
        Consumed: ['mps', topic.rate(CONSUMED, consumers)],
        'Peak consumed': ['mps', topic.peak(CONSUMED, consumers)],
        Bytes: ['Bps', topic.rate(RECEIVED_BYTES, consumers)],
      },
      'A row without a group is a broadcast.',
    ),
  ],
});
