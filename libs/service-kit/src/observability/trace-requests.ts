import { context, propagation, ROOT_CONTEXT, SpanKind, trace } from '@opentelemetry/api';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { HEALTH_PATHS } from './health.js';
import { formatTraceparent, markFailed, outsideTrace, tracer } from './spans.js';

/** Probes, and the questions that services ask each other on a timer, would drown the real traces. */
function isChore({ routeOptions: { url = '' }, headers }: FastifyRequest): boolean {
  return HEALTH_PATHS.has(url) || (url.startsWith('/internal/') && !headers.traceparent);
}

/** Gives each request a span. Add it before any other hook, so that they all run within it. */
export function traceRequests(fastify: FastifyInstance): void {
  fastify.decorateRequest('traceparent', undefined);
  fastify.addHook('onRequest', (request, { raw: response }, done) => {
    if (isChore(request)) {
      outsideTrace(done);
      return;
    }
    // The route alone, because a path or a query may hold a filter's values or a sign-in code.
    const { method, routeOptions, headers } = request;
    const attributes = { 'http.request.method': method, 'http.route': routeOptions.url };
    const name = routeOptions.url ? `${method} ${routeOptions.url}` : method;
    const parent = propagation.extract(ROOT_CONTEXT, headers);
    const span = tracer.startSpan(name, { kind: SpanKind.SERVER, attributes }, parent);
    request.id = span.spanContext().traceId;
    request.traceparent = formatTraceparent(span.spanContext());

    response.once('close', () => {
      const { headersSent, statusCode } = response;
      if (headersSent) span.setAttribute('http.response.status_code', statusCode);
      if (statusCode >= 500) markFailed(span, String(statusCode));
      span.end();
    });
    context.with(trace.setSpan(parent, span), done);
  });
}
