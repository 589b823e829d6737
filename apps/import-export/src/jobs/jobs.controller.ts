import { Controller, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import type { Caller } from '@orrery/access';
import { jobListParameters, Problem, type Job, type JobListParameters } from '@orrery/contracts';
import { CurrentCaller, QueryParameters } from '@orrery/service-kit';
import type { FastifyReply } from 'fastify';
import { Files } from '../files/files.service.js';
import { sendFile } from '../files/send-file.js';
import { describeJob } from './job.js';
import { Jobs } from './jobs.repository.js';

@Controller('api/jobs')
export class JobsController {
  constructor(
    private readonly jobs: Jobs,
    private readonly files: Files,
  ) {}

  @Get()
  async list(
    @CurrentCaller() { identity }: Caller,
    @QueryParameters(jobListParameters) { limit = 50, ...parameters }: JobListParameters,
  ): Promise<{ items: Job[]; nextCursor: string | null }> {
    const jobs = await this.jobs.list(identity, { ...parameters, limit: limit + 1 });
    const items = jobs.slice(0, limit).map(describeJob);
    return { items, nextCursor: (jobs.length > limit && items.at(-1)?.id) || null };
  }

  @Get(':id')
  async get(@CurrentCaller() { identity }: Caller, @Param('id') id: string): Promise<Job> {
    return describeJob(await this.jobs.require(identity, id));
  }

  @Get(':id/file')
  async file(
    @CurrentCaller() { identity }: Caller,
    @Param('id') id: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { result, finishedAt } = await this.jobs.require(identity, id);
    if (!finishedAt) throw new Problem('wrong_state', 'The job has not finished yet');
    const found = result && (await this.files.find(identity.tenant, result, 'job'));
    if (!found) throw new Problem('not_found', 'This job has no file');
    await sendFile(reply, found.file, await this.files.open(identity.tenant, found.file.id));
  }

  @Post(':id/cancel')
  @HttpCode(200)
  async cancel(@CurrentCaller() { identity }: Caller, @Param('id') id: string): Promise<Job> {
    const { state, finishedAt } = await this.jobs.require(identity, id);
    if (finishedAt && state !== 'cancelled')
      throw new Problem('wrong_state', `The job has already ended in ${state}`);
    await this.jobs.cancel(id);
    return describeJob(await this.jobs.require(identity, id));
  }
}
