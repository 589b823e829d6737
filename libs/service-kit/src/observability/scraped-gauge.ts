import { setTimeout as sleep } from 'node:timers/promises';
import { Gauge, type Registry } from 'prom-client';

const READ_TIMEOUT_MS = 3000;

export type Reading<Label extends string> = Record<Label, string> & { readonly value: number };

/** A gauge that is read at each scrape. One that cannot be read in time is left out, never shown as zero. */
export function scrapedGauge<Label extends string>(
  registry: Registry,
  metric: { name: string; help: string; labelNames: readonly [Label, ...Label[]] },
  read: () => Promise<readonly Reading<NoInfer<Label>>[]> | readonly Reading<NoInfer<Label>>[],
): void {
  const gauge: Gauge = new Gauge<string>({
    ...metric,
    registers: [registry],
    async collect() {
      const late = sleep(READ_TIMEOUT_MS, [], { ref: false });
      const readings = await Promise.race([(async () => read())().catch(() => []), late]);
      gauge.reset();
      for (const reading of readings)
        gauge.labels(...metric.labelNames.map((name) => reading[name])).set(reading.value);
    },
  });
}
