import { expect, test } from 'vitest';
import { signalsOf } from './telemetry.js';

const endpoint = { OTEL_EXPORTER_OTLP_ENDPOINT: 'http://collector:4318' };

test.each([
  [{}, false, false],
  [{ OTEL_SERVICE_NAME: 'x', OTEL_EXPORTER_OTLP_ENDPOINT: '' }, false, false],
  [endpoint, true, false],
  [{ OTEL_TRACES_EXPORTER: 'console' }, true, false],
  [{ ...endpoint, OTEL_METRICS_EXPORTER: 'otlp' }, true, true],
  [{ ...endpoint, OTEL_METRICS_EXPORTER: 'otlp', OTEL_TRACES_EXPORTER: 'none' }, false, true],
  [{ OTEL_EXPORTER_OTLP_METRICS_ENDPOINT: 'http://collector:4318/v1/metrics' }, false, true],
  [{ ...endpoint, OTEL_METRICS_EXPORTER: 'otlp', OTEL_SDK_DISABLED: 'TRUE' }, false, false],
])('%j asks for traces: %s, and metrics: %s', (env, traces, metrics) => {
  expect(signalsOf(env)).toEqual({ traces, metrics });
});
