import { Problem } from '@orrery/contracts';
import { quote } from '@orrery/documents';
import { textDefect } from '@orrery/model';
import { callerOfRequest } from '@orrery/service-kit';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { inject } from 'light-my-request';
import pLimit from 'p-limit';
import { POLL_HEADER } from '../door/public-door.js';
import { tokenOf } from '../door/credentials.js';

/** A service in another process takes 128 KiB, with the headers. */
const LONGEST_URL = 100_000;

export type QueryValues = Readonly<Record<string, string | number | boolean | null | undefined>>;

export interface RestRequest {
  readonly method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** The segments under `/api`, not yet encoded. */
  readonly path: readonly string[];
  readonly query?: QueryValues;
  readonly body?: string | undefined;
  readonly contentType?: string;
  readonly idempotencyKey?: string | undefined;
}

export interface RestAnswer {
  readonly status: number;
  /** JSON, which from 400 on is problem details. */
  readonly text: string;
}

/**
 * The gateway's own routes, called without a socket and with the token of an outer request. A call
 * passes the door like any other, so it is limited, measured, forwarded and authorised by the same code.
 */
export class RestApi {
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly fastify: FastifyInstance,
    private readonly outer: FastifyRequest,
  ) {}

  /** Calls run one at a time. Any status is an answer; a URL that cannot be formed is a problem. */
  async send({
    method,
    path,
    query = {},
    body,
    contentType = 'application/json',
    idempotencyKey,
  }: RestRequest): Promise<RestAnswer> {
    const { outer, fastify } = this;
    const given = {
      authorization: `Bearer ${tokenOf(outer) ?? ''}`,
      traceparent: callerOfRequest(outer).traceparent,
      tracestate: outer.headers.tracestate,
      [POLL_HEADER]: outer.headers[POLL_HEADER],
      'content-type': body && contentType,
      'idempotency-key': idempotencyKey,
    };
    const headers = Object.fromEntries(Object.entries(given).filter(([, value]) => value));
    const request = { method, url: urlOf(path, query), headers, body };
    // Fastify's own `inject` refuses once a shutdown has begun, while the outer request may still finish.
    const { statusCode, payload } = await this.inTurn(() => {
      if (outer.raw.socket.destroyed && method === 'GET')
        throw new Problem('request_timeout', 'The caller has hung up');
      return inject((raw, response) => fastify.routing(raw, response), request);
    });
    return { status: statusCode, text: payload };
  }
}

/** The path of one record. What cannot be an id names none, and must not name another route. */
export function recordPath(model: string, id: string): string[] {
  if (/^-?\d{1,19}$/.test(id)) return ['records', model, id];
  throw new Problem('not_found', `${model} has no record ${quote(id)}`);
}

function urlOf(path: readonly string[], query: QueryValues): string {
  const parameters = new URLSearchParams();
  for (const [name, value] of Object.entries(query))
    if (value !== undefined && value !== null) parameters.set(name, String(value));
  const search = parameters.size > 0 ? `?${parameters.toString()}` : '';
  const url = `/api/${path.map(encodeSegment).join('/')}${search}`;
  if (url.length <= LONGEST_URL) return url;
  throw new Problem(
    'invalid_parameter',
    `The arguments can have at most ${LONGEST_URL} characters, once they are percent-encoded`,
  );
}

/** An empty segment, `.` and `..` would lead to another route. */
function encodeSegment(segment: string): string {
  if (!/^\.{0,2}$/.test(segment) && !textDefect(segment)) return encodeURIComponent(segment);
  throw new Problem('not_found', `Nothing has the name ${quote(segment)}`);
}
