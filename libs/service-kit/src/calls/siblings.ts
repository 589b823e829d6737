import { SpanKind } from '@opentelemetry/api';
import { Problem, type ServiceName } from '@orrery/contracts';
import type { Dispatcher } from 'undici';
import { activeSpan, formatTraceparent, inSpan } from '../observability/spans.js';
import type { Settings } from '../settings/settings.js';

export interface SiblingAnswer {
  readonly status: number;
  readonly headers: Dispatcher.ResponseData['headers'];
  readonly body: Buffer;
}

/** It has no `signal`, which `dispatch` would ignore. */
type Request = Omit<Dispatcher.DispatchOptions, 'origin' | 'headers'> & {
  readonly headers?: Record<string, string | string[] | undefined>;
};

export const noAnswer = (service: ServiceName, cause?: unknown): Problem =>
  new Problem('unavailable', `The ${service} service did not answer. Try again`, {}, { cause });

/** The other services: which of them share this process, and how to reach those that do not. */
export class Siblings {
  private readonly pools = new Map<ServiceName, Promise<Dispatcher>>();

  constructor(
    private readonly hosted: readonly ServiceName[],
    private readonly settings: Pick<Settings, 'services' | 'serviceUrl'>,
  ) {}

  isLocal(service: ServiceName): boolean {
    return this.hosted.includes(service);
  }

  /** Any status is an answer. When there is none, this rejects with the problem `unavailable`. */
  request(service: ServiceName, request: Request): Promise<SiblingAnswer> {
    return this.send(service, request, readWhole);
  }

  /** Like `request`, but resolves at the headers. The caller must read or destroy the body. */
  stream(service: ServiceName, request: Request): Promise<Dispatcher.ResponseData> {
    return this.send(service, request, (pool, options) => pool.request(options));
  }

  private send<Answer>(
    service: ServiceName,
    request: Request,
    exchange: (pool: Dispatcher, options: Request) => Promise<Answer>,
  ): Promise<Answer> {
    const attempt = async (options: Request): Promise<Answer> => {
      try {
        return await exchange(await this.poolOf(service), options);
      } catch (cause) {
        throw noAnswer(service, cause);
      }
    };
    if (!activeSpan()) return attempt(request);
    const attributes = { 'http.request.method': request.method, 'peer.service': service };
    return inSpan(`${request.method} ${service}`, { kind: SpanKind.CLIENT, attributes }, () => {
      const ids = activeSpan()?.spanContext();
      const headers = { ...request.headers, traceparent: ids && formatTraceparent(ids) };
      return attempt({ ...request, headers });
    });
  }

  private poolOf(service: ServiceName): Promise<Dispatcher> {
    let pool = this.pools.get(service);
    if (!pool) {
      const { services, serviceUrl } = this.settings;
      const { origin } = new URL(
        services[service]?.url ?? serviceUrl.replaceAll('{name}', service),
      );
      // Loaded on first use, because a process that hosts every service never needs it.
      pool = import('undici').then(({ Pool }) => new Pool(origin, { connectTimeout: 3000 }));
      this.pools.set(service, pool);
    }
    return pool;
  }

  async close(): Promise<void> {
    for (const pool of this.pools.values()) await (await pool).destroy();
  }
}

/** Much cheaper than reading the stream that `request` makes. */
function readWhole(pool: Dispatcher, options: Request): Promise<SiblingAnswer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let head: Omit<SiblingAnswer, 'body'>;
    pool.dispatch(options, {
      // Undici tells this kind of handler from its older one by this method.
      onRequestStart: () => undefined,
      onResponseStart: (_, status, headers) => (head = { status, headers }),
      onResponseData: (_, chunk) => chunks.push(chunk),
      onResponseEnd: () =>
        resolve({ status: head.status, headers: head.headers, body: Buffer.concat(chunks) }),
      onResponseError: (_, error) => reject(error),
    });
  });
}
