import { ValueType, type HrTime } from '@opentelemetry/api';
import { core, metrics, resources } from '@opentelemetry/sdk-node';
import type { Registry } from 'prom-client';

type Labels = Partial<Record<string, string | number>>;

interface Sample {
  readonly labels: Labels;
  readonly value: number;
  /** Tells a histogram's buckets from its sum and its count. */
  readonly metricName?: string;
}

interface Family {
  readonly name: string;
  readonly help: string;
  readonly type: unknown;
  readonly values: readonly Sample[];
}

interface Period {
  readonly startTime: HrTime;
  readonly endTime: HrTime;
}

/** Gives OpenTelemetry the very figures that `/metrics` shows, under the same names. */
export function producerOf(registry: Registry): metrics.MetricProducer {
  const startTime = core.millisToHrTime(Date.now());
  return {
    async collect() {
      const families: Family[] = await registry.getMetricsAsJSON();
      const period = { startTime, endTime: core.millisToHrTime(Date.now()) };
      const data = families
        .filter(({ values }) => values.length > 0)
        .map((family) => convert(family, period));
      const scopeMetrics = [{ scope: { name: 'orrery' }, metrics: data }];
      return { errors: [], resourceMetrics: { resource: resources.emptyResource(), scopeMetrics } };
    },
  };
}

function convert({ name, help, type, values }: Family, period: Period): metrics.MetricData {
  const unit = /_seconds(_total)?$/.test(name) ? 's' : /_bytes(_total)?$/.test(name) ? 'By' : '';
  const common = {
    descriptor: { name, description: help, unit, valueType: ValueType.DOUBLE },
    aggregationTemporality: metrics.AggregationTemporality.CUMULATIVE,
  };
  const { GAUGE, HISTOGRAM, SUM } = metrics.DataPointType;
  if (type === 'histogram')
    return { ...common, dataPointType: HISTOGRAM, dataPoints: histogramsOf(values, period) };
  const dataPoints = values.map(({ labels, value }) => ({ ...period, attributes: labels, value }));
  return type === 'counter'
    ? { ...common, dataPointType: SUM, isMonotonic: true, dataPoints }
    : { ...common, dataPointType: GAUGE, dataPoints };
}

/** prom-client lists each series as its cumulative buckets, its sum, then its count. */
function histogramsOf(
  samples: readonly Sample[],
  period: Period,
): metrics.DataPoint<metrics.Histogram>[] {
  const points: metrics.DataPoint<metrics.Histogram>[] = [];
  let buckets: Sample[] = [];
  let sum = 0;
  for (const sample of samples) {
    if (sample.metricName?.endsWith('_bucket')) buckets.push(sample);
    else if (sample.metricName?.endsWith('_sum')) sum = sample.value;
    else {
      const boundaries = buckets.slice(0, -1).map(({ labels }) => Number(labels.le));
      const totals = buckets.map(({ value }) => value);
      const counts = totals.map((total, index) => total - (totals[index - 1] ?? 0));
      const value = { buckets: { boundaries, counts }, sum, count: sample.value };
      points.push({ ...period, attributes: sample.labels, value });
      buckets = [];
    }
  }
  return points;
}
