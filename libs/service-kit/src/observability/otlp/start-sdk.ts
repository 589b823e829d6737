import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { OTLPMetricExporter as GrpcExporter } from '@opentelemetry/exporter-metrics-otlp-grpc';
import { OTLPMetricExporter as JsonExporter } from '@opentelemetry/exporter-metrics-otlp-http';
import { OTLPMetricExporter as ProtobufExporter } from '@opentelemetry/exporter-metrics-otlp-proto';
import { core, metrics, NodeSDK, resources } from '@opentelemetry/sdk-node';
import type { Registry } from 'prom-client';
import type { Logger } from '../logger.js';
import type { Signals } from '../telemetry.js';
import { producerOf } from './registry-producer.js';

/** A collector that is away must not hold up a shutdown. */
const FLUSH_MS = 3000;
const WARN_EVERY_MS = 60_000;

/** Returns how to stop it. The SDK reads the other `OTEL_*` variables itself. */
export function startSdk(
  service: string,
  signals: Signals,
  registry: Registry,
  logger: Logger,
): () => Promise<void> {
  let quietUntil = 0;
  const warn = (error: unknown): void => {
    if (Date.now() < quietUntil) return;
    quietUntil = Date.now() + WARN_EVERY_MS;
    logger.warn({ err: error }, 'Cannot export telemetry. Check OTEL_EXPORTER_OTLP_ENDPOINT');
  };
  core.setGlobalErrorHandler(warn);

  const identity = {
    'service.name': service,
    'service.namespace': 'orrery',
    'service.instance.id': randomUUID(),
  };
  const sdk = new NodeSDK({
    resource: resources.defaultResource().merge(resources.resourceFromAttributes(identity)),
    metricReaders: signals.metrics ? [pusherOf(registry)] : [],
    logRecordProcessors: [],
    ...(!signals.traces && { spanProcessors: [], textMapPropagator: null }),
  });
  sdk.start();
  return () =>
    Promise.race([sdk.shutdown().catch(warn), sleep(FLUSH_MS, undefined, { ref: false })]);
}

function pusherOf(registry: Registry): metrics.IMetricReader {
  const milliseconds = (name: string, otherwise: number): number => {
    const given = core.getNumberFromEnv(name) ?? 0;
    return given > 0 ? given : otherwise;
  };
  const interval = milliseconds('OTEL_METRIC_EXPORT_INTERVAL', 60_000);
  return new metrics.PeriodicExportingMetricReader({
    exporter: exporterOf(
      core.getStringFromEnv('OTEL_EXPORTER_OTLP_METRICS_PROTOCOL') ??
        core.getStringFromEnv('OTEL_EXPORTER_OTLP_PROTOCOL'),
    ),
    exportIntervalMillis: interval,
    exportTimeoutMillis: Math.min(interval, milliseconds('OTEL_METRIC_EXPORT_TIMEOUT', 30_000)),
    metricProducers: [producerOf(registry)],
  });
}

function exporterOf(protocol: string | undefined): metrics.PushMetricExporter {
  if (protocol === 'grpc') return new GrpcExporter();
  return protocol === 'http/json' ? new JsonExporter() : new ProtobufExporter();
}
