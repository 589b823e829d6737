import { Injectable } from '@nestjs/common';
import { callerOf } from '@orrery/access';
import { showsFile } from '@orrery/contracts';
import { Calls, Policies } from '@orrery/service-kit';
import { WorkService } from '../work.service.js';
import { showsFileTo } from './file-uses.js';

/** Tells the service that keeps the files who may have one. */
@Injectable()
export class FilesService {
  constructor(works: WorkService, calls: Calls, policies: Policies) {
    calls.answer(
      showsFile,
      async ({ identity, id }) =>
        (await works.search(callerOf(identity, await policies.of(identity)), (work) =>
          showsFileTo(work, id),
        )) ?? false,
    );
  }
}
