import type { Writable } from 'node:stream';
import { columnName, SHEET_LIMITS, type Area, type Template } from '@orrery/model/templates';
import { isBlank, textOf, type RawCell, type RawRow } from '../files/book.js';
import { DAY, SERIAL_OF_1970 } from '../files/number-formats.js';
import { Grid } from '../read/grid.js';
import { openFile, type OpenFile } from '../read/open-file.js';
import type { ReadOptions } from '../read/options.js';
import type { Section } from '../read/section.js';
import { runsOf } from '../values/markup.js';
import { writeXlsx } from '../xlsx/write-xlsx.js';
import { writeCsv } from './csv-writer.js';
import type { Format, Line, Lines, OutCell } from './line.js';

/** A record that `readRecords` gave, and why it was not imported. */
export interface Failure {
  readonly sheet: string;
  readonly block: string;
  readonly row: number;
  readonly reasons: readonly string[];
}

/** What becomes of one sheet. Rows count from 0. */
interface Verdicts {
  readonly section: Section;
  /** The rows of failed records, with the reasons that stand in each. */
  readonly failed: Map<number, string[]>;
  /** On a sheet with several blocks, the cells of the other records. */
  readonly passed: Area[];
}

const FORMATS = {
  plain: { style: {}, numeric: true },
  text: { style: { format: '@' }, numeric: true },
  date: { style: { format: 'yyyy-mm-dd' } },
  datetime: { style: { format: 'yyyy-mm-dd hh:mm:ss' } },
  time: { style: { format: 'hh:mm:ss' } },
  reasons: { style: { font: { color: '#C00000' }, wrap: true }, width: 70 },
} satisfies Record<string, Format>;

/**
 * Writes a file again with only its failed records, as they were written, and a column of reasons that an
 * import ignores. Give it the options with which the file was read. An xls becomes an xlsx.
 */
export async function writeErrorFile(
  out: Writable,
  file: string,
  template: Template,
  options: ReadOptions,
  failures: readonly Failure[],
): Promise<{ format: 'csv' | 'xlsx' }> {
  const opened = await openFile(file, template, options);
  const { book } = opened;
  try {
    const sheets = [...(await judge(opened, failures)).values()].map((verdicts) => ({
      name: verdicts.section.sheet.name,
      lines: verdicts.section.streamed
        ? failedRows(opened, verdicts)
        : remainingCells(opened, verdicts),
      autoWidth: true,
    }));
    if (book.format === 'csv' && sheets[0]) await writeCsv(out, sheets[0].lines, book.delimiter);
    else await writeXlsx(out, sheets);
    return { format: book.format === 'csv' ? 'csv' : 'xlsx' };
  } finally {
    book.close();
  }
}

async function judge(
  opened: OpenFile,
  failures: readonly Failure[],
): Promise<Map<number, Verdicts>> {
  const reasonsOf = new Map<string, string[]>();
  for (const { block, row, sheet, reasons } of failures) {
    const key = `${row} ${block} ${sheet}`;
    reasonsOf.set(key, [...(reasonsOf.get(key) ?? []), ...reasons]);
  }
  const sheets = new Map<number, Verdicts>();
  for (const section of opened.sections) {
    sheets.set(section.sheet.index, { section, failed: new Map(), passed: [] });
  }
  for await (const { block, found } of opened.records(true)) {
    for (const { record, origins = [] } of found) {
      const reasons = reasonsOf.get(`${record.row} ${block} ${record.sheet}`);
      for (const [index, { section, area }] of origins.entries()) {
        const verdicts = sheets.get(section.sheet.index);
        if (!reasons && !section.streamed) verdicts?.passed.push(area);
        if (!reasons || !verdicts) continue;
        const place = section.design.vertical ? `Column ${columnName(area.left)}: ` : '';
        const own = index === 0 ? reasons.map((reason) => place + reason) : [];
        verdicts.failed.set(area.top, [...(verdicts.failed.get(area.top) ?? []), ...own]);
      }
    }
  }
  return sheets;
}

