import { setTimeout as sleep } from 'node:timers/promises';
import type { Identity, Job } from '@orrery/contracts';
import type { FastifyReply } from 'fastify';
import { describeJob, type StoredJob } from './job.js';
import type { Jobs } from './jobs.repository.js';

/** Answers 202 with a new job, or 200 once it has finished when the caller waits. */
export async function answerJob(
  jobs: Jobs,
  identity: Identity,
  added: StoredJob,
  { reply, wait = false }: { reply: FastifyReply; wait?: boolean | undefined },
): Promise<Job> {
  let job = added;
  // Any replica may run it, so only the table knows when it ends.
  for (let pause = 10; wait && !job.finishedAt && !reply.raw.destroyed; pause *= 1.2) {
    await sleep(Math.min(pause, 100));
    job = await jobs.require(identity, job.id);
  }
  reply.code(wait ? 200 : 202).header('location', `/api/jobs/${job.id}`);
  return describeJob(job);
}
