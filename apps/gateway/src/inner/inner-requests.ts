import { Inject, Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { Problem } from '@orrery/contracts';
import { Budget, SETTINGS, type Settings } from '@orrery/service-kit';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { RestApi } from './rest-api.js';

/** Lends the REST API to the endpoints that translate another protocol into it. */
@Injectable()
export class InnerRequests {
  /** Each outer request needs room for an inner one, so together they may never fill the gateway. */
  private readonly share: Budget;

  constructor(
    private readonly host: HttpAdapterHost,
    @Inject(SETTINGS) settings: Settings,
  ) {
    this.share = Budget.shareOf(settings);
  }

  async lend<Result>(
    outer: FastifyRequest,
    work: (rest: RestApi) => Promise<Result>,
  ): Promise<Result> {
    const place = this.share.enter();
    if (!place)
      throw new Problem(
        'unavailable',
        'Too many GraphQL and MCP requests are under way. Try again',
      );
    try {
      const { RestApi } = await import('./rest-api.js');
      return await work(new RestApi(this.host.httpAdapter.getInstance<FastifyInstance>(), outer));
    } finally {
      place.leave();
    }
  }
}
