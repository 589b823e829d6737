import { Controller, Header, HttpCode, Post, Req } from '@nestjs/common';
import type { Caller } from '@orrery/access';
import { batchBody, invalid, MAX_BATCH_OPERATIONS, Problem } from '@orrery/contracts';
import { isJsonObject, mistakesOf } from '@orrery/documents';
import { CurrentCaller, JSON_TEXT, JsonBody, onceOf } from '@orrery/service-kit';
import type { FastifyRequest } from 'fastify';
import { serverOfBatch } from '../servers/routing.js';
import { WorkService } from '../work.service.js';
import { runBatch } from './run-batch.js';

@Controller('api/batch')
export class BatchController {
  constructor(private readonly works: WorkService) {}

  @Post()
  @HttpCode(200)
  @Header(...JSON_TEXT)
  run(
    @CurrentCaller() caller: Caller,
    @JsonBody() body: unknown,
    @Req() request: FastifyRequest,
  ): Promise<string> {
    if (
      isJsonObject(body) &&
      Array.isArray(body.operations) &&
      body.operations.length > MAX_BATCH_OPERATIONS
    ) {
      throw new Problem(
        'body_too_large',
        `A batch can have at most ${MAX_BATCH_OPERATIONS} operations`,
      );
    }
    const parsed = batchBody.safeParse(body);
    if (!parsed.success) throw invalid(mistakesOf(parsed.error));
    return this.works.write(caller, onceOf(request), (catalog) => ({
      server: serverOfBatch(caller.identity, catalog, parsed.data.operations),
      isOneStatement: false,
      run: (work) => runBatch(work, parsed.data.operations),
    }));
  }
}
