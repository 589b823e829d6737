import type { Model } from '@orrery/model';
import { columnsOf, primaryKeyName } from './layout.js';
import { quoted, SHARD, tableOf, TENANT } from './names.js';

/** The table with its primary key and the partitions that are known beforehand. */
export function createTable(model: Model): string[] {
  const { tables } = model.placement;
  const lines = [
    ...columnsOf(model).map(
      ({ name, type, required }) => `${name} ${type}${required ? ' NOT NULL' : ''}`,
    ),
    `CONSTRAINT ${quoted(primaryKeyName(model))} PRIMARY KEY (${TENANT}, id${tables ? `, ${SHARD}` : ''})`,
  ];
  const table = `CREATE TABLE ${tableOf(model)} (\n  ${lines.join(',\n  ')}\n)`;
  if (!tables) return [table];
  const partitions = `SELECT data.add_partition('${tableOf(model)}', shard) FROM generate_series(0, ${(tables.count ?? 0) - 1}) shard`;
  return [
    `${table} PARTITION BY LIST (${SHARD})`,
    ...(tables.count === undefined ? [] : [partitions]),
  ];
}
