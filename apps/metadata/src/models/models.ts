import { Inject, Injectable } from '@nestjs/common';
import { listAppliedModules, listWorkflowAges } from '@orrery/contracts';
import type { DeployedCode } from '@orrery/model';
import { Calls, CatalogCopy, CODE, LOGGER, type Logger } from '@orrery/service-kit';
import { RevisionsRepository } from '../modules/revisions.repository.js';

/** The compiled models, and the answers from which the other services make their own copies. */
@Injectable()
export class Models extends CatalogCopy {
  constructor(
    revisions: RevisionsRepository,
    calls: Calls,
    @Inject(CODE) code: DeployedCode,
    @Inject(LOGGER) logger: Logger,
  ) {
    super((stamp) => revisions.appliedSince(stamp), code, logger);
    calls.answer(listAppliedModules, ({ stamp }) => revisions.appliedSince(stamp));
    calls.answer(listWorkflowAges, ({ module }) => revisions.workflowAges(module));
  }
}
