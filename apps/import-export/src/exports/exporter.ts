import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Inject, Injectable } from '@nestjs/common';
import { Problem, userValues, type Identity } from '@orrery/contracts';
import type { ExportContext, ExportData, Values } from '@orrery/model';
import type { Template } from '@orrery/model/templates';
import { Calls, SETTINGS, type Settings } from '@orrery/service-kit';
import { Files } from '../files/files.service.js';
import { CONTENT_TYPES } from '../files/send-file.js';
import { JobMetrics } from '../jobs/job-metrics.js';
import type { Ending, ExportRequest, JobRun, Report } from '../jobs/job.js';
import { Models, runHook } from '../models.js';
import { Templates } from '../templates/templates.service.js';
import { dictionariesOf, translatorOf } from '../templates/wording.js';
import { withWorkbook } from '../workbook.js';
import { Snapshot } from './snapshot.js';

type Source = (block: string) => AsyncIterable<readonly Values[]>;

export interface Watcher {
  readonly report: Report;
  readonly signal: AbortSignal;
}

@Injectable()
export class Exporter {
  constructor(
    private readonly models: Models,
    private readonly templates: Templates,
    private readonly files: Files,
    private readonly metrics: JobMetrics,
    private readonly calls: Calls,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  async run(request: ExportRequest, run: JobRun): Promise<Ending> {
    if (run.job.cancelling) return { state: 'cancelled' };
    await this.models.refresh();
    const path = join(run.folder, 'export');
    await this.write(request, run.identity, run, () => createWriteStream(path));
    const file = { path, name: request.fileName, contentType: CONTENT_TYPES[request.format] };
    const days = this.settings.jobRetentionDays;
    return {
      state: 'success',
      result: await this.files.save(run.identity, file, { purpose: 'job', days }),
    };
  }

  /** Refuses what `write` would refuse before it began. */
  async check(request: ExportRequest, identity: Identity): Promise<void> {
    await this.withSnapshot(request, identity, () => Promise.resolve());
  }

  /** `open` is called only once the caller's permissions and the number of records have passed. */
  write(
    request: ExportRequest,
    identity: Identity,
    { report, signal }: Watcher,
    open: () => Writable,
  ): Promise<void> {
    const { format, timeZone, language } = request;
    return this.withSnapshot(request, identity, async (snapshot, template, total) => {
      const source = await this.sourceOf(snapshot, template, request, identity);
      const limit = this.limitOf(request, template);
      report.rows.total = total;
      async function* records(block: string): AsyncGenerator<readonly Values[]> {
        for await (const page of source(block)) {
          signal.throwIfAborted();
          if ((report.rows.exported += page.length) > limit) throw tooManyRows(request, limit);
          report.progress = Math.min(report.rows.exported / Math.max(total, 1), 0.99);
          yield page;
        }
      }

      const translate = translatorOf(dictionariesOf(this.models.catalog, template.model), language);
      const options = { format, records, timeZone, translate, user: userValues(identity) };
      await withWorkbook(async ({ writeRecords }) => {
        const out = open();
        // The writer's own error comes first: it says why the stream was destroyed.
        const outcomes = await Promise.allSettled([
          writeRecords(out, template, options),
          finished(out, { readable: false }),
        ]);
        for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
      });
      report.rows.total = report.rows.exported;
      this.metrics.countExported(report.rows.exported);
    });
  }

  private async withSnapshot(
    request: ExportRequest,
    identity: Identity,
    work: (snapshot: Snapshot, template: Template, total: number) => Promise<void>,
  ): Promise<void> {
    const template = this.templates.compile(request.template);
    await withWorkbook(({ checkWriteOptions }) => checkWriteOptions(template, request));
    const limit = this.limitOf(request, template);
    const snapshot = new Snapshot(this.calls, identity, request, template, limit);
    try {
      const total = await snapshot.count();
      // A hook may well sum up more records than would fit.
      if (total > limit && template.definition.exportHook === undefined)
        throw tooManyRows(request, limit);
      await work(snapshot, template, total);
    } finally {
      snapshot.close();
    }
  }

  private limitOf({ format }: ExportRequest, { definition }: Template): number {
    const { exportRowsCsv, exportRowsXlsx } = this.settings;
    return Math.min(
      format === 'csv' ? exportRowsCsv : exportRowsXlsx,
      definition.limits?.export ?? Infinity,
    );
  }

  private async sourceOf(
    snapshot: Snapshot,
    template: Template,
    { filter }: ExportRequest,
    identity: Identity,
  ): Promise<Source> {
    const records: Source = (block) => snapshot.records(block);
    const { exportHook: name } = template.definition;
    if (name === undefined) return records;

    const hook = this.models.requireHook('exportHooks', template.model, name);
    const context: ExportContext = {
      ...this.models.codeContext(identity),
      template: template.name,
      filter,
      records,
    };
    const supplied = new Map(
      Object.entries((await runHook(name, () => hook.workbook?.(context))) ?? {}),
    );
    return async function* (block) {
      const model = template.blocks.find((each) => each.name === block)?.model.name ?? '';
      const data: ExportData =
        supplied.get(block) ??
        (await runHook(name, () => hook.block?.({ name: block, model }, context))) ??
        records(block);
      if (Symbol.asyncIterator in data) yield* data;
      else yield data;
    };
  }
}

function tooManyRows({ format }: ExportRequest, limit: number): Problem {
  const advice = format === 'xlsx' ? 'Narrow the filter, or export CSV' : 'Narrow the filter';
  return new Problem(
    'too_many_rows',
    `This export can have at most ${limit} rows, and would have more. ${advice}`,
    { limit },
  );
}
