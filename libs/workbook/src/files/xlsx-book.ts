import { asCorrupt } from '../workbook.error.js';
import type { Book, BookOptions } from './book.js';
import { Package } from './package.js';
import { readMeanings, readNotes, readRelationships, readStrings } from './xlsx-parts.js';
import type { Relationship } from './xlsx-parts.js';
import { openSheet } from './xlsx-sheet.js';
import { unescapeText } from './xlsx-text.js';
import { readXml, unescapeXml } from './xml.js';

export async function openXlsx(file: string, options: BookOptions): Promise<Book> {
  const zip = await Package.open(file);
  try {
    return await readBook(zip, options);
  } catch (error) {
    zip.close();
    throw error;
  }
}

async function readBook(zip: Package, { markup = false, notes }: BookOptions): Promise<Book> {
  const partOf = (related: readonly Relationship[], wanted: string): string | undefined =>
    related.find(({ type, part }) => type === wanted && zip.has(part))?.part;
  const main = partOf(await readRelationships(zip, ''), 'officeDocument') ?? 'xl/workbook.xml';
  const related = await readRelationships(zip, main);
  const { sheets, date1904 } = await readWorkbook(zip, main, related);
  const [stringsPart, stylesPart] = [partOf(related, 'sharedStrings'), partOf(related, 'styles')];
  const strings = stringsPart ? await readStrings(zip, stringsPart, markup) : [];
  const meanings = stylesPart ? await readMeanings(zip, stylesPart) : [];

  return {
    format: 'xlsx',
    sheets,
    date1904,
    async sheet(index) {
      const part = sheets[index]?.part ?? '';
      const notesPart = notes && partOf(await readRelationships(zip, part), 'comments');
      const found = notesPart ? await readNotes(zip, notesPart) : undefined;
      return openSheet(zip, part, { strings, meanings, date1904, markup, notes: found });
    },
    close: () => zip.close(),
  };
}

interface Workbook {
  sheets: { name: string; hidden: boolean; part: string }[];
  date1904: boolean;
}

async function readWorkbook(
  zip: Package,
  main: string,
  related: readonly Relationship[],
): Promise<Workbook> {
  const workbook: Workbook = { sheets: [], date1904: false };
  const worksheets = related.filter(({ type }) => type === 'worksheet');
  const parts = new Map(worksheets.map(({ id, part }) => [id, part]));
  await readXml(zip, main, {
    open(tag, attributes) {
      if (tag === 'workbookPr')
        workbook.date1904 ||= /^(1|true)$/.test(attributes().date1904 ?? '');
      if (tag !== 'sheet') return;
      const { name = '', state = 'visible', ...rest } = attributes();
      const part = parts.get(Object.entries(rest).find(([key]) => /(^|:)id$/.test(key))?.[1]);
      if (part === undefined) return;
      const hidden = state !== 'visible';
      workbook.sheets.push({ name: unescapeText(unescapeXml(name)), hidden, part });
    },
  });
  if (workbook.sheets.length === 0) throw asCorrupt(new Error('The workbook has no sheet'));
  return workbook;
}
