import type { Field, Join, Model, Values } from '../model.js';

/** The database of `ORRERY_DATABASE_URL`, or the data service's own. */
export const MAIN = 'main';

/** Where a model's records are kept. */
export interface Placement {
  /** The servers that own them. There are several only with `databases`. */
  readonly dataSources: readonly string[];
  /** Chooses among `dataSources`. */
  readonly databases?: ShardRule | undefined;
  /** Chooses a partition of the table, on whichever server. */
  readonly tables?: ShardRule | undefined;
  /** To the parent that each record stays with. The rules are then the parent's, and read its fields. */
  readonly boundTo?: Join | undefined;
  /** Every other server has a copy to read. */
  readonly copied: boolean;
}

/** What it gives is stored, so no release may change what it gives for any key. */
export interface ShardRule {
  readonly key: readonly Field[];
  /** The shards are numbered from 0. Months have no count, and are numbered like 202603. */
  readonly count: number | undefined;
  /** A greater key never has a smaller shard, so a range of keys is a range of shards. */
  readonly ordered: boolean;
  /** The same for two rules that work alike, whatever their fields are called. */
  readonly signature: string;
  /** Takes values in their canonical JSON form. Throws `InvalidValue` for a key that has no shard. */
  shardOf(record: Values): number;
}

export const ON_MAIN: Placement = { dataSources: [MAIN], copied: false };

export const isSharded = ({ placement }: Model): boolean =>
  placement.tables !== undefined || placement.databases !== undefined;

/** Whether it joins a bound model and its parent, in either direction. */
export function isBinding({ from, to, pairs }: Join): boolean {
  const binds = (child: Model, parent: Model, side: 0 | 1): boolean => {
    const { boundTo } = child.placement;
    return (
      boundTo?.to === parent.base &&
      pairs.length === 1 &&
      pairs[0]?.[side].name === boundTo.pairs[0]?.[0].name &&
      pairs[0]?.[side === 0 ? 1 : 0].name === 'id'
    );
  };
  return binds(from, to, 0) || binds(to, from, 1);
}
