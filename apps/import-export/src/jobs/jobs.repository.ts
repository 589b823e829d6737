import { Inject, Injectable } from '@nestjs/common';
import {
  JOB_EVENTS,
  jobFinished,
  Problem,
  type Identity,
  type JobListParameters,
  type Once,
} from '@orrery/contracts';
import { parseJson, quote, stringifyJson } from '@orrery/documents';
import type { Outbox } from '@orrery/notify';
import { Database, OUTBOX, type Session, type Sql } from '@orrery/service-kit';
import { createOnce } from '../storage/create-once.js';
import {
  describeJob,
  newReport,
  type Ending,
  type JobRequest,
  type Report,
  type StoredJob,
} from './job.js';

export const LEASE_SECONDS = 5;

const COLUMNS = `id::text, tenant, owner, request, state, report, result, cancelling, turn, deaths,
  created_at AS "createdAt", finished_at AS "finishedAt"`;
const OPEN = 'finished_at IS NULL';
const OWN = 'tenant = $1 AND owner = $2';
const LEASE = `leased_until = now() + interval '${LEASE_SECONDS} seconds'`;

type Row = Omit<StoredJob, 'request'> & { request: string };

/** Jobs, and the events that tell of them. A worker holds one by a lease that it keeps renewing. */
@Injectable()
export class Jobs {
  constructor(
    private readonly database: Database,
    @Inject(OUTBOX) private readonly outbox: Outbox,
  ) {}

  async add(identity: Identity, request: JobRequest, once: Once | undefined): Promise<StoredJob> {
    const id = await this.announcing((session) =>
      createOnce(session, identity, once, async () => {
        const jobs = await select(
          session,
          `INSERT INTO import_export.jobs (tenant, owner, kind, request, report) VALUES ($1, $2, $3, $4, $5) RETURNING ${COLUMNS}`,
          [identity.tenant, identity.id, request.kind, stringifyJson(request), newReport()],
        );
        await this.announce(session, jobs, 'requested');
        return jobs[0]?.id ?? '';
      }),
    );
    return this.require(identity, id);
  }

  async require({ tenant, id: owner }: Identity, id: string): Promise<StoredJob> {
    const text = `SELECT ${COLUMNS} FROM import_export.jobs WHERE ${OWN} AND id = $3`;
    const [job] = /^[1-9]\d{0,17}$/.test(id)
      ? await select(this.database, text, [tenant, owner, id])
      : [];
    if (job) return job;
    throw new Problem('not_found', `There is no job ${quote(id)}`);
  }

  /** Newest first. */
  list(
    { tenant, id: owner }: Identity,
    { kind, state, cursor = Number.MAX_SAFE_INTEGER, limit }: JobListParameters,
  ): Promise<StoredJob[]> {
    return select(
      this.database,
      `SELECT ${COLUMNS} FROM import_export.jobs
       WHERE ${OWN} AND id < $3 AND kind = coalesce($4, kind) AND state = coalesce($5, state) ORDER BY jobs.id DESC LIMIT $6`,
      [tenant, owner, cursor, kind, state, limit],
    );
  }

  /** A job that no worker has touched ends at once. Any other is told through its lease. */
  async cancel(id: string): Promise<void> {
    await this.announcing(async (session) => {
      await session.query(
        `UPDATE import_export.jobs SET cancelling = true WHERE id = $1 AND ${OPEN}`,
        [id],
      );
      const ended = await select(
        session,
        `UPDATE import_export.jobs SET state = 'cancelled', finished_at = now() WHERE id = $1 AND turn = 0 AND ${OPEN} RETURNING ${COLUMNS}`,
        [id],
      );
      await this.announce(session, ended, 'finished');
    });
  }

  /** Takes a job, unless it has finished or another worker holds it. */
  async claim(id: string): Promise<StoredJob | 'held' | 'finished'> {
    const [job] = await select(
      this.database,
      `UPDATE import_export.jobs SET state = 'processing', turn = turn + 1, deaths = deaths + (leased_until IS NOT NULL)::int, ${LEASE}
       WHERE id = $1 AND ${OPEN} AND (leased_until IS NULL OR leased_until < now()) RETURNING ${COLUMNS}`,
      [id],
    );
    if (job) return job;
    const open = await this.database.query(
      `SELECT FROM import_export.jobs WHERE id = $1 AND ${OPEN}`,
      [id],
    );
    return open.length > 0 ? 'held' : 'finished';
  }

  /** Stores the report. Gives nothing once another worker has taken over. */
  async renew(
    { id, turn }: StoredJob,
    report: Report,
  ): Promise<{ cancelling: boolean } | undefined> {
    const [row] = await this.database.query<{ cancelling: boolean }>(
      `UPDATE import_export.jobs SET report = $3, ${LEASE} WHERE id = $1 AND turn = $2 AND ${OPEN} RETURNING cancelling`,
      [id, turn, report],
    );
    return row;
  }

  async release({ id, turn }: StoredJob, report: Report): Promise<void> {
    await this.database.query(
      `UPDATE import_export.jobs SET state = 'pending', report = $3, leased_until = NULL WHERE id = $1 AND turn = $2 AND ${OPEN}`,
      [id, turn, report],
    );
  }

  /** False when another worker has taken over. */
  finish({ id, turn }: StoredJob, { state, result }: Ending, report: Report): Promise<boolean> {
    return this.announcing(async (session) => {
      const ended = await select(
        session,
        `UPDATE import_export.jobs SET state = $3, result = $4, report = $5, finished_at = now()
         WHERE id = $1 AND turn = $2 AND ${OPEN} RETURNING ${COLUMNS}`,
        [id, turn, state, result, report],
      );
      await this.announce(session, ended, 'finished');
      return ended.length > 0;
    });
  }

  /** A broker may have given a job's only message to a worker that then found the job held, by one that died. */
  announceForgotten(): Promise<void> {
    return this.announcing(async (session) => {
      const jobs = await select(
        session,
        `UPDATE import_export.jobs SET announced_at = now()
         WHERE ${OPEN} AND greatest(leased_until, announced_at) < now() - interval '5 minutes' RETURNING ${COLUMNS}`,
        [],
      );
      await this.announce(session, jobs, 'requested');
    });
  }

  private async announcing<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const result = await this.database.transaction(work);
    this.outbox.wake();
    return result;
  }

  private async announce(
    { client }: Session,
    jobs: readonly StoredJob[],
    tag: 'requested' | 'finished',
  ): Promise<void> {
    for (const job of jobs) {
      const { id, tenant, owner, request } = job;
      await this.outbox.add(client, {
        channel: 'system',
        topic: JOB_EVENTS.topic,
        tag,
        key: id,
        subject: id,
        payload: tag === 'finished' ? jobFinished.parse(describeJob(job)) : { id },
        extensions: { tenant, actor: owner, traceparent: request.traceparent },
      });
    }
  }
}

async function select(sql: Sql, text: string, values: readonly unknown[]): Promise<StoredJob[]> {
  const rows = await sql.query<Row>(text, values);
  // Only this file writes it.
  return rows.map((row) => ({ ...row, request: parseJson(row.request) as JobRequest }));
}
