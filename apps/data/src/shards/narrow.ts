import { Problem } from '@orrery/contracts';
import { quote } from '@orrery/documents';
import { allOf, ALWAYS, MAIN, type Condition, type Model, type ShardRule } from '@orrery/model';
import type { Caller } from '@orrery/access';
import { shardOfId } from '../servers/routing.js';
import type { Source } from '../sql/source.js';
import { Statement, TRUE } from '../sql/statement.js';
import { SHARD } from '../tables/names.js';
import {
  includesShard,
  matchingShards,
  type Shards,
  type UserAttribute,
} from './matching-shards.js';

const MOST_LISTED = 64;

/** All that a reader's rows must meet, since a grant's own filter often names the key. */
const wholeCondition = (policy: Caller['policy'], model: Model, filter: Condition): Condition =>
  allOf([filter, policy.on(model).rows('read'), model.filter ?? ALWAYS]);

/** A condition on the hidden column, by which PostgreSQL leaves out partitions. */
export function compilePartitions(source: Source, filter: Condition): string {
  const { model, policy, statement, alias } = source;
  const { tables, boundTo } = model.placement;
  if (!tables || boundTo) return TRUE;
  const shards = matchingShards(tables, wholeCondition(policy, model, filter), (name) =>
    statement.user(name),
  );
  const bind = (shard: number): string => `${statement.bind(shard)}::integer`;
  if (!shards) return TRUE;
  if ('least' in shards)
    return `${alias}.${SHARD} BETWEEN ${bind(shards.least)} AND ${bind(shards.most)}`;
  if (shards.length > MOST_LISTED) return TRUE;
  // A plan that is kept prunes by a list of parameters, and not by one that is an array.
  return shards.length === 0 ? 'FALSE' : `${alias}.${SHARD} IN (${shards.map(bind).join(', ')})`;
}

/** The data sources that a query must ask. `hint` is the caller's word that one of them is enough. */
export function serversToAsk(
  { identity, policy }: Caller,
  model: Model,
  filter: Condition,
  hint?: string,
): readonly string[] {
  const { dataSources, databases } = model.placement;
  if (hint !== undefined) {
    if (dataSources.includes(hint)) return [hint];
    throw new Problem(
      'invalid_parameter',
      `dataSource: ${model.name} is kept on ${dataSources.join(', ')}, and not on ${quote(hint)}`,
    );
  }
  if (!databases) return dataSources;

  const statement = new Statement(identity, MAIN);
  const user: UserAttribute = (name) => statement.user(name);
  const condition = wholeCondition(policy, model, filter);
  const told = rulesOf(model, databases).map((rule): Shards | undefined =>
    matchingShards(rule, condition, user),
  );
  const asked = dataSources.filter((_, shard) =>
    told.every((shards) => includesShard(shards, shard)),
  );
  return asked.length > 0 ? asked : dataSources.slice(0, 1);
}

/** An id tells its server, and so does a bound record's key to its parent. */
function rulesOf(model: Model, databases: ShardRule): ShardRule[] {
  const { boundTo } = model.placement;
  const ids = [model.fields.get('id'), boundTo?.pairs[0]?.[0]].flatMap((field) => field ?? []);
  const byId = ids.map((field) => ({
    ...databases,
    key: [field],
    ordered: false,
    shardOf: (record: Record<string, unknown>) => shardOfId(String(record[field.name])),
  }));
  return boundTo ? byId : [databases, ...byId];
}
