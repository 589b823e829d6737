import { createMcpHandler } from '@modelcontextprotocol/server';
import { Problem } from '@orrery/contracts';
import { callerOfRequest, jsonBodyOf, type Logger } from '@orrery/service-kit';
import type { FastifyRequest } from 'fastify';
import type { RestApi } from '../inner/rest-api.js';
import { serverFor } from './server.js';

interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly text: string;
}

/** The SDK sees no credentials. */
const PROTOCOL_HEADER = /^(accept$|content-type$|mcp-)/;

/** Answers one message with a server of its own, so any replica can take the next. */
export async function exchange(
  request: FastifyRequest,
  rest: RestApi,
  logger: Logger,
): Promise<Answer> {
  const parsedBody = jsonBodyOf(request);
  if (Array.isArray(parsedBody))
    throw new Problem('malformed_body', 'Send one JSON-RPC message in each request, not a batch');

  const log = logger.child({ traceId: request.id });
  // A subscription would stay open on one replica, and has nothing to tell.
  const handler = createMcpHandler(() => serverFor(callerOfRequest(request), rest, log), {
    maxSubscriptions: 0,
    keepAliveMs: 0,
    onerror: (err) => log.debug({ err }, 'Refused an MCP message'),
  });
  const headers = Object.entries(request.headers)
    .filter(([name]) => PROTOCOL_HEADER.test(name))
    .map(([name, value]): [string, string] => [name, String(value)]);
  try {
    const response = await handler.fetch(
      new Request('http://gateway/mcp', { method: 'POST', headers }),
      { parsedBody },
    );
    return {
      status: response.status,
      headers: Object.fromEntries(
        [...response.headers].filter(([name]) => PROTOCOL_HEADER.test(name)),
      ),
      text: await response.text(),
    };
  } finally {
    await handler.close();
  }
}
