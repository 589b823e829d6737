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

type Request = Omit<Dispatcher.RequestOptions, 'origin' | 'headers'> & {
  readonly headers?: Record<string, string | string[] | undefined>;
};

export const noAnswer = (service: ServiceName, cause?: unknown): Problem =>
  new Problem('unavailable', `The ${service} service did not answer. Try again`, {}, { cause });

/** The other services: which of them share this process, and how to reach those that do not. */
export class Siblings {
  private agent: Promise<Dispatcher> | undefined;

  constructor(
    private readonly hosted: readonly ServiceName[],
    private readonly settings: Pick<Settings, 'services' | 'serviceUrl'>,
  ) {}

  isLocal(service: ServiceName): boolean {
    return this.hosted.includes(service);
  }

  /** Any status is an answer. When there is none, this rejects with the problem `unavailable`. */
  async request(service: ServiceName, request: Request): Promise<SiblingAnswer> {
    const { statusCode, headers, body } = await this.stream(service, request);
    const bytes = await body.arrayBuffer().catch((cause: unknown) => {
      throw noAnswer(service, cause);
    });
    return { status: statusCode, headers, body: Buffer.from(bytes) };
  }

  /** Like `request`, but resolves at the headers. The caller must read or destroy the body. */
  stream(service: ServiceName, request: Request): Promise<Dispatcher.ResponseData> {
    if (!activeSpan()) return this.send(service, request);
    const attributes = { 'http.request.method': request.method, 'peer.service': service };
    return inSpan(`${request.method} ${service}`, { kind: SpanKind.CLIENT, attributes }, () => {
      const ids = activeSpan()?.spanContext();
      const headers = { ...request.headers, traceparent: ids && formatTraceparent(ids) };
      return this.send(service, { ...request, headers });
    });
  }

  private async send(service: ServiceName, request: Request): Promise<Dispatcher.ResponseData> {
    const { services, serviceUrl } = this.settings;
    const { origin } = new URL(services[service]?.url ?? serviceUrl.replaceAll('{name}', service));
    // Loaded on first use, because a process that hosts every service never needs it.
    this.agent ??= import('undici').then(({ Agent }) => new Agent({ connectTimeout: 3000 }));
    return (await this.agent).request({ ...request, origin }).catch((cause: unknown) => {
      throw noAnswer(service, cause);
    });
  }

  async close(): Promise<void> {
    await (await this.agent)?.destroy();
  }
}
