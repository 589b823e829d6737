import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { DEFAULT_TENANT, JOB_EVENTS, jobFinished, type JobFinished } from '@orrery/contracts';
import type { Notify, NotifyMessage, Subscription } from '@orrery/notify';
import { Database, NOTIFY, startingFrom } from '@orrery/service-kit';
import { notify } from './notify.js';

const ENDINGS: Readonly<Record<string, string>> = { failure: 'failed', cancelled: 'was cancelled' };

/** Tells whoever asked for an import or an export that it has ended. */
@Injectable()
export class JobNotices implements OnModuleInit, OnModuleDestroy {
  private subscription: Subscription | undefined;

  constructor(
    @Inject(NOTIFY) private readonly events: Notify,
    private readonly database: Database,
  ) {}

  async onModuleInit(): Promise<void> {
    this.subscription = await this.events.listen(
      {
        ...startingFrom(this.events, 'system', 'earliest'),
        topic: JOB_EVENTS.topic,
        group: JOB_EVENTS.notifiers,
        tags: 'finished',
        concurrency: 1,
        wait: false,
      },
      { consume: (message) => this.tell(message) },
    );
  }

  async onModuleDestroy(): Promise<void> {
    await this.subscription?.close();
  }

  private tell({ payload, tenant = DEFAULT_TENANT, actor = '' }: NotifyMessage): Promise<void> {
    const job = jobFinished.parse(payload);
    // The event may come twice, and to two replicas at once.
    return this.database.transaction(async (sql) => {
      await sql.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [`job ${job.id}`]);
      const told = await sql.query(
        "SELECT FROM actions.notifications WHERE tenant = $1 AND user_id = $2 AND notice ->> 'jobId' = $3",
        [tenant, actor, job.id],
      );
      if (told.length === 0)
        await notify(sql, tenant, [actor], { kind: 'job', jobId: job.id, ...wordsFor(job) });
    });
  }
}

function wordsFor({ kind, model, state, dryRun, rows }: JobFinished): {
  title: string;
  message: string;
} {
  const title = `The ${dryRun ? 'check' : kind} of ${model} ${ENDINGS[state] ?? 'has finished'}`;
  if (kind === 'export') return { title, message: `Rows exported: ${rows.exported}` };
  return { title, message: `Rows imported: ${rows.imported}. Rows failed: ${rows.failed}` };
}
