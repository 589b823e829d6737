import { invalid } from '@orrery/contracts';
import type { Mistake } from '@orrery/documents';
import {
  InvalidValue,
  type Field,
  type Join,
  type Model,
  type ShardRule,
  type Values,
} from '@orrery/model';
import { serverOfId, spansServers } from '../servers/routing.js';
import { and } from '../sql/statement.js';
import { SHARD } from '../tables/names.js';
import type { Work } from '../work.js';
import { missingTarget } from '../writes/write-errors.js';
import { requirePartitions } from './partitions.js';

/** SQL that gives the id of a new record on this work's server. */
export function compileNewId({ context }: Work, { placement }: Model): string {
  return placement.databases
    ? `data.id_on(data.next_id(), ${placement.dataSources.indexOf(context.server)})`
    : 'data.next_id()';
}

/** An action asked for the id before it wrote the record. */
export function useReservedId(
  { context }: Work,
  model: Model,
  id: string,
  records: readonly Values[],
): void {
  const home = serverOfId(model, id);
  if (home !== context.server) throw spansServers(model, home, context.server);
  for (const record of records) record.id = id;
}

export const isKeyedBy = ({ placement: { tables, boundTo } }: Model, name: string): boolean =>
  !boundTo && (tables?.key.some((field) => field.name === name) ?? false);

/**
 * Refuses new records that belong on another server, and gives the partition of each, if the table has any.
 * A record whose partition depends on its id gets that id here.
 */
export async function placeNew(
  work: Work,
  model: Model,
  records: readonly Values[],
): Promise<number[]> {
  const { dataSources, databases, tables, boundTo } = model.placement;
  const { server, sql } = work.context;
  const [parentKey] = boundTo?.pairs[0] ?? [];
  if (databases) {
    const homes = parentKey
      ? records.map((record) => serverOfId(model, record[parentKey.name]))
      : shardsOf(work, model, databases, records).map((shard) => dataSources[shard]);
    const other = homes.find((home) => home !== server);
    if (other !== undefined) throw spansServers(model, other, server);
  }
  if (!tables) return [];

  if (isKeyedBy(model, 'id')) {
    const ids = await sql.query<{ id: string }>(
      `SELECT ${compileNewId(work, model)}::text AS id FROM generate_series(1, $1::int)`,
      [records.length],
    );
    for (const [index, record] of records.entries()) record.id ??= ids[index]?.id;
  }
  const shards =
    boundTo && parentKey
      ? await shardsOfParents(work, model, boundTo, parentKey, records)
      : shardsOf(work, model, tables, records);
  if (tables.count === undefined) await requirePartitions(sql, server, model, shards);
  return shards;
}

function shardsOf(
  { caller }: Work,
  model: Model,
  rule: ShardRule,
  records: readonly Values[],
): number[] {
  const mistakes: Mistake[] = [];
  const shards = records.map((record, index) => {
    try {
      return rule.shardOf(record);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      const mistake = { field: rule.key[0]?.name ?? '', code: error.code, message: error.message };
      mistakes.push({
        ...caller.policy.on(model).screen(mistake),
        ...(records.length > 1 && { index }),
      });
      return 0;
    }
  });
  if (mistakes.length > 0) throw invalid(mistakes);
  return shards;
}

async function shardsOfParents(
  work: Work,
  model: Model,
  { to }: Join,
  key: Field,
  records: readonly Values[],
): Promise<number[]> {
  const ids = records.map((record) => String(record[key.name]));
  const parent = work.asModule.own(to);
  const rows = await work.query<{ id: string; shard: number }>(
    parent,
    `SELECT ${parent.id}::text AS id, ${parent.alias}.${SHARD} AS shard FROM ${parent.table}
     WHERE ${and([parent.existing('any'), parent.hasId([...new Set(ids)])])}`,
  );
  const shards = new Map(rows.map(({ id, shard }) => [id, shard]));
  const relation = [...model.relations.values()].find(
    ({ join, onDelete }) => onDelete && join.pairs[0]?.[0].name === key.name,
  );
  return ids.map((id, index) => {
    const shard = shards.get(id);
    if (shard !== undefined) return shard;
    const mistake = relation
      ? missingTarget(relation)
      : { field: '', code: 'reference', message: `There is no such ${to.name}` };
    throw invalid([{ ...mistake, ...(records.length > 1 && { index }) }]);
  });
}
