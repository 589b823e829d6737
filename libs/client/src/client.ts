import { isJsonObject, parseJson, stringifyJson } from '@orrery/documents';
import { createParser } from 'eventsource-parser';
import { ApiError, ConnectionError } from './api.error.js';

export interface ClientOptions {
  /** The gateway, such as `http://127.0.0.1:4400`. */
  readonly url: string;
  /** A session token or an API key. */
  readonly token?: string | undefined;
  readonly fetch?: typeof fetch;
}

export interface RequestOptions {
  readonly query?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** Sent as JSON. */
  readonly body?: unknown;
  /** Sent as it is, in place of `body`: a Blob, a stream, or FormData. */
  readonly file?: RequestInit['body'];
  readonly headers?: Readonly<Record<string, string>>;
  readonly idempotencyKey?: string;
  readonly signal?: AbortSignal;
}

/** Calls the HTTP API. Long numbers stay exact in both directions. */
export class OrreryClient {
  constructor(private readonly options: ClientOptions) {}

  /** A client that acts as this user. */
  async signIn(credentials: {
    login: string;
    password: string;
    tenant?: string;
  }): Promise<OrreryClient> {
    const { token } = await this.request<{ token: string }>('POST', '/api/auth/login', {
      body: credentials,
    });
    return new OrreryClient({ ...this.options, token });
  }

  /** Rejects with `ApiError` or `ConnectionError`. `Answer` is what the route is documented to give. */
  async request<Answer = unknown>(
    method: string,
    path: string,
    options: RequestOptions = {},
  ): Promise<Answer> {
    const text = await (await this.send(method, path, options)).text();
    return (text === '' ? undefined : parseJson(text)) as Answer;
  }

  /** Resolves once subscribed. It then gives each CloudEvent as JSON text, until the stream ends. */
  async events(
    topic: string,
    options: Pick<RequestOptions, 'query' | 'signal'> = {},
  ): Promise<AsyncIterable<string>> {
    const { body } = await this.send(
      'GET',
      `/api/events/${encodeURIComponent(topic)}/stream`,
      options,
    );
    return readEvents(body ?? new Blob([]).stream());
  }

  /** Like `request`, for an answer that is not JSON: it gives the response, with its body unread. */
  async send(
    method: string,
    path: string,
    { query = {}, body, file, headers: more, idempotencyKey, signal }: RequestOptions = {},
  ): Promise<Response> {
    const { url, token, fetch: fetcher = fetch } = this.options;
    const target = new URL(url.replace(/\/+$/, '') + path);
    for (const [name, value] of Object.entries(query)) {
      if (value !== undefined) target.searchParams.set(name, String(value));
    }
    const headers = {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...(idempotencyKey && { 'idempotency-key': idempotencyKey }),
      ...more,
    };
    const init = {
      method,
      headers,
      signal,
      body: body === undefined ? file : stringifyJson(body),
      // Fetch refuses a stream without it.
      ...(file && { duplex: 'half' as const }),
    };
    const response = await fetcher(target, init).catch((cause: unknown) => {
      throw signal?.aborted
        ? cause
        : new ConnectionError(`Nothing answers at ${target.origin}`, { cause });
    });
    if (response.ok) return response;
    throw await errorOf(response);
  }
}

/** A proxy in between may answer with a page of its own. */
async function errorOf(response: Response): Promise<ApiError> {
  const { status, statusText } = response;
  const body: unknown = await response.json().catch(() => undefined);
  const fallback = {
    status,
    code: 'unknown',
    detail: `The server answered ${status} ${statusText}`,
  };
  return new ApiError(isJsonObject(body) ? { ...fallback, ...body } : fallback);
}

async function* readEvents(body: NonNullable<Response['body']>): AsyncGenerator<string> {
  const events: string[] = [];
  const parser = createParser({ onEvent: ({ data }) => events.push(data) });
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      parser.feed(chunk.value);
      yield* events.splice(0);
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
