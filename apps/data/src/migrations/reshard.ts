import { Problem } from '@orrery/contracts';
import {
  InvalidValue,
  newValues,
  valueFromText,
  type Field,
  type Model,
  type ShardRule,
  type Values,
} from '@orrery/model';
import type { Session } from '@orrery/service-kit';
import { toText } from '../tables/column-sql.js';
import { createTable } from '../tables/create-table.js';
import { columnsOf } from '../tables/layout.js';
import { columnOf, quoted, SCHEMA, SHARD, tableOf, TENANT } from '../tables/names.js';
import { scanTable } from '../tables/scan-table.js';

const OLD = `${SCHEMA}.being_resharded`;

export const keyFromTexts = (key: readonly Field[], texts: readonly (string | null)[]): Values =>
  newValues(
    Object.fromEntries(
      key.map((field, index) => [
        field.name,
        typeof texts[index] === 'string' ? valueFromText(field, texts[index]) : null,
      ]),
    ),
  );

/** Moves a table's rows into a new one with the model's partitions. Its indexes and keys come after. */
export async function reshard(session: Session, model: Model): Promise<void> {
  const { client } = session;
  const { tables, boundTo } = model.placement;
  const table = tableOf(model);
  await client.query(`ALTER TABLE ${table} RENAME TO being_resharded`);
  const { rows } = await client.query<{ name: string }>(
    `SELECT conname AS name FROM pg_constraint WHERE conrelid = '${OLD}'::regclass AND contype = 'p'`,
  );
  await client.query(
    `ALTER INDEX ${SCHEMA}.${quoted(rows[0]?.name ?? '')} RENAME TO being_resharded_key`,
  );
  for (const statement of createTable(model)) await client.query(statement);

  const columns = columnsOf(model)
    .map(({ name }) => name)
    .filter((name) => name !== SHARD);
  const copy = (shard: string[], from: string): string =>
    `INSERT INTO ${table} (${[...columns, ...shard.map(() => SHARD)].join(', ')})
     SELECT ${[...columns.map((name) => `old.${name}`), ...shard].join(', ')} FROM ${OLD} old ${from}`;
  const [parentKey] = boundTo?.pairs[0] ?? [];

  if (!tables) await client.query(copy([], ''));
  else if (boundTo && parentKey) {
    // A row without a parent gets no partition, and so refuses the migration rather than being left out.
    const parent = tableOf(boundTo.to);
    await client.query(
      `SELECT data.add_partition('${table}', ${SHARD}) FROM (SELECT DISTINCT ${SHARD} FROM ${parent}) used`,
    );
    await client.query(
      copy(
        [`parent.${SHARD}`],
        `LEFT JOIN ${parent} parent ON parent.${TENANT} = old.${TENANT} AND parent.id = old.${columnOf(parentKey)}`,
      ),
    );
  } else {
    for await (const batch of scanTable(session, {
      table: OLD,
      select: tables.key.map((field) => toText(field, columnOf(field))),
    })) {
      const shards = batch.map(({ id, values }) => shardOf(model, tables, id, values));
      if (tables.count === undefined)
        await client.query(`SELECT data.add_partition('${table}', unnest($1::int[]))`, [
          [...new Set(shards)],
        ]);
      await client.query(
        copy(
          ['new.shard'],
          `JOIN unnest($1::text[], $2::bigint[], $3::int[]) new (tenant, id, shard) ON old.${TENANT} = new.tenant AND old.id = new.id`,
        ),
        [batch.map(({ tenant }) => tenant), batch.map(({ id }) => id), shards],
      );
    }
  }
  await client.query(`DROP TABLE ${OLD}; ANALYZE ${table}`);
}

function shardOf(
  model: Model,
  rule: ShardRule,
  id: string,
  texts: readonly (string | null)[],
): number {
  try {
    return rule.shardOf(keyFromTexts(rule.key, texts));
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    throw new Problem(
      'data_conflict',
      `The ${model.name} ${id} would have no shard. ${error.message}. Nothing was changed`,
    );
  }
}
