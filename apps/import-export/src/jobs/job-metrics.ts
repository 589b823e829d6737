import { Injectable } from '@nestjs/common';
import { Counter, Histogram, Registry } from 'prom-client';
import type { Ending, Report, StoredJob } from './job.js';

@Injectable()
export class JobMetrics {
  private readonly imported: Counter<'outcome'>;
  private readonly exported: Counter;
  private readonly durations: Histogram<'kind' | 'state'>;

  constructor(registry: Registry) {
    const registers = [registry];
    this.imported = new Counter({
      name: 'orrery_import_rows_total',
      help: 'Rows of finished imports',
      labelNames: ['outcome'],
      registers,
    });
    this.exported = new Counter({
      name: 'orrery_export_rows_total',
      help: 'Records of finished exports',
      registers,
    });
    this.durations = new Histogram({
      name: 'orrery_job_duration_seconds',
      help: 'The time from the request of an import or export job to its end',
      labelNames: ['kind', 'state'],
      buckets: [0.5, 1, 2.5, 5, 15, 60, 300, 1800],
      registers,
    });
    for (const outcome of ['imported', 'failed']) this.imported.inc({ outcome }, 0);
  }

  finished({ request, createdAt }: StoredJob, { state }: Ending, { rows }: Report): void {
    this.imported.inc({ outcome: 'imported' }, rows.imported);
    this.imported.inc({ outcome: 'failed' }, rows.failed);
    const seconds = Math.max(0, Date.now() - createdAt.getTime()) / 1000;
    this.durations.observe({ kind: request.kind, state }, seconds);
  }

  countExported(records: number): void {
    this.exported.inc(records);
  }
}
