import type { RawCell, RawRow, RawSheet } from '../files/book.js';
import { WORKBOOK_LIMITS } from '../limits.js';
import { WorkbookError } from '../workbook.error.js';
import { isReasonsHeader } from './headers.js';

/** A whole sheet in memory, for layouts that cannot be read as they stream by. */
export class Grid {
  private constructor(
    /** By index from 0, with holes. */
    readonly rows: readonly (RawRow | undefined)[],
    readonly width: number,
    /** The header of an earlier error file's column, which is no part of the grid. */
    readonly reasons: string | undefined,
  ) {}

  static async load(sheet: RawSheet): Promise<Grid> {
    const rows: RawRow[] = [];
    let [cells, width] = [0, 0];
    let reasons: { index: number; text: string } | undefined;
    for await (const chunk of sheet.chunks()) {
      for (const row of chunk.rows) {
        const index = rows.length === 0 ? row.cells.findIndex(isReasonsHeader) : -1;
        const text = row.cells[index];
        if (typeof text === 'string') reasons = { index, text };
        if (reasons) row.cells.splice(reasons.index);
        rows[row.number - 1] = row;
        cells += row.cells.length;
        width = Math.max(width, row.cells.length);
      }
      if (cells > WORKBOOK_LIMITS.heldCells) {
        const message = `A sheet with several blocks can have at most ${WORKBOOK_LIMITS.heldCells} cells. Split the file`;
        throw new WorkbookError('file_too_large', message);
      }
    }
    return new Grid(rows, width, reasons?.text);
  }

  at(row: number, column: number): RawCell {
    return this.rows[row]?.cells[column];
  }

  /** Cells from anywhere as one row, with their notes. */
  gather(number: number, places: readonly (readonly [row: number, column: number])[]): RawRow {
    const notes = places.flatMap(([row, column], index): [number, string][] => {
      const note = this.rows[row]?.notes?.get(column);
      return note === undefined ? [] : [[index, note]];
    });
    const cells = places.map(([row, column]) => this.at(row, column));
    return { number, cells, notes: notes.length > 0 ? new Map(notes) : undefined };
  }

  /** Part of a column, as a row of a vertical table. */
  column(column: number, top: number, bottom: number): RawRow {
    const places = Array.from({ length: bottom - top + 1 }, (_, at) => [top + at, column] as const);
    return this.gather(column + 1, places);
  }
}

export const heldRows = (rows: readonly RawRow[]): RawSheet => ({
  mostRows: rows.length,
  hasLooseDates: true,
  chunks: () => [{ rows, progress: 0 }],
});
