import type { Registry } from 'prom-client';
import type { Logger } from './logger.js';

export interface Signals {
  readonly traces: boolean;
  readonly metrics: boolean;
}

export interface Telemetry {
  readonly traces: boolean;
  /** Sends what is still buffered. */
  close(): Promise<void>;
}

/** What the standard `OTEL_*` variables ask for. A general endpoint alone turns on traces only. */
export function signalsOf(env: NodeJS.ProcessEnv): Signals {
  const word = (name: string): string => env[`OTEL_${name}`]?.trim().toLowerCase() ?? '';
  if (word('SDK_DISABLED') === 'true') return { traces: false, metrics: false };
  const [traces, metrics] = [word('TRACES_EXPORTER'), word('METRICS_EXPORTER')];
  return {
    traces: traces
      ? traces !== 'none'
      : word('EXPORTER_OTLP_ENDPOINT') + word('EXPORTER_OTLP_TRACES_ENDPOINT') !== '',
    metrics: metrics
      ? metrics.split(/\s*,\s*/).includes('otlp')
      : word('EXPORTER_OTLP_METRICS_ENDPOINT') !== '',
  };
}

/** The SDK is loaded only when a signal is asked for. */
export async function startTelemetry(
  service: string,
  registry: Registry,
  logger: Logger,
): Promise<Telemetry | undefined> {
  const signals = signalsOf(process.env);
  if (!signals.traces && !signals.metrics) return undefined;
  const { startSdk } = await import('./otlp/start-sdk.js');
  return { traces: signals.traces, close: startSdk(service, signals, registry, logger) };
}
