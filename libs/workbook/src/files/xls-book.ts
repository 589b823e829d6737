import { readFile } from 'node:fs/promises';
import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { asCorrupt } from '../workbook.error.js';
import type { Book, RawCell, RawRow, RawSheet } from './book.js';
import { encrypted } from './inspect-file.js';
import { mergeFiller } from './merged-cells.js';
import { meaningOf, numberCell } from './number-formats.js';

const ERRORS = new Map([
  [0x00, '#NULL!'],
  [0x07, '#DIV/0!'],
  [0x0f, '#VALUE!'],
  [0x17, '#REF!'],
  [0x1d, '#NAME?'],
  [0x24, '#NUM!'],
]);

/** The format cannot be streamed, and a sheet has at most 65,536 rows. */
export async function openXls(file: string): Promise<Book> {
  const { SheetNames, Sheets, Workbook } = await parse(await readFile(file));
  if (SheetNames.length === 0) throw asCorrupt(new Error('The workbook has no sheet'));
  const date1904 = Workbook?.WBProps?.date1904 ?? false;
  return {
    format: 'xls',
    sheets: SheetNames.map((name, at) => ({ name, hidden: !!Workbook?.Sheets?.[at]?.Hidden })),
    date1904,
    sheet: (index) => Promise.resolve(sheetOf(Sheets[SheetNames[index] ?? ''] ?? {}, date1904)),
    close: () => undefined,
  };
}

async function parse(bytes: Buffer): Promise<WorkBook> {
  const { read } = await import('@e965/xlsx');
  try {
    return read(bytes, { dense: true, cellNF: true, cellText: false, cellFormula: false });
  } catch (error) {
    const isLocked = error instanceof Error && /password|encrypt/i.test(error.message);
    throw isLocked ? encrypted() : asCorrupt(error);
  }
}

function sheetOf(sheet: WorkSheet, date1904: boolean): RawSheet {
  const fillMerged = mergeFiller(
    (sheet['!merges'] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c })),
  );
  const data = (sheet['!data'] ?? []) as readonly (CellObject | undefined)[][];
  const rows = data.flatMap((cells, index): RawRow => {
    const notes = cells.flatMap((cell, column): [number, string][] =>
      cell?.c?.[0] ? [[column, cell.c[0].t]] : [],
    );
    const row = {
      number: index + 1,
      cells: cells.map((cell) => contentOf(cell, date1904)),
      notes: notes.length > 0 ? new Map(notes) : undefined,
    };
    fillMerged(row);
    return row;
  });
  return {
    mostRows: rows.length,
    hasLooseDates: true,
    *chunks() {
      for (let at = 0; at < rows.length; at += 1000) {
        yield { rows: rows.slice(at, at + 1000), progress: at / rows.length };
      }
    },
  };
}

function contentOf(cell: CellObject | undefined, date1904: boolean): RawCell {
  const value = cell?.v;
  if (!cell || value === undefined || value instanceof Date) return null;
  if (cell.t === 'e') {
    return { kind: 'error', text: `the error ${ERRORS.get(Number(value)) ?? '#N/A'}` };
  }
  if (typeof value !== 'number') return value;
  return numberCell(value, typeof cell.z === 'string' ? meaningOf(cell.z) : undefined, date1904);
}
