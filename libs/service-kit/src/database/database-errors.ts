import pg from 'pg';

/** The server's own error, also from inside TypeORM's wrapper. */
export function databaseError(error: unknown): pg.DatabaseError | undefined {
  if (error instanceof pg.DatabaseError) return error;
  return error instanceof Error && 'driverError' in error
    ? databaseError(error.driverError)
    : undefined;
}

/** A deadlock, a serialisation failure or a lock timeout. Trying again usually works. */
export function isContention(error: unknown): boolean {
  return ['40001', '40P01', '55P03'].includes(databaseError(error)?.code ?? '');
}

export const isStatementTimeout = (error: unknown): boolean =>
  databaseError(error)?.code === '57014';

/** Connection failures, exhausted resources, a shutdown, and a primary that has become a replica. */
const OUTAGE_STATES = /^(08|53|57P|25006)/;
const NETWORK_CODES =
  /^E(CONN(REFUSED|RESET|ABORTED)|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|(HOST|NET)UNREACH)$/;
/** pg gives these no code. */
const DRIVER_MESSAGES =
  /Connection terminated|timeout exceeded when trying to connect|is not queryable|pool after calling end/;

export function isOutage(error: unknown): boolean {
  const { code: state, severity } = databaseError(error) ?? {};
  if (state !== undefined) return severity === 'FATAL' || OUTAGE_STATES.test(state);
  if (!(error instanceof Error)) return false;
  return (
    ('code' in error && NETWORK_CODES.test(String(error.code))) ||
    DRIVER_MESSAGES.test(error.message)
  );
}

/**
 * The server has rolled the transaction back, and serves on. The code tells, because the severity is in
 * the server's language. An input/output or internal error can come in the midst of a commit.
 */
export function isRolledBack(error: unknown): boolean {
  const state = databaseError(error)?.code;
  return state !== undefined && !isOutage(error) && !/^(58|XX)/.test(state);
}
