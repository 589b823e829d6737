import {
  context,
  ROOT_CONTEXT,
  SpanStatusCode,
  trace,
  type Span,
  type SpanContext,
  type SpanOptions,
} from '@opentelemetry/api';

export const tracer = trace.getTracer('orrery');

/** Undefined while tracing is off, and in background work that no request or message caused. */
export const activeSpan = (): Span | undefined => trace.getActiveSpan();

export function formatTraceparent({ traceId, spanId, traceFlags }: SpanContext): string {
  return `00-${traceId}-${spanId}-${traceFlags.toString(16).padStart(2, '0')}`;
}

/** Runs `work` in a child of the active span. Outside a trace it starts none. */
export function inSpan<Result>(
  name: string,
  options: SpanOptions,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!activeSpan()) return work();
  const span = tracer.startSpan(name, options);
  return context.with(trace.setSpan(context.active(), span), async () => {
    try {
      return await work();
    } catch (error) {
      markFailed(span, typeOf(error));
      throw error;
    } finally {
      span.end();
    }
  });
}

/** For work on a timer, which would otherwise add to the trace that started it for as long as it runs. */
export const outsideTrace = <Result>(work: () => Result): Result =>
  context.with(ROOT_CONTEXT, work);

export function markFailed(span: Span, type: string): void {
  span.setAttribute('error.type', type).setStatus({ code: SpanStatusCode.ERROR });
}

/** Never the message, which may quote a user's values. */
function typeOf(error: unknown): string {
  if (!(error instanceof Error)) return '_OTHER';
  return 'code' in error && typeof error.code === 'string' ? error.code : error.name;
}
