import { isBlank, textOf, type Book } from '../files/book.js';
import type { Reading } from '../values/codec.js';
import { codecOf } from '../values/codecs.js';
import { WorkbookError } from '../workbook.error.js';
import { DateTally, NumberTally, type Hints, type Tally } from './conventions.js';
import { REASONS_HEADER } from './headers.js';
import type { Settings } from './options.js';
import { isImported, listSyntaxOf } from './record-shape.js';
import { cellOf, type Column, type Section, type Target } from './section.js';

/** A column that shows no doubt in this many values is taken to go on as it began. */
const ENOUGH_VALUES = 1000;

export interface Survey {
  readonly readingOf: (target: Target) => Reading;
  /** For an error file, which may lack the rows that settled how this file is written. */
  readonly reasonsHeader: string;
}

interface Watch {
  readonly tally: Tally;
  seen: number;
}

/** Reads ahead as far as it takes to refuse an ambiguous or oversized file before any of it is used. */
export async function survey(
  book: Book,
  sections: readonly Section[],
  settings: Settings,
): Promise<Survey> {
  const { maxRows = Infinity, zone, spellings, order, mark } = settings;
  const watches = new Map<Target, Watch>();
  const mayExceed = sections.reduce((sum, { rows }) => sum + rows.mostRows, 0) > maxRows;
  let count = 0;

  for (const section of sections) {
    const { columns } = section.header;
    const watched = columns.flatMap((column) => {
      const tally = watches.has(column.target) ? undefined : tallyFor(section, column, settings);
      if (tally) watches.set(column.target, { tally, seen: 0 });
      const watch = watches.get(column.target);
      return watch ? [{ column, watch, list: listSyntaxOf(section.design, column.target) }] : [];
    });
    const readsAll = mayExceed || section.rows.suspect;
    let open = watched;
    if (open.length === 0 && !readsAll) continue;

    for await (const { rows } of section.rows.chunks()) {
      for (const row of rows) {
        if (mayExceed && columns.some((column) => !isBlank(cellOf(row, column)))) count++;
        for (const { column, watch, list } of open) {
          const cell = cellOf(row, column);
          if (isBlank(cell)) continue;
          watch.seen++;
          // A date of eight digits may have become a number.
          if (typeof cell === 'number' && !(watch.tally instanceof DateTally && cell > 1e7))
            continue;
          if (typeof cell === 'object' && cell?.kind === 'date') continue;
          const number = row.number + (column.below ?? 0);
          for (const text of list?.split(textOf(cell)) ?? [textOf(cell)])
            watch.tally.see(text, number);
        }
      }
      if (count > maxRows) {
        const message = `The file has more than ${maxRows} rows, which is the limit. Split it`;
        throw new WorkbookError('too_many_rows', message);
      }
      open = open.filter(({ watch }) => watch.seen < ENOUGH_VALUES || watch.tally.inDoubt);
      if (open.length === 0 && !readsAll) break;
    }
  }

  const hints = hintsOf(book, sections, [...watches.values()]);
  const settled = new Map([...watches].map(([target, { tally }]) => [target, tally.settle(hints)]));
  const given = { zone, spellings, date1904: book.date1904, mark, orders: order && [order] };
  const orders = [...settled.values()].flatMap((one) =>
    one.orders?.length === 1 ? one.orders : [],
  );
  return {
    readingOf: (target) => ({ ...given, labels: target.labels, ...settled.get(target) }),
    reasonsHeader: reasonsHeaderOf({ order: order ?? only(orders), mark: mark ?? hints.mark }),
  };
}

function tallyFor(
  { design }: Section,
  column: Column,
  { order, mark }: Settings,
): Tally | undefined {
  const { path, labels } = column.target;
  if (!path || !isImported(design, column.target)) return undefined;
  const { convention } = codecOf(path.field, labels);
  if (convention === 'date' && !order) return new DateTally(column);
  return convention === 'number' && !mark ? new NumberTally(column, path.field) : undefined;
}

const only = <Value>(values: readonly Value[]): Value | undefined =>
  new Set(values).size === 1 ? values[0] : undefined;

const ORDERS = [
  ['dmy', 'day first'],
  ['mdy', 'month first'],
  ['ymd', 'year first'],
] as const;
const MARKS = [
  ['.', 'decimal point'],
  [',', 'decimal comma'],
] as const;

function hintsOf(book: Book, sections: readonly Section[], watches: readonly Watch[]): Hints {
  const noted = sections.find(({ header }) => header.reasons)?.header.reasons?.text ?? '';
  const marks = watches.flatMap(({ tally }) =>
    tally instanceof NumberTally ? (tally.mark ?? []) : [],
  );
  return {
    order: ORDERS.find(([, words]) => noted.includes(words))?.[0],
    mark: only(marks) ?? MARKS.find(([, words]) => noted.includes(words))?.[0],
    commaFile: book.delimiter === ',',
  };
}

function reasonsHeaderOf({ order, mark }: Omit<Hints, 'commaFile'>): string {
  const notes = [...ORDERS, ...MARKS].filter(([key]) => key === order || key === mark);
  const words = notes.map(([, text]) => text).join(', ');
  return words ? `${REASONS_HEADER} (${words})` : REASONS_HEADER;
}
