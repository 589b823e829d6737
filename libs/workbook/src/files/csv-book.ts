import { open } from 'node:fs/promises';
import Papa, { type ParseResult } from 'papaparse';
import { megabytes, WORKBOOK_LIMITS } from '../limits.js';
import { unguard } from '../values/text-safety.js';
import { WorkbookError } from '../workbook.error.js';
import type { Book, BookOptions, Chunk, RawRow } from './book.js';
import { detectDialect, type Dialect } from './csv-dialect.js';
import { decodeFile, settleEncoding } from './encoding.js';
import { readAt } from './inspect-file.js';

export async function openCsv(file: string, options: BookOptions): Promise<Book> {
  const handle = await open(file);
  const [head, { size }] = await Promise.all([readAt(handle, 0, 65_536), handle.stat()]).finally(
    () => handle.close(),
  );
  const { encoding, isInferred, lines, quotes, hasLooseDates } = await settleEncoding(
    file,
    head.subarray(0, 8192),
    options.encoding,
  );
  const start = new TextDecoder(encoding).decode(head, { stream: true });
  const dialect = detectDialect(start, options.knows);
  const sheet = {
    mostRows: lines,
    hasLooseDates,
    suspect: quotes % 2 === 1,
    chunks: () => readChunks(decodeFile(file, encoding), size, dialect),
  };
  return {
    format: 'csv',
    sheets: [{ name: '', hidden: false }],
    date1904: false,
    delimiter: dialect.delimiter,
    remark: isInferred
      ? `The file was read as ${encoding}. If its letters look wrong, set the option encoding`
      : undefined,
    sheet: () => Promise.resolve(sheet),
    close: () => undefined,
  };
}

async function* readChunks(
  pieces: AsyncIterable<[text: string, read: number]>,
  size: number,
  dialect: Dialect,
): AsyncGenerator<Chunk> {
  const parser = new Papa.Parser({ delimiter: dialect.separator, newline: dialect.newline });
  let number = 0;
  let rest = '';

  const parse = (text: string, isLast: boolean): RawRow[] => {
    const { data, errors, meta } = parser.parse(text, 0, !isLast) as ParseResult<string[]>;
    const fault = errors.find(({ row = 0 }) => isLast || row < data.length);
    if (fault) throw badQuotes(number + (fault.row ?? 0) + 1);
    rest = text.slice(meta.cursor);
    const tidy = tidier(text, dialect);
    return data.map((cells) => ({ number: ++number, cells: tidy(cells) }));
  };

  let skip = dialect.skip;
  let unparsed = 0;
  for await (const [piece, read] of pieces) {
    rest += piece.slice(skip);
    skip = 0;
    // A long row is parsed again only when it has doubled, which keeps the work linear.
    if (rest.length < unparsed * 2) continue;
    yield { rows: parse(rest, false), progress: read / size };
    unparsed = rest.length;
    if (unparsed > WORKBOOK_LIMITS.rowLength) {
      const message = `Row ${number + 1} is longer than ${megabytes(WORKBOOK_LIMITS.rowLength)}. Look there for a quotation mark that is never closed`;
      throw new WorkbookError('file_too_large', message, { row: number + 1 });
    }
  }
  // DOS programs end a file with Ctrl-Z.
  const last = rest.endsWith('\u001a') ? rest.slice(0, -1) : rest;
  if (last !== '')
    yield { rows: parse(last.replace(/\r?\n?$/, dialect.newline), true), progress: 1 };
}

/** Takes off what belongs to the file and not to a value. Most pieces have none of it. */
function tidier(text: string, { spaced }: Dialect): (cells: string[]) => string[] {
  const isGuarded = text.includes("'") || text.includes('="');
  const hasQuotedReturn = text.includes('\r"');
  return (cells) => {
    const last = cells[cells.length - 1] ?? '';
    if (
      last.endsWith('\r') &&
      !(hasQuotedReturn && text.includes(`${last.replaceAll('"', '""')}"`))
    ) {
      cells[cells.length - 1] = last.slice(0, -1);
    }
    const trimmed = spaced ? cells.map((cell) => cell.trimStart()) : cells;
    return isGuarded ? trimmed.map(unguard) : trimmed;
  };
}

const badQuotes = (row: number): WorkbookError =>
  new WorkbookError(
    'corrupt_file',
    `Row ${row} has a quotation mark that is not closed, or text right after a closing one. Inside quotes, write a quotation mark twice`,
    { row },
  );
