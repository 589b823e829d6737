import { randomBytes } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { FastifyRequest } from 'fastify';

declare module 'fastify' {
  interface FastifyRequest {
    /** Names the request's own span. Set only while tracing is on. */
    traceparent?: string | undefined;
  }
}

const TRACEPARENT = /^00-(?!0{32})([\da-f]{32})-[\da-f]{16}-([\da-f]{2})$/;

let randomness = '';
let used = 0;

/** One system call serves many requests. */
function randomHex(length: number): string {
  if (used + length > randomness.length)
    [randomness, used] = [randomBytes(4096).toString('hex'), 0];
  return randomness.slice(used, (used += length));
}

const incoming = ({ traceparent }: IncomingHttpHeaders): RegExpExecArray | null =>
  typeof traceparent === 'string' ? TRACEPARENT.exec(traceparent) : null;

/** Continues the caller's W3C trace, or starts one. This is the request's `id`. */
export function traceIdOf(headers: IncomingHttpHeaders): string {
  return incoming(headers)?.[1] ?? randomHex(32);
}

/** The trace context for what this request causes: calls to other services, and events. */
export function traceparentOf(request: FastifyRequest): string {
  return (
    request.traceparent ??
    `00-${request.id}-${randomHex(16)}-${incoming(request.headers)?.[2] ?? '00'}`
  );
}
