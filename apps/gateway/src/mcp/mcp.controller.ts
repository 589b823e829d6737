import { All, Controller, Inject, Req, Res } from '@nestjs/common';
import { LOGGER, type Logger } from '@orrery/service-kit';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { InnerRequests } from '../inner/inner-requests.js';

@Controller('mcp')
export class McpController {
  constructor(
    private readonly inner: InnerRequests,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @All()
  async answer(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    // This is how a client learns that there is no stream to open, and no session to end.
    if (request.method !== 'POST') return reply.code(405).header('allow', 'POST').send();
    const { status, headers, text } = await this.inner.lend(request, async (rest) => {
      // Loaded on first use, so that a deployment without assistants pays nothing for the SDK.
      const { exchange } = await import('./exchange.js');
      return exchange(request, rest, this.logger);
    });
    await reply
      .code(status)
      .headers(headers)
      .send(text || undefined);
  }
}
