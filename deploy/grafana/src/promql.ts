export const TOPIC = 'messaging_destination_name';
export const GROUP = 'messaging_consumer_group_name';

/** Writes queries about the series that the matchers select. `by` is a list of labels, which may be empty. */
export class Scope {
  constructor(private readonly matchers = 'job=~"$job"') {}

  where(matchers: string): Scope {
    return new Scope(`${this.matchers}, ${matchers}`);
  }

  series(metric: string): string {
    return `${metric}{${this.matchers}}`;
  }

  anyOf(...metrics: string[]): string {
    return `{__name__=~"${metrics.join('|')}", ${this.matchers}}`;
  }

  sum(metric: string, by = ''): string {
    return `sum by (${by}) (${this.series(metric)})`;
  }

  /** Also for a figure that every replica reports, such as a backlog. */
  max(metric: string, by = ''): string {
    return `max by (${by}) (${this.series(metric)})`;
  }

  rate(metric: string, by = '', window = '$__rate_interval'): string {
    return `sum by (${by}) (rate(${this.series(metric)}[${window}]))`;
  }

  /** The highest rate in the time that the dashboard shows. */
  peak(metric: string, by = ''): string {
    return `max_over_time(${this.rate(metric, by, '2m')}[$__range:$__interval])`;
  }

  total(metric: string, by = ''): string {
    return `sum by (${by}) (increase(${this.series(metric)}[$__range]))`;
  }

  quantile(quantile: number, histogram: string, by = ''): string {
    return `histogram_quantile(${quantile}, ${this.rate(`${histogram}_bucket`, by ? `${by}, le` : 'le')})`;
  }

  /** The share of a counter that `part` selects. It is zero only where the whole has been counted. */
  share(metric: string, part: string, by = ''): string {
    const whole = this.rate(metric, by);
    return `(${this.where(part).rate(metric, by)} or 0 * ${whole}) / (${whole} > 0)`;
  }
}

export const deployment = new Scope();

export const HTTP = 'http_server_request_duration_seconds';
export const NO_PROBES = 'http_route!~"/(health|ready)z"';
export const SERVER_ERRORS = 'http_response_status_code=~"5.."';
export const SENT = 'messaging_client_sent_messages_total';
export const CONSUMED = 'messaging_client_consumed_messages_total';
export const READY = 'orrery_consumer_ready_messages';
export const OLDEST_READY = 'orrery_consumer_oldest_ready_age_seconds';
