import { Problem, type Operation } from '@orrery/contracts';
import type { Mistake } from '@orrery/documents';
import { allOf, ALWAYS, anyOf, NEVER, type Condition, type Model } from '@orrery/model';
import type { CompiledGrant } from './compile-grants.js';

/**
 * What a policy allows on one model. Grants add up row by row, so each answer is a condition on a row:
 * `ALWAYS`, `NEVER`, or something for SQL to decide.
 */
export class ModelAccess {
  private readonly rowsByOperation = new Map<Operation, Condition>();
  private readonly shownByField = new Map<string, Condition>();

  constructor(
    private readonly model: Model,
    private readonly grants: readonly CompiledGrant[],
    /** Writes must then lie within the rows that may be imported, too. */
    private readonly importing = false,
  ) {}

  /** Whether there is any grant at all. */
  get granted(): boolean {
    return this.grants.some(({ operations }) => operations.size > 0);
  }

  /** Whether every field of every row can be read. */
  get readsEverything(): boolean {
    return this.granting('read').some(({ rows, hidden }) => rows === ALWAYS && hidden.size === 0);
  }

  rows(operation: Operation): Condition {
    let rows = this.rowsByOperation.get(operation);
    if (!rows) {
      rows = rowsOf(this.granting(operation));
      this.rowsByOperation.set(operation, rows);
    }
    return rows;
  }

  /** Like `rows`, but refuses a caller who has none. */
  require(operation: Operation): Condition {
    const rows = this.rows(operation);
    if (rows === NEVER)
      throw new Problem('forbidden', `You may not ${operation} ${this.model.name}`);
    return rows;
  }

  /** Among the rows that can be read, those on which the field is shown. */
  shown(field: string): Condition {
    let shown = this.shownByField.get(field);
    if (!shown) {
      const readers = this.granting('read');
      const showing = readers.filter(({ hidden }) => !hidden.has(field));
      shown = showing.length > 0 && showing.length === readers.length ? ALWAYS : rowsOf(showing);
      this.shownByField.set(field, shown);
    }
    return shown;
  }

  /** Whether the caller may learn that the field exists: some grant lets them read or write it. */
  knows(field: string): boolean {
    return this.grants.some(({ hidden }) => !hidden.has(field));
  }

  /** Whether the field may be written on any row. */
  mayWrite(operation: 'create' | 'update', field: string): boolean {
    return rowsOf(this.granting(operation).filter(({ locked }) => !locked.has(field))) !== NEVER;
  }

  /** The rows on which all of these fields may be written. Refuses a field that can be on none. */
  requireWritable(operation: 'create' | 'update', fields: Iterable<string>): Condition {
    const rows = this.require(operation);
    const writers = this.granting(operation);
    const conditions = this.importing ? [rows, this.require('import')] : [rows];
    for (const field of fields) {
      if (writers.every(({ locked }) => !locked.has(field))) continue;
      const writable = rowsOf(writers.filter(({ locked }) => !locked.has(field)));
      if (writable === NEVER)
        throw new Problem('forbidden', `You may not write ${this.model.name}.${field}`);
      conditions.push(writable);
    }
    return allOf(conditions);
  }

  /** Keeps the names of hidden fields, and what is said about them, out of an error. */
  screen<Said extends Mistake>(mistake: Said): Said {
    if (this.knows(mistake.field)) return mistake;
    return { ...mistake, field: '', message: 'A field that you may not see does not allow this' };
  }

  private granting(operation: Operation): CompiledGrant[] {
    return this.grants.filter(({ operations }) => operations.has(operation));
  }
}

const rowsOf = (grants: readonly CompiledGrant[]): Condition =>
  anyOf(grants.map(({ rows }) => rows));
