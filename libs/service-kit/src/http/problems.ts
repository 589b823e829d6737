import { STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { HttpException } from '@nestjs/common';
import { Problem } from '@orrery/contracts';
import { quote } from '@orrery/documents';
import { MissingCode } from '@orrery/model';
import { NotifyError } from '@orrery/notify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { isContention, isOutage, isStatementTimeout } from '../database/database-errors.js';
import type { Logger } from '../observability/logger.js';
import { traceIdOf } from '../observability/trace-context.js';
import { problemOfNotify } from './notify-problems.js';

export const MAX_HEADER_BYTES = 128 * 1024;
const CONTENT_TYPE = 'application/problem+json; charset=utf-8';
const TITLES: Readonly<Record<number, string | undefined>> = {
  ...STATUS_CODES,
  413: 'Content Too Large',
  422: 'Unprocessable Content',
};

function bodyOf({ status, code, message, extras }: Problem, traceId: string): string {
  const { retryAfter, ...members } = extras;
  return JSON.stringify({
    type: 'about:blank',
    title: TITLES[status],
    status,
    code,
    detail: message,
    traceId,
    ...members,
  });
}

/** Answers any error as problem details. What the caller must not see goes to the log instead. */
export function sendProblem(
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
  logger: Logger,
): void {
  const problem = toProblem(error, request);
  if (problem.status >= 500) {
    const level = problem.status === 500 ? 'error' : 'warn';
    const { id: traceId, method, routeOptions } = request;
    logger[level]({ traceId, method, route: routeOptions.url, err: error }, problem.message);
  }
  if (reply.raw.headersSent) {
    reply.raw.destroy();
    return;
  }
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  if (problem.status === 429 || problem.status === 503)
    reply.header('retry-after', problem.extras.retryAfter ?? 1);
  // Closing on a client that is still sending would reset the connection before it reads the answer.
  if (problem.status === 413) reply.removeHeader('connection');
  void reply.code(problem.status).type(CONTENT_TYPE).send(bodyOf(problem, request.id));
}

function toProblem(error: unknown, request: FastifyRequest): Problem {
  const isRefusal = error instanceof HttpException && error.getStatus() < 500;
  return isRefusal ? fromFramework(error, request) : problemOf(error);
}

/** What a caller may be told of an error. */
export function problemOf(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof MissingCode) return new Problem('unavailable', error.message);
  if (error instanceof NotifyError) return problemOfNotify(error);
  if (isStatementTimeout(error)) {
    return new Problem(
      'unavailable',
      'The database took too long. Narrow the query, or add an index',
    );
  }
  if (isContention(error)) return new Problem('unavailable', 'The data is busy. Try again');
  if (isOutage(error))
    return new Problem('unavailable', 'The database is not available. Try again');
  return new Problem(
    'internal_error',
    'Something went wrong on the server. Its log has this traceId',
  );
}

function fromFramework(error: HttpException, request: FastifyRequest): Problem {
  const status = error.getStatus();
  if (status === 404) {
    return new Problem(
      'not_found',
      `There is no route ${request.method} ${quote(request.url.split('?')[0] ?? '')}`,
    );
  }
  if (status === 413) {
    return new Problem(
      'body_too_large',
      `The body is larger than the limit of ${request.routeOptions.bodyLimit} bytes`,
    );
  }
  if (status === 415)
    return new Problem('unsupported_media_type', 'The Content-Type header is malformed');
  return new Problem('malformed_request', error.message);
}

/** For a request that Node's parser refuses, where there is only a socket to answer on. */
export function refuseUnreadableRequest(error: NodeJS.ErrnoException, socket: Duplex): void {
  if (error.code === 'ECONNRESET' || !socket.writable) {
    socket.destroy();
    return;
  }
  const problem =
    error.code === 'HPE_HEADER_OVERFLOW'
      ? new Problem(
          'headers_too_large',
          `The URL and headers can have at most ${MAX_HEADER_BYTES} bytes`,
        )
      : error.code === 'ERR_HTTP_REQUEST_TIMEOUT'
        ? new Problem('request_timeout', 'The request took too long to arrive')
        : new Problem('malformed_request', 'The request is not valid HTTP. Percent-encode its URL');
  const body = bodyOf(problem, traceIdOf({}));
  const head = [
    `HTTP/1.1 ${problem.status} ${TITLES[problem.status] ?? ''}`,
    `Content-Type: ${CONTENT_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    'Connection: close',
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`);
  setTimeout(() => socket.destroy(), 1000).unref();
}
