import pg from 'pg';
import { Connection } from '../database/connection.js';
import { Database } from '../database/database.js';

/** The same schema on one particular server, through a pool of its own. */
export class Standby extends Database {
  constructor({ schema, dataSource, pool }: Database, connectionString: string) {
    const own = new pg.Pool({
      ...pool.options,
      Client: Connection,
      connectionString,
      connectionTimeoutMillis: 2000,
    });
    super(
      schema,
      dataSource,
      own.on('error', () => undefined),
    );
  }

  override close(): Promise<void> {
    return this.pool.end();
  }
}
