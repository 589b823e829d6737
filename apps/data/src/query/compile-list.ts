import { ALWAYS, type Condition, type Ordering } from '@orrery/model';
import { compilePartitions } from '../shards/narrow.js';
import { compileOrder, compileRecord, sortKey } from '../sql/compile-record.js';
import type { Liveness, Scope } from '../sql/source.js';
import { and } from '../sql/statement.js';
import { toText } from '../tables/column-sql.js';
import { rangesAfter, type Position } from './cursor.js';
import type { Selection } from './selection.js';

export interface ListQuery {
  readonly selection: Selection;
  readonly filter: Condition;
  readonly sort: readonly Ordering[];
  readonly limit: number;
  readonly offset?: number | undefined;
  readonly after?: Position | undefined;
  readonly liveness: Liveness;
}

export interface ListRow {
  readonly record: string;
  /** The row's `Position`, as JSON. */
  readonly position: string;
}

/** Gives one row more than the limit, which tells whether another page follows. */
export function compileList(scope: Scope, query: ListQuery): string {
  const { source } = scope;
  const { selection, sort, limit, offset = 0, after } = query;
  const { alias } = source;
  const [where, order] = [compileWhere(scope, query), compileOrder(source, sort)];
  const window = `ORDER BY ${order} LIMIT ${limit + 1}`;
  const rows = (range: string): string =>
    `SELECT ${alias}.* FROM ${source.table} WHERE ${range} ${window}`;

  // The page is cut out first, so that JSON is built for no other row.
  const page = after
    ? `SELECT * FROM (${rangesAfter(source, sort, after)
        .map((range) => `(${rows(and([where, range]))})`)
        .join(' UNION ALL ')}) ${alias} ${window}`
    : rows(where) + (offset > 0 ? ` OFFSET ${source.statement.bind(offset)}::bigint` : '');
  const position = sort.map((ordering) => toText(ordering.field, sortKey(source, ordering)));
  return `SELECT ${compileRecord(source, selection)}::text AS record, to_json(ARRAY[${position.join(', ')}])::text AS position
    FROM (${page}) ${alias} ORDER BY ${order}`;
}

export function compileCount(scope: Scope, query: ListQuery): string {
  return `SELECT count(*)::text AS total FROM ${scope.source.table} WHERE ${compileWhere(scope, query)}`;
}

/** Deleted records are listed only for those who could restore them. */
export function compileWhere(
  { source, where }: Scope,
  { filter, liveness }: Pick<ListQuery, 'filter' | 'liveness'>,
): string {
  const restorable =
    liveness === 'deleted' ? source.policy.on(source.model).require('delete') : ALWAYS;
  return and([
    source.readable(liveness),
    source.holds(restorable),
    source.matches(filter),
    where,
    compilePartitions(source, filter),
  ]);
}
