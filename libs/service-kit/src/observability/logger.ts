import type { LoggerService } from '@nestjs/common';
import { pino, type DestinationStream, type Logger } from 'pino';
import { activeSpan } from './spans.js';

export type { Logger };

const SECRET_FIELDS = ['password', 'secret', 'token', 'authorization', 'cookie'];
/** Clients quote their URLs in errors. */
const URL_PASSWORD = /(:\/\/[^\s:/"\\]*:)[^\s/"]+(?=@)|([?&]\w*password=)[^\s&"\\]+/gi;

/** JSON lines on standard output. A line about a request, or written within a span, carries its `traceId`. */
export function createLogger(service: string, level: string, out?: DestinationStream): Logger {
  return pino(
    {
      level,
      base: { service, pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
      mixin() {
        const ids = activeSpan()?.spanContext();
        return ids ? { traceId: ids.traceId, spanId: ids.spanId } : {};
      },
      redact: { paths: SECRET_FIELDS.flatMap((name) => [name, `*.${name}`]), censor: '***' },
      hooks: { streamWrite: hidePasswords },
    },
    out,
  );
}

export const hidePasswords = (text: string): string => text.replace(URL_PASSWORD, '$1$2***');

/** Driver errors also carry the statement's parameters and the failing row, which must not be logged. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const { name, message, stack, cause } = error;
  const code = 'code' in error ? error.code : undefined;
  return { type: name, message, code, stack, cause: describeError(cause) };
}

/** Nest's own reports of every route and module are only of use when debugging. */
export function nestLogger(logger: Logger): LoggerService {
  return {
    log: (message: unknown) => logger.trace(message),
    warn: (message: unknown) => logger.warn(message),
    error: (message: unknown) => logger.debug(message),
  };
}
