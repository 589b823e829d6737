import { deepStrictEqual } from 'node:assert';
import { readFile } from 'node:fs/promises';
import { parseModule, resolveModules } from '@orrery/model';
import { compileTemplate, defaultTemplate } from '@orrery/model/templates';
import { readRecords } from '@orrery/workbook';
import { textOf, type RawCell } from '../../libs/workbook/src/files/book.js';
import { openBook } from '../../libs/workbook/src/files/open-book.js';

type Plain = string | number | boolean | null;

/** A workbook is expected as its first sheet's rows, and a CSV file as objects. */
export async function checkSample(file: string, expectedFile: string): Promise<void> {
  const expected = JSON.parse(await readFile(expectedFile, 'utf8'));
  if (Array.isArray(expected[0])) {
    deepStrictEqual(await cellsOf(file), withoutTrailingBlanks(expected));
    await checkRecords(file, expected);
  } else {
    await checkRecords(file, [Object.keys(expected[0]), ...expected.map(Object.values)]);
  }
}

function plain(cell: RawCell): Plain {
  if (typeof cell !== 'object' || cell === null) return cell ?? null;
  return cell.kind === 'date' ? new Date(cell.wall).toISOString().slice(0, 19) : textOf(cell);
}

function withoutTrailingBlanks(rows: Plain[][]): Plain[][] {
  const trimmed = rows.map((row) => row.slice(0, row.findLastIndex((cell) => cell !== null) + 1));
  return trimmed.slice(0, trimmed.findLastIndex((row) => row.length > 0) + 1);
}

async function cellsOf(file: string): Promise<Plain[][]> {
  const book = await openBook(file);
  const rows: Plain[][] = [];
  try {
    for await (const chunk of (await book.sheet(0)).chunks()) {
      for (const { number, cells } of chunk.rows) rows[number - 1] = Array.from(cells, plain);
    }
  } finally {
    book.close();
  }
  return withoutTrailingBlanks(Array.from(rows, (row) => row ?? []));
}

const isMoment = (value: Plain): boolean => /^\d{4}-\d\d-\d\dT[\d:]{8}$/.test(String(value));

/** Imports the file into a model made from its header, with the types that its columns suggest. */
async function checkRecords(file: string, rows: Plain[][]): Promise<void> {
  const [header = [], ...body] = rows.filter((row) => row.some((cell) => cell !== null));
  const columns = header.map((label, at) => {
    const values = body.map((row) => row[at] ?? null).filter((value) => value !== null);
    const type = values.every(isMoment)
      ? 'datetime'
      : ({ number: 'float', boolean: 'boolean' }[typeof values[0] as string] ?? 'text');
    return { field: `column${at}`, label: String(label), type };
  });
  const fields = Object.fromEntries(columns.map(({ field, ...definition }) => [field, definition]));
  const { definition, mistakes } = parseModule({ name: 'samples', models: { Row: { fields } } });
  const { catalog } = resolveModules(definition ? [definition] : []);
  const model = catalog.get('samples.Row');
  if (!model) throw new Error(JSON.stringify(mistakes));

  const records = [];
  for await (const batch of readRecords(
    file,
    compileTemplate('all', defaultTemplate(model), catalog),
  )) {
    records.push(...batch.rows.map(({ values, errors }) => errors ?? values));
  }
  const stored = (value: Plain = null): Plain =>
    value === '' ? null : isMoment(value) ? `${value}.000Z` : value;
  const expected = body.map((row) => columns.map(({ field }, at) => [field, stored(row[at])]));
  deepStrictEqual(records, expected.map(Object.fromEntries));
}
