import type pg from 'pg';
import utils from 'pg/lib/utils.js';

/** A member that waits for a lock holds up the rest, so the group soon gives up. */
const IMPATIENT = `SELECT FROM set_config('lock_timeout', '100ms', true)`;

type Row = Record<string, unknown>;
type Value = string | Buffer | null;

/**
 * One statement, run once for each list of values, in one round trip and one transaction. PostgreSQL
 * commits at the protocol's Sync message, and this sends only one, at the end.
 */
export class StatementGroup implements pg.Submittable {
  private readonly values: Value[][];
  private readonly results: Row[][] = [];
  private rows: Row[] = [];
  private columns: { name: string; parse: (text: string) => unknown }[] = [];

  constructor(
    private readonly statement: { name: string; text: string; isPrepared: boolean },
    values: readonly (readonly unknown[])[],
    private readonly parserOf: (type: number) => (text: string) => unknown,
    private readonly outcome: { resolve(rows: Row[][]): void; reject(error: unknown): void },
  ) {
    this.values = values.map((each) => each.map((value) => utils.prepareValue(value)));
  }

  submit(wire: pg.Connection): void {
    const { name, text, isPrepared } = this.statement;
    wire.stream.cork();
    if (!isPrepared) {
      prepare(wire, 'impatient', IMPATIENT);
      prepare(wire, name, text);
    }
    wire.bind({ statement: 'impatient' }, true);
    wire.execute({}, true);
    wire.describe({ type: 'S', name }, true);
    for (const values of this.values) {
      wire.bind({ statement: name, values }, true);
      wire.execute({}, true);
    }
    wire.sync();
    wire.stream.uncork();
  }

  handleRowDescription({ fields }: { fields: readonly pg.FieldDef[] }): void {
    this.columns = fields.map(({ name, dataTypeID }) => ({
      name,
      parse: this.parserOf(dataTypeID),
    }));
  }

  handleDataRow({ fields }: { fields: readonly (string | null)[] }): void {
    const row: Row = {};
    for (const [index, { name, parse }] of this.columns.entries()) {
      const text = fields[index] ?? null;
      row[name] = text === null ? null : parse(text);
    }
    this.rows.push(row);
  }

  handleCommandComplete(): void {
    this.results.push(this.rows);
    this.rows = [];
  }

  handleError(error: unknown): void {
    this.outcome.reject(error);
  }

  /** Only now has the transaction committed. */
  handleReadyForQuery(): void {
    this.outcome.resolve(this.results.slice(1));
  }
}

/** After a failure nobody knows whether it was prepared, and closing one that was not is no error. */
function prepare(wire: pg.Connection, name: string, text: string): void {
  wire.close({ type: 'S', name }, true);
  wire.parse({ name, text, types: [] }, true);
}
