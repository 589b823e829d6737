import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, ConnectionError, type OrreryClient } from '@orrery/client';
import type { Job } from '@orrery/contracts';
import { SingleBar } from 'cli-progress';

const POLL_MS = 150;
/** A job outlives a restart of the product, and so does the wait for it. */
const MOST_MISSES = 400;

/** Shows a job's progress on a terminal until it ends. Ctrl-C cancels the job, and a second one stops waiting. */
export async function followJob(client: OrreryClient, started: Job): Promise<Job> {
  const path = `/api/jobs/${started.id}`;
  const cancel = (): void => void client.request('POST', `${path}/cancel`).catch(() => undefined);
  const bar = new SingleBar({
    format: '{bar} {percentage}%  {rows} rows  {duration_formatted}',
    clearOnComplete: true,
    gracefulExit: false,
    linewrap: null,
    barCompleteChar: '█',
    barIncompleteChar: '░',
  });
  process.once('SIGINT', cancel);
  bar.start(100, 0, { rows: 0 });
  try {
    let job = started;
    for (let misses = 0; job.finishedAt === null;) {
      await sleep(POLL_MS);
      try {
        job = await client.request<Job>('GET', path);
        misses = 0;
      } catch (error) {
        const isAway =
          error instanceof ConnectionError ||
          (error instanceof ApiError && error.problem.status >= 502);
        if (!isAway || ++misses > MOST_MISSES) throw error;
      }
      const rows = job.kind === 'import' ? job.rows.total : job.rows.exported;
      bar.update(job.progress * 100, { rows: rows.toLocaleString('en') });
    }
    return job;
  } finally {
    bar.stop();
    process.off('SIGINT', cancel);
  }
}
