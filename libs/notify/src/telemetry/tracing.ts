import {
  context,
  isSpanContextValid,
  propagation,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
  type Context,
  type Span,
} from '@opentelemetry/api';
import { describeError } from '../errors.js';
import { decode } from '../message/decode.js';
import type { NotifyMessage } from '../message/message.js';
import type { Envelope } from '../port/envelope.js';

const tracer = trace.getTracer('@orrery/notify');
const TRACEPARENT = /^[\da-f]{2}-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})/;

export function traceparentOf(span = trace.getActiveSpan()): string | undefined {
  const ids = span?.spanContext();
  if (!ids || !isSpanContextValid(ids)) return undefined;
  return `00-${ids.traceId}-${ids.spanId}-${ids.traceFlags.toString(16).padStart(2, '0')}`;
}

function contextOf(traceparent: string | undefined, otherwise: Context): Context {
  const [, traceId, spanId, flags] = (traceparent && TRACEPARENT.exec(traceparent)) ?? [];
  if (!traceId || !spanId) return otherwise;
  const traceFlags = Number.parseInt(flags ?? '0', 16);
  return trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId, traceFlags, isRemote: true });
}

export function startSendSpan(system: string, topic: string, traceparent?: string): Span {
  const attributes = {
    'messaging.system': system,
    'messaging.operation.name': 'send',
    'messaging.operation.type': 'send',
    'messaging.destination.name': topic,
  };
  const parent = contextOf(traceparent, context.active());
  return tracer.startSpan(`send ${topic}`, { kind: SpanKind.PRODUCER, attributes }, parent);
}

export function endSpan(span: Span, failure?: { error: unknown }): void {
  if (failure)
    span.setStatus({ code: SpanStatusCode.ERROR, message: describeError(failure.error) });
  span.end();
}

/** Publishes from an outbox, with a span in the trace of each event that has one. */
export function traceRelaying(
  system: string,
  batch: readonly Envelope[],
  publish: () => Promise<void>,
): Promise<void> {
  // Only an SDK registers a propagator. Without one, no body is worth decoding.
  if (propagation.fields().length === 0) return publish();
  const spans = batch.flatMap((envelope) => {
    const traceparent = traceparentIn(envelope);
    if (traceparent === undefined) return [];
    const span = startSendSpan(system, envelope.topic, traceparent);
    return span.setAttributes({ 'messaging.message.id': envelope.id, 'orrery.outbox': true });
  });
  return publish().then(
    () => spans.forEach((span) => endSpan(span)),
    (error: unknown) => {
      for (const span of spans) endSpan(span, { error });
      throw error;
    },
  );
}

function traceparentIn(envelope: Envelope): string | undefined {
  try {
    const { traceparent } = decode(envelope).attributes;
    return typeof traceparent === 'string' ? traceparent : undefined;
  } catch {
    return undefined;
  }
}

/** Runs `work` in a span that continues the sender's trace. */
export function traceProcessing(
  system: string,
  group: string,
  message: NotifyMessage,
  work: () => unknown,
): unknown {
  const parent = contextOf(message.traceparent, ROOT_CONTEXT);
  const span = tracer.startSpan(`process ${message.topic}`, { kind: SpanKind.CONSUMER }, parent);
  if (!isSpanContextValid(span.spanContext())) return work();
  span.setAttributes({
    'messaging.system': system,
    'messaging.operation.name': 'process',
    'messaging.operation.type': 'process',
    'messaging.destination.name': message.topic,
    'messaging.consumer.group.name': group,
    'messaging.message.id': message.id,
  });
  return context.with(trace.setSpan(parent, span), async () => {
    try {
      await work();
      endSpan(span);
    } catch (error) {
      endSpan(span, { error });
      throw error;
    }
  });
}
