import { Controller, Inject, Post, Req, Res } from '@nestjs/common';
import { graphqlBody, type GraphqlBody } from '@orrery/contracts';
import { stringifyJson } from '@orrery/documents';
import type { Catalog } from '@orrery/model';
import { callerOfRequest, JsonBody, LOGGER, onceOf, type Logger } from '@orrery/service-kit';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { InnerRequests } from '../inner/inner-requests.js';
import { Models } from '../models.js';

/** A client that accepts this is told of a refused document by the status too. */
const GRAPHQL_RESPONSE = 'application/graphql-response+json';

@Controller('graphql')
export class GraphqlController {
  constructor(
    private readonly models: Models,
    private readonly inner: InnerRequests,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Post()
  async answer(
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
    @JsonBody(graphqlBody) body: GraphqlBody,
  ): Promise<void> {
    const idempotencyKey = onceOf(request)?.key;
    const result = await this.inner.lend(request, async (rest) => {
      // Loaded on first use, so that a deployment without GraphQL clients pays nothing for it.
      const { runOperation } = await import('./run-operation.js');
      return runOperation(body, {
        catalog: await this.catalog(),
        policy: callerOfRequest(request).policy,
        rest,
        idempotencyKey,
        traceId: request.id,
        logger: this.logger,
      });
    });
    const isStrict = request.headers.accept?.includes(GRAPHQL_RESPONSE);
    await reply
      .code(isStrict && !('data' in result) ? 400 : 200)
      .type(`${isStrict ? GRAPHQL_RESPONSE : 'application/json'}; charset=utf-8`)
      .send(stringifyJson(result));
  }

  /** Records can be read and written while `metadata` is away, so the last known models serve then. */
  private catalog(): Promise<Catalog> {
    return this.models.refresh().catch((error: unknown) => {
      if (this.models.stamp === '') throw error;
      return this.models.catalog;
    });
  }
}
