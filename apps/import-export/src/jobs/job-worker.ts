import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { findIdentity, JOB_EVENTS, jobMessage, Problem } from '@orrery/contracts';
import type { Notify, Subscription } from '@orrery/notify';
import {
  Calls,
  LOGGER,
  NOTIFY,
  problemOf,
  repeat,
  SETTINGS,
  startingFrom,
  type Logger,
  type Settings,
} from '@orrery/service-kit';
import { Exporter } from '../exports/exporter.js';
import { Files } from '../files/files.service.js';
import { withScratch } from '../files/scratch.js';
import { Importer } from '../imports/importer.js';
import { newReport, type Ending, type Report, type StoredJob } from './job.js';
import { JobMetrics } from './job-metrics.js';
import { Jobs, LEASE_SECONDS } from './jobs.repository.js';

/** A job is only put back because something of ours is away, so it is tried for as long as that lasts. */
const KEEP_TRYING = { delays: [250, 1000, 2000, 5000], retries: 1_000_000 };
const RENEW_EVERY_MS = 300;
/** A file that brings its worker down must not bring down every other one, for ever. */
const MOST_DEATHS = 10;
const CANCELLED = Symbol('cancelled');

/** Runs jobs. Every replica is a member of the one group. */
@Injectable()
export class JobWorker implements OnModuleInit, OnModuleDestroy {
  private subscription: Subscription | undefined;
  private readonly stopping = new AbortController();

  constructor(
    @Inject(NOTIFY) private readonly notify: Notify,
    private readonly jobs: Jobs,
    private readonly files: Files,
    private readonly importer: Importer,
    private readonly exporter: Exporter,
    private readonly metrics: JobMetrics,
    private readonly calls: Calls,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async onModuleInit(): Promise<void> {
    const { jobConcurrency: concurrency } = this.settings;
    this.subscription = await this.notify.listen<{ id: string }>(
      {
        ...startingFrom(this.notify, 'system', 'earliest'),
        topic: JOB_EVENTS.topic,
        group: JOB_EVENTS.workers,
        tags: 'requested',
        concurrency,
        prefetch: concurrency,
        retry: KEEP_TRYING,
        wait: false,
      },
      { consume: ({ payload }) => this.take(payload.id) },
    );
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort(new Problem('unavailable', 'The worker is stopping'));
    await this.subscription?.close();
  }

  /** The message may come back before a dead worker's lease has run out. One that outlasts it is alive. */
  private async take(id: string): Promise<void> {
    const deadline = Date.now() + (LEASE_SECONDS + 2) * 1000;
    for (;;) {
      this.stopping.signal.throwIfAborted();
      const claimed = await this.jobs.claim(id);
      if (typeof claimed === 'object') return this.hold(claimed);
      if (claimed === 'finished' || Date.now() > deadline) return;
      await sleep(250);
    }
  }

  private async hold(job: StoredJob): Promise<void> {
    const [report, interrupt] = [newReport(), new AbortController()];
    const stop = (): void => interrupt.abort(this.stopping.signal.reason);
    this.stopping.signal.addEventListener('abort', stop);
    const lease = repeat("renew a job's lease", RENEW_EVERY_MS, this.logger, async () => {
      const held = await this.jobs.renew(job, report);
      if (!held) interrupt.abort(new Problem('unavailable', 'Another worker has taken the job'));
      // A job that was cancelled before this turn must first find out what earlier turns committed.
      else if (held.cancelling && !job.cancelling) interrupt.abort(CANCELLED);
    });

    let ending: Ending;
    try {
      ending = await this.run(job, report, interrupt.signal).finally(() => lease.stop());
    } catch (error) {
      const problem = problemOf(interrupt.signal.aborted ? interrupt.signal.reason : error);
      if (interrupt.signal.reason === CANCELLED) ending = { state: 'cancelled' };
      else if (problem.status !== 503) ending = this.failed(job, report, error);
      else {
        const message = `Waiting to go on. ${problem.message}`;
        await this.jobs.release(job, { ...report, messages: [{ level: 'warning', message }] });
        throw problem;
      }
    } finally {
      this.stopping.signal.removeEventListener('abort', stop);
    }

    if (ending.state === 'success') report.progress = 1;
    if (!(await this.jobs.finish(job, ending, report))) return;
    this.metrics.finished(job, ending, report);
    if (job.request.kind === 'import') await this.files.discard(job.request.file);
  }

  private async run(job: StoredJob, report: Report, signal: AbortSignal): Promise<Ending> {
    const { tenant, owner, request, deaths } = job;
    if (deaths >= MOST_DEATHS) {
      report.rows = job.report.rows;
      throw new Problem('wrong_state', `The job was given up after ${deaths} workers died on it`);
    }
    // As they are now, so that a job never outlives a permission.
    const identity = await this.calls.make(findIdentity, { tenant, id: owner });
    if (!identity) throw new Problem('forbidden', 'Whoever asked for this job no longer exists');
    return withScratch((folder) => {
      const run = { job, identity, report, folder, signal };
      return request.kind === 'import'
        ? this.importer.run(request, run)
        : this.exporter.run(request, run);
    });
  }

  private failed({ id }: StoredJob, report: Report, error: unknown): Ending {
    const { status, message, extras } = problemOf(error);
    if (status >= 500) this.logger.error({ err: error, job: id }, 'A job failed');
    const details = (extras.errors ?? []).filter((mistake) => !message.includes(mistake.message));
    report.messages.push(
      {
        level: 'error',
        ...jobMessage.pick({ row: true, field: true }).parse(extras),
        message:
          error instanceof Problem
            ? message
            : "Something went wrong on the server. Its log has this job's id",
      },
      ...details.map(({ field, message: said }) => ({
        level: 'error' as const,
        field,
        message: said,
      })),
    );
    return { state: 'failure' };
  }
}
