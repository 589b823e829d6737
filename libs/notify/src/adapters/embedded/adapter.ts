import type { Adapter } from '../../port/adapter.js';
import { migrate } from '../../postgres/migrate.js';
import { clientConfig, openPool } from '../../postgres/pool.js';
import { quoteSchema } from '../../postgres/quote.js';
import { DAY_MS, toMilliseconds } from '../../timing/duration.js';
import { EmbeddedConnection } from './connection.js';
import { brokerLayout } from './layout.js';
import type { EmbeddedOptions } from './options.js';

const POOL_SIZE = 4;

/** A broker in one PostgreSQL schema: a log for each prefix, and offsets for each group. */
export function embeddedAdapter(options: EmbeddedOptions): Adapter {
  const { url, schema: schemaName = 'notify', retention = '3d' } = options;
  const schema = quoteSchema(schemaName);
  const retentionMs = toMilliseconds(retention, 'brokers.embedded.retention', 3650 * DAY_MS);
  return {
    capabilities: { replay: true, liveRewind: true, halfMessages: false, backlog: true },

    async connect(context) {
      const { default: pg } = await import('pg');
      const { prefix, service, logger } = context;
      const config = clientConfig(url, service);
      const { Client = pg.Client } = options;
      const client = new Client(config);
      client.on('error', context.lost);
      // eslint-disable-next-line @typescript-eslint/no-misused-promises -- pg-pool awaits onConnect
      const pool = await openPool({ ...config, Client, onConnect: tune }, POOL_SIZE, logger);
      const store = { pool, schema, prefix };
      const connection = new EmbeddedConnection(client, store, context, retentionMs);
      try {
        await client.connect();
        await migrate(pool, schemaName, brokerLayout);
        await pool.query(`INSERT INTO ${schema}.logs VALUES ($1) ON CONFLICT DO NOTHING`, [prefix]);
        await connection.start();
        return connection;
      } catch (error) {
        await connection.close();
        throw error;
      }
    },

    describe: ({ prefix, groups }) =>
      groups.map(({ name }) => ({
        kind: 'group',
        name,
        settings: {
          sql: `INSERT INTO ${schema}.groups (prefix, name) VALUES ('${prefix}', '${name}') ON CONFLICT DO NOTHING`,
        },
      })),
  };
}

/**
 * The log grows from nothing to millions of rows between two ANALYZE runs, and a plan made while
 * it was small would scan all of it. Every statement here is meant to walk an index.
 */
async function tune(client: { query(text: string): Promise<unknown> }): Promise<void> {
  await client.query(`
    SET enable_seqscan = off; SET enable_bitmapscan = off; SET jit = off;
    SET plan_cache_mode = force_generic_plan; SET default_transaction_isolation = 'read committed'`);
}
