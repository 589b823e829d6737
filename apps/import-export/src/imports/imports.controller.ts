import { Controller, Inject, Param, Post, Req, Res } from '@nestjs/common';
import type { Caller } from '@orrery/access';
import { importParameters, Problem, type ImportParameters, type Job } from '@orrery/contracts';
import { findMember, NEVER, QueryError, type Model } from '@orrery/model';
import { CurrentCaller, QueryParameters, SETTINGS, type Settings } from '@orrery/service-kit';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Files } from '../files/files.service.js';
import { receiveUpload } from '../files/receive-upload.js';
import { withScratch } from '../files/scratch.js';
import { answerJob } from '../jobs/answer-job.js';
import { Jobs } from '../jobs/jobs.repository.js';
import { Templates } from '../templates/templates.service.js';
import { withWorkbook } from '../workbook.js';

/** How long a job may wait or be tried again. `data` remembers what it has written for longer. */
const UPLOAD_DAYS = 7;

@Controller('api/imports')
export class ImportsController {
  constructor(
    private readonly templates: Templates,
    private readonly files: Files,
    private readonly jobs: Jobs,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  @Post(':model')
  async start(
    @CurrentCaller() caller: Caller,
    @Param('model') name: string,
    @QueryParameters(importParameters) { wait, ...parameters }: ImportParameters,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Job> {
    const { identity, traceparent } = caller;
    const model = await this.templates.model(caller, name);
    requireImporter(caller, model);
    const { source, ...template } = await this.templates.require(
      caller,
      model,
      parameters.template,
      'import',
    );
    for (const block of this.templates.compile(template).blocks)
      if (!block.parent) requireImporter(caller, block.model);
    checkUpsertKey(caller, model, parameters.upsertBy);
    await withWorkbook(({ checkReadOptions }) => checkReadOptions(parameters));

    const job = await withScratch(async (folder) => {
      const limit = this.settings.uploadLimit;
      const upload = await receiveUpload(request, { folder, limit, name: parameters.fileName });
      await withWorkbook(({ inspectFile }) => inspectFile(upload.path));
      const file = await this.files.save(identity, upload, { purpose: 'job', days: UPLOAD_DAYS });
      const strategy = parameters.strategy ?? template.definition.strategy ?? 'allEach';
      return this.jobs.add(
        identity,
        {
          ...{
            kind: 'import',
            model: model.name,
            template,
            file,
            strategy,
            parameters,
            traceparent,
          },
          fileName: upload.name,
          byId: source === 'builtIn',
        },
        upload.once,
      );
    });
    return answerJob(this.jobs, identity, job, { reply, wait });
  }
}

function requireImporter({ policy }: Caller, model: Model): void {
  const access = policy.on(model);
  access.require('import');
  if (access.rows('update') === NEVER) access.require('create');
}

function checkUpsertKey({ policy }: Caller, model: Model, upsertBy = ''): void {
  try {
    for (const path of upsertBy.split(','))
      if (path.trim() !== '') findMember(policy, model, path.trim().split('.')[0] ?? '');
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    throw new Problem('invalid_parameter', `upsertBy: ${error.message}`);
  }
}
