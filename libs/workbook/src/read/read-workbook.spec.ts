import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import * as XLSX from '@e965/xlsx';
import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import yazl from 'yazl';
import { inspectFile, WorkbookError } from '../index.js';
import {
  defaultOf,
  exported,
  fileOf,
  imported,
  removeFiles,
  templateOf,
  valuesIn,
} from '../shop.fixture.js';
import { ORDER_FORM, ORDERS, ORDERS_AND_LINES } from '../shop.fixture.js';

afterAll(removeFiles);

const SAMPLE = defaultOf('Sample');

function zipOf(parts) {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

const withSheet = (sheet) =>
  zipOf({
    'xl/workbook.xml': `<x:workbook xmlns:x="m" xmlns:q="r"><x:sheets><x:sheet name="S" q:id="a"/></x:sheets></x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Type="t/worksheet" Target="/xl/s.xml"/></Relationships>`,
    'xl/s.xml': sheet,
  });

async function edited(file, change) {
  const book = new ExcelJS.Workbook();
  if (file) await book.xlsx.readFile(file);
  change(book);
  return fileOf(await book.xlsx.writeBuffer());
}
const sheetOf = (rows, change = () => undefined) =>
  edited(undefined, (book) => {
    const sheet = book.addWorksheet('Data');
    sheet.addRows(rows);
    change(sheet, book);
  });

describe('an xlsx', () => {
  it('gives the saved results of formulas, also 0 and false, and flattens rich text', async () => {
    const file = await sheetOf([
      ['integer', 'boolean', 'string', 'money'],
      [
        { formula: '1-1', result: 0 },
        { formula: '1>2', result: false },
        { richText: [{ text: 'a ' }, { text: 'b', font: { bold: true } }] },
        0.1 + 0.2,
      ],
      [{ formula: '1/0', result: { error: '#DIV/0!' } }, { formula: 'A1' }],
    ]);
    expect(await valuesIn(file, SAMPLE)).toEqual([
      { integer: 0, boolean: false, string: 'a b', money: '0.30' },
      [
        { field: 'integer', message: 'The cell holds the error #DIV/0!' },
        { field: 'boolean', message: 'The cell holds a formula with no saved result' },
      ],
    ]);
  });

  it.each([false, true])('reads dates when the 1904 system is %s', async (date1904) => {
    const moment = new Date('2026-03-01T09:30:00Z');
    const file = await sheetOf(
      [
        ['date', 'datetime', 'time'],
        [moment, moment, 0.75],
      ],
      (sheet, book) => {
        book.properties.date1904 = date1904;
        sheet.getCell('C2').numFmt = 'h:mm AM/PM';
      },
    );
    expect(await valuesIn(file, SAMPLE, { timeZone: 'Asia/Shanghai' })).toEqual([
      { date: '2026-03-01', datetime: '2026-03-01T01:30:00.000Z', time: '18:00:00' },
    ]);
  });

  it('keeps the zeros that a format shows, and refuses digits that were lost', async () => {
    const file = await sheetOf(
      [
        ['string', 'bigint'],
        [123, 5],
        ['x', 123456789012345000],
      ],
      (sheet) => {
        sheet.getCell('A2').numFmt = '00000';
      },
    );
    expect(await valuesIn(file, SAMPLE)).toMatchObject([
      { string: '00123', bigint: '5' },
      [{ field: 'bigint', message: expect.stringContaining('more than 15 digits') }],
    ]);
  });

  it('repeats a merged cell for each of its rows, under a merged title', async () => {
    const file = await sheetOf(
      [['Report'], [], ['string', 'integer'], ['a', 1], [null, 2], [null, 3]],
      (sheet) => {
        sheet.mergeCells('A1:B1');
        sheet.mergeCells('A4:A5');
      },
    );
    expect(await valuesIn(file, SAMPLE)).toEqual([
      { string: 'a', integer: 1 },
      { string: 'a', integer: 2 },
      { string: null, integer: 3 },
    ]);
  });

  it('reads prefixed XML, inline strings and cells with no address, whatever its dimension says', async () => {
    const cell = (inner) => `<x:c t="inlineStr"><x:is>${inner}</x:is></x:c>`;
    const rows = [
      cell('<x:t>string</x:t>') + cell('<x:t>text</x:t>'),
      cell('<x:t>東京</x:t><x:rPh><x:t>とうきょう</x:t></x:rPh>') +
        cell('<x:t><![CDATA[<a>]]>&#x1F600;_x000D_</x:t>'),
    ].map((row) => `<x:row>\n${row}</x:row>`);
    const xml = `<x:worksheet xmlns:x="m"><x:dimension ref="A1"/><x:sheetData>${rows.join('')}</x:sheetData></x:worksheet>`;
    expect(await valuesIn(fileOf(await withSheet(xml)), SAMPLE)).toEqual([
      { string: '東京', text: '<a>😀\r' },
    ]);
  });

  it('reads the first visible sheet, or the one that is asked for', async () => {
    const file = await sheetOf([['string'], ['hidden']], (sheet, book) => {
      sheet.state = 'hidden';
      for (const name of ['One', 'Two']) book.addWorksheet(name).addRows([['string'], [name]]);
    });
    expect(await valuesIn(file, SAMPLE)).toEqual([{ string: 'One' }]);
    for (const sheet of ['two', '2'])
      expect(await valuesIn(file, SAMPLE, { sheet })).toEqual([{ string: 'Two' }]);
    await expect(valuesIn(file, SAMPLE, { sheet: 'Three' })).rejects.toMatchObject({
      code: 'missing_sheet',
    });
  });

  it("puts a line's error on its order, with the line's row", async () => {
    const template = templateOf(ORDERS_AND_LINES);
    const file = await edited(await exported(template, ORDERS), (book) => {
      book.getWorksheet('Lines').getCell('C3').value = 'many';
      book.getWorksheet('Lines').getCell('A4').value = 'A-9';
    });
    const { rows } = await imported(file, template);
    expect(rows.filter(({ errors }) => errors)).toMatchObject([
      { sheet: 'Orders', row: 2, errors: [{ field: 'lines[*].quantity', sheet: 'Lines', row: 3 }] },
      { sheet: 'Lines', row: 4, errors: [{ message: expect.stringContaining('No row of Order') }] },
    ]);
  });

  it('refuses a form whose cells have moved', async () => {
    const template = templateOf(ORDER_FORM);
    const file = await edited(await exported(template, ORDERS), (book) => {
      book.worksheets[0].getCell('C2').value = null;
    });
    await expect(valuesIn(file, template)).rejects.toThrow('should have "Date" in C2');
  });
});

describe('an xls', () => {
  it('is read as an xlsx is', async () => {
    const sheet = XLSX.utils.aoa_to_sheet([
      ['Title'],
      [],
      ['string', 'date', 'boolean'],
      ['张三', 46082, false],
      [null, null, true],
    ]);
    sheet.B4.z = 'dd/mm/yyyy';
    sheet['!merges'] = [XLSX.utils.decode_range('A4:A5')];
    const file = fileOf(
      XLSX.write(XLSX.utils.book_new(sheet), { type: 'buffer', bookType: 'biff8' }),
    );
    expect(await inspectFile(file)).toEqual({ format: 'xls' });
    expect(await valuesIn(file, SAMPLE)).toEqual([
      { string: '张三', date: '2026-03-01', boolean: false },
      { string: '张三', date: null, boolean: true },
    ]);
  });
});

describe('a bad file', () => {
  const compound = (name, content) => {
    const container = XLSX.CFB.utils.cfb_new();
    XLSX.CFB.utils.cfb_add(container, name, content);
    return XLSX.CFB.write(container, { type: 'buffer' });
  };
  const lockedBook = Buffer.alloc(5000);
  lockedBook.write('09081000', 0, 'hex');
  lockedBook.write('2f003600', 20, 'hex');

  it.each([
    ['empty_file', 'empty', () => ''],
    ['unsupported_format', 'a PDF', () => '%PDF-1.7\n'],
    ['unsupported_format', 'an image', () => Buffer.from('89504e470d0a1a0a0000000d', 'hex')],
    ['unsupported_format', 'HTML', () => '<html><table></table></html>'],
    ['unsupported_format', 'OpenDocument', () => zipOf({ 'content.xml': '<a/>' })],
    ['unsupported_format', 'no workbook', () => zipOf({ 'word/document.xml': '<a/>' })],
    ['encrypted_file', 'password', () => compound('EncryptedPackage', Buffer.alloc(99))],
    ['encrypted_file', 'password', () => compound('Workbook', lockedBook)],
    ['corrupt_file', 'Office document', () => compound('WordDocument', Buffer.alloc(99))],
    ['corrupt_file', 'damaged', async () => (await withSheet('<worksheet/>')).subarray(0, 200)],
    ['file_too_large', 'compressed', () => withSheet(Buffer.alloc(12_000_000, ' '))],
  ])('gets %s, saying %s, without being parsed', async (code, words, make) => {
    await expect(inspectFile(fileOf(await make()))).rejects.toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });

  it('is held to the sizes that it declares', async () => {
    const bytes = await withSheet(`<worksheet>${' '.repeat(12_000_000)}</worksheet>`);
    bytes.writeUInt32LE(1000, bytes.lastIndexOf('PK\x01\x02') + 24);
    await expect(valuesIn(fileOf(bytes), SAMPLE)).rejects.toMatchObject({ code: 'corrupt_file' });
  });

  it('never gives wrong records when a byte is damaged', async () => {
    const template = defaultOf('Tag');
    const records = [{ id: null, name: 'red' }];
    const whole = readFileSync(await exported(template, records));
    const property = fc.asyncProperty(
      fc.nat(whole.length - 1),
      fc.integer({ min: 1, max: 255 }),
      async (at, bits) => {
        const bytes = Buffer.from(whole);
        bytes[at] ^= bits;
        const outcome = await valuesIn(fileOf(bytes), template).catch((error) => error);
        expect(outcome instanceof WorkbookError ? records : outcome).toEqual(records);
      },
    );
    await fc.assert(property, { seed: 8, numRuns: 100 });
  });
});
