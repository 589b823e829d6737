import { Problem, type ExportQuery } from '@orrery/contracts';
import {
  allOf,
  CLEAR_LENS,
  parseCondition,
  parseSort,
  ALWAYS,
  type Condition,
  type Model,
  type Ordering,
} from '@orrery/model';
import { requireModel } from '@orrery/service-kit';
import { compileWhere } from '../query/compile-list.js';
import { completeRecords } from '../query/complete-records.js';
import { parseSelection, type Selection } from '../query/selection.js';
import { filterOf, parameter } from '../records/record-parameters.js';
import { serversToAsk } from '../shards/narrow.js';
import { compileOrder, compileRecord, readingOrder } from '../sql/compile-record.js';
import type { Scope } from '../sql/source.js';
import { and } from '../sql/statement.js';
import type { Work } from '../work.js';

const PAGE = { first: 16, most: 2000, characters: 500_000 };

/** The records of one block of an export, within the work's transaction. */
export class ExportedRecords {
  private readonly selection: Selection;
  private readonly allowed: Condition;
  private readonly filter: Condition;
  private readonly sort: readonly Ordering[];
  private readonly servers: readonly string[];
  private readonly pageSizes = new Map<number, number>();

  constructor(
    private readonly work: Work,
    { model: name, paths, strict, within, filter, sort }: ExportQuery,
  ) {
    const { policy } = work.caller;
    const model = requireModel(work.context.catalog, name, policy);
    const own = within
      ? parameter('template', () => parseCondition(CLEAR_LENS, model, within))
      : ALWAYS;
    const shown = paths.filter((path) => strict || this.canRead(model, path));
    this.allowed = allOf([policy.on(model).require('export'), own]);
    this.selection = parameter('fields', () =>
      parseSelection(policy, model, { fields: ['id', ...shown].join() }),
    );
    this.filter = filterOf(policy, model, filter);
    this.servers = serversToAsk(work.caller, model, this.filter);
    this.sort = sort
      ? parameter('sort', () => parseSort(policy, model, sort))
      : readingOrder(model, policy);
  }

  async count(most: number): Promise<number> {
    const { source, where } = this.work.among(this.selection.model, this.servers);
    const [row] = await this.work.query<{ count: number }>(
      source,
      `SELECT count(*)::int AS count FROM (SELECT ${this.rows({ source, where })} LIMIT ${source.statement.bind(most)}) counted`,
    );
    return row?.count ?? 0;
  }

  /** The cursor's next records, as a JSON array. Pages shrink and grow with the size of the records. */
  async page(cursor: number): Promise<string> {
    const { client } = this.work.session;
    if (!this.pageSizes.has(cursor)) {
      const { source, where } = this.work.among(this.selection.model, this.servers);
      await client.query(
        `DECLARE export_${cursor} NO SCROLL CURSOR FOR SELECT ${compileRecord(source, this.selection)}::text
         ${this.rows({ source, where })} ORDER BY ${compileOrder(source, this.sort)}`,
        source.statement.values,
      );
    }
    const size = this.pageSizes.get(cursor) ?? PAGE.first;
    const { rows } = await client.query<[string]>({
      text: `FETCH ${size} FROM export_${cursor}`,
      rowMode: 'array',
    });
    const page = `[${(await completeRecords(this.work, this.selection, rows.flat())).join()}]`;
    this.pageSizes.set(
      cursor,
      Math.min(Math.ceil((size * PAGE.characters) / page.length), PAGE.most),
    );
    return page;
  }

  private rows(scope: Scope): string {
    const { source } = scope;
    const where = compileWhere(scope, { filter: this.filter, liveness: 'live' });
    return `FROM ${source.table} WHERE ${and([where, source.holds(this.allowed)])}`;
  }

  private canRead(model: Model, path: string): boolean {
    try {
      return Boolean(parseSelection(this.work.caller.policy, model, { fields: path }));
    } catch (error) {
      if (error instanceof Problem && error.code === 'forbidden') return false;
      throw error;
    }
  }
}
