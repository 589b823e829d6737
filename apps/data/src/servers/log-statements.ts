import type { Logger, Session, Sql } from '@orrery/service-kit';

/** The same connection, with a line in the log for each statement. The values are users' data, and stay out. */
export function logged(
  sql: Sql | Session,
  logger: Logger,
  place: { server: string; replica?: string | undefined },
): Sql | Session {
  const query: Sql['query'] = (text, values) => {
    logger.info({ ...place, statement: text.replace(/\s+/g, ' ') }, 'Statement');
    return sql.query(text, values);
  };
  return 'client' in sql ? { client: sql.client, query } : { query };
}
