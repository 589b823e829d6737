import { choice, dashboard, graph, stat, table } from './parts.js';
import {
  CONSUMED,
  deployment,
  GROUP,
  HTTP,
  NO_PROBES,
  OLDEST_READY,
  READY,
  SENT,
  SERVER_ERRORS,
  TOPIC,
} from './promql.js';

const REQUESTS = `${HTTP}_count`;
const OUTBOX_AGE = 'orrery_outbox_oldest_pending_age_seconds';
const api = deployment.where(NO_PROBES);
const door = api.where('service=~"gateway|orrery"');
const groups = `job, ${TOPIC}, ${GROUP}`;

export const overview = dashboard('overview', 'Overview', [], {
  Now: [
    stat('Services down', 'short', `sum(1 - ${deployment.max('up', 'job, service')})`, 1),
    stat('Requests', 'reqps', door.rate(REQUESTS)),
    stat('Server errors', 'percentunit', door.share(REQUESTS, SERVER_ERRORS), 0.05),
    stat('Largest backlog', 'short', deployment.max(READY)),
    stat('Oldest event in an outbox', 's', deployment.max(OUTBOX_AGE), 60),
    stat(
      'Dead letters in this period',
      'short',
      `round(${deployment.total('orrery_consumer_dead_letters_total')})`,
      1,
    ),
    table(
      'Who is behind',
      {
        Waiting: ['short', deployment.max(READY, groups)],
        'Oldest waiting': ['s', deployment.max(OLDEST_READY, groups)],
        Members: [
          'short',
          `count by (${groups}) (${deployment.series('orrery_consumer_inflight_messages')})`,
        ],
        Consumed: ['mps', deployment.where(`${GROUP}!=""`).rate(CONSUMED, groups)],
      },
      'An empty Members cell means that no member is scraped in that deployment. RabbitMQ tells no age.',
    ),
  ],
  Requests: [
    graph('Rate', 'reqps', { '{{service}}': api.rate(REQUESTS, 'service') }),
    graph('Server errors', 'percentunit', {
      '{{service}}': api.share(REQUESTS, SERVER_ERRORS, 'service'),
    }),
    graph('Duration, 99th percentile', 's', { '{{service}}': api.quantile(0.99, HTTP, 'service') }),
  ],
  Events: [
    graph('Messages', 'mps', {
      sent: deployment.where('outcome="success"').rate(SENT),
      consumed: deployment.rate(CONSUMED),
    }),
    graph('Outbox depth', 'short', {
      '{{outbox}} {{channel}}': deployment.max('orrery_outbox_pending_messages', 'outbox, channel'),
    }),
    graph('Outbox age', 's', {
      '{{outbox}} {{channel}}': deployment.max(OUTBOX_AGE, 'outbox, channel'),
    }),
  ],
  Deployment: [
    graph('Sign-ins', 'ops', {
      'by {{method}}': deployment.rate('orrery_sign_ins_total', 'method'),
      'refused: {{reason}}': deployment.rate('orrery_sign_in_failures_total', 'reason'),
    }),
    graph('Replicas up', 'short', { '{{job}} {{service}}': deployment.sum('up', 'job, service') }),
    graph('Connected and paused', 'short', {
      '{{job}} on {{messaging_system}}': `min by (job, messaging_system) (${deployment.series('orrery_broker_connected')})`,
      '{{job}} paused': deployment.max('orrery_paused', 'job'),
    }),
  ],
});

const chosen = deployment.where('service=~"$service"');
const routes = chosen.where(NO_PROBES);
const route = 'http_request_method, http_route';
const ROUTE = '{{http_request_method}} {{http_route}}';
const STATEMENTS = 'db_client_operation_duration_seconds';
const replica = 'service, instance';
const REPLICA = '{{service}} {{instance}}';

export const service = dashboard(
  'service',
  'Service',
  [choice('service', 'Service', deployment.series('orrery_paused'))],
  {
    Requests: [
      graph('Rate by route', 'reqps', { [ROUTE]: routes.rate(REQUESTS, route) }),
      graph('Server errors by route', 'percentunit', {
        [ROUTE]: routes.share(REQUESTS, SERVER_ERRORS, route),
      }),
      graph('Duration by route, 99th percentile', 's', {
        [ROUTE]: routes.quantile(0.99, HTTP, route),
      }),
      graph('Rate by status', 'reqps', {
        '{{http_response_status_code}}': routes.rate(REQUESTS, 'http_response_status_code'),
      }),
      graph('Duration', 's', {
        median: routes.quantile(0.5, HTTP),
        '95th': routes.quantile(0.95, HTTP),
        '99th': routes.quantile(0.99, HTTP),
      }),
      graph('Rate by replica', 'reqps', { [REPLICA]: routes.rate(REQUESTS, replica) }),
    ],
    Database: [
      graph('Statements', 'ops', {
        '{{db_namespace}} {{outcome}}': chosen.rate(`${STATEMENTS}_count`, 'db_namespace, outcome'),
      }),
      graph('Statement time, 99th percentile', 's', {
        '{{db_namespace}}': chosen.quantile(0.99, STATEMENTS, 'db_namespace'),
      }),
      graph('Connections', 'short', {
        used: chosen.sum('db_client_connection_used'),
        idle: chosen.sum('db_client_connection_idle'),
        limit: chosen.sum('db_client_connection_max'),
        'callers waiting': chosen.sum('db_client_connection_pending_requests'),
      }),
    ],
    Process: [
      graph(
        'Event-loop delay, 99th percentile',
        's',
        {
          [REPLICA]: `clamp_min(${chosen.max('nodejs_eventloop_lag_p99_seconds', replica)} - 0.1, 0)`,
        },
        'The metric includes the 0.1 s between its samples, which is taken off here.',
      ),
      graph('Processor', 'percentunit', {
        [REPLICA]: chosen.rate('process_cpu_seconds_total', replica),
      }),
      graph('Memory', 'bytes', { [REPLICA]: chosen.max('process_resident_memory_bytes', replica) }),
    ],
  },
);