/** The titles, the header and the failed rows of a sheet with one table. */
async function* failedRows(
  { book, reasonsHeader }: OpenFile,
  { section, failed }: Verdicts,
): Lines {
  const { header, frame, sheet, design } = section;
  const raw = await book.sheet(sheet.index);
  const isKept = ({ number }: RawRow): boolean =>
    number - 1 <= frame.bottom || failed.has(number - 1);
  const withoutReasons = (row: RawRow): RawRow =>
    header.reasons
      ? { ...row, cells: Object.assign([...row.cells], { [header.reasons.index]: null }) }
      : row;

  // The reasons go past the longest row, which may be too long for its header.
  let width = 0;
  for await (const { rows } of raw.chunks()) {
    for (const { cells } of rows.filter(isKept).map(withoutReasons)) {
      width = Math.max(width, cells.findLastIndex((cell) => !isBlank(cell)) + 1);
    }
  }
  const spreads = design.definition.spread !== undefined || design.definition.otherColumns;
  for await (const { rows } of raw.chunks()) {
    yield rows.filter(isKept).map((row) => {
      const reasons =
        row.number - 1 === frame.bottom ? [reasonsHeader] : failed.get(row.number - 1);
      // A record's first row has reasons. In its further rows, merged cells must stay blank.
      const repeatsMerged = !(spreads && reasons?.length === 0);
      return lineOf(withoutReasons(row), width, reasons, repeatsMerged);
    });
  }
}

/** A sheet with several blocks, without the cells of the records that passed. */
async function* remainingCells(
  { book, reasonsHeader }: OpenFile,
  { section, failed, passed }: Verdicts,
): Lines {
  const grid = await Grid.load(await book.sheet(section.sheet.index));
  const emptied = new Set<number>();
  for (const { top, left, bottom, right } of passed) {
    for (let index = top; index <= bottom; index++) {
      const row = grid.rows[index];
      emptied.add(index);
      if (!row) continue;
      row.cells.fill(null, left, right + 1);
      row.notes &&= new Map([...row.notes].filter(([column]) => column < left || column > right));
    }
  }
  const lines = [lineOf({ number: 0, cells: [] }, grid.width, [reasonsHeader], false)];
  for (const [index, row = { number: 0, cells: [] }] of grid.rows.entries()) {
    const isGone = emptied.has(index) && !failed.has(index) && row.cells.every(isBlank);
    const reasons = failed.get(index);
    if (!isGone) lines.push(lineOf(row, grid.width, reasons, (reasons?.length ?? 0) > 0));
  }
  yield lines;
}

function lineOf(
  row: RawRow,
  width: number,
  reasons: readonly string[] | undefined,
  repeatsMerged: boolean,
): Line {
  const copies = Array.from({ length: width }, (_, at) => {
    const [cell, format] = copyOf(
      !repeatsMerged && row.covered?.includes(at) ? null : row.cells[at],
    );
    const note = row.notes?.get(at);
    if (note === undefined) return { cell, format };
    return {
      cell:
        typeof cell === 'object' ? { value: null, ...cell, note } : { value: cell ?? null, note },
      format,
    };
  });
  return {
    cells: [...copies.map(({ cell }) => cell), reasons?.join('; ').slice(0, SHEET_LIMITS.text)],
    formats: [...copies.map(({ format }) => format), FORMATS.reasons],
  };
}

function copyOf(cell: RawCell): [OutCell, Format] {
  if (typeof cell === 'string') return [cell, cell.length > 255 ? FORMATS.plain : FORMATS.text];
  if (typeof cell !== 'object' || cell === null) return [cell, FORMATS.plain];
  if (cell.kind === 'rich') return [{ value: cell.text, runs: runsOf(cell.html) }, FORMATS.plain];
  if (cell.kind === 'error') return [{ value: null, formula: ['NA()'] }, FORMATS.plain];
  const serial = cell.kind === 'date' ? cell.wall / DAY + SERIAL_OF_1970 : 0;
  if (cell.kind === 'date' && cell.timeOnly) return [serial % 1, FORMATS.time];
  if (serial < 61) return [textOf(cell), FORMATS.text];
  return [serial, Number.isInteger(serial) ? FORMATS.date : FORMATS.datetime];
}
