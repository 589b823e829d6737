import { PassThrough, Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';
import type { OutSheet } from '../write/line.js';
import { sheetNames } from '../write/sheet-names.js';
import { DropDowns } from './drop-downs.js';
import { noteBoxesXml, notesXml } from './notes.js';
import { RowWriter, type Extents } from './row-writer.js';
import { sheetXml } from './sheet-xml.js';
import { StyleTable } from './style-table.js';
import { DECLARATION, element, MAIN, RELATIONSHIPS, relationshipsXml } from './xml-text.js';

type AddPart = (
  name: string,
  xml: AsyncIterable<string> | Iterable<string>,
  type?: string,
) => Promise<void>;

/** Streams a workbook, pulling rows only as fast as `out` takes them. A failure destroys `out`. */
export async function writeXlsx(out: Writable, sheets: readonly OutSheet[]): Promise<void> {
  const zip = new yazl.ZipFile();
  const stop = new AbortController();
  const { signal } = stop;
  const types = new Map<string, string>();
  const add: AddPart = async (name, xml, type) => {
    if (type) types.set(name, type);
    const part = new PassThrough();
    // The fastest level also keeps a sheet of equal rows within the compression that we accept.
    zip.addReadStream(part, name, { compressionLevel: 1 });
    await pipeline(Readable.from(xml, { highWaterMark: 1 }), part, { signal });
  };
  zip.on('error', (error) => stop.abort(error));

  const fill = async (): Promise<void> => {
    await addParts(add, sheets);
    await add('[Content_Types].xml', [contentTypesXml(types)]);
    zip.end();
  };
  const tasks = [fill(), pipeline(zip.outputStream, out, { signal })];
  await Promise.allSettled(tasks.map((task) => task.catch((error: unknown) => stop.abort(error))));
  signal.throwIfAborted();
}

async function addParts(add: AddPart, sheets: readonly OutSheet[]): Promise<void> {
  await add('_rels/.rels', [
    relationshipsXml([{ type: 'officeDocument', target: 'xl/workbook.xml' }]),
  ]);
  const names = sheetNames([...sheets.map(({ name }) => name), 'Lists']);
  const shared = { styles: new StyleTable(), dropDowns: new DropDowns(names.at(-1) ?? '') };
  const extents: Extents = new Map();
  const entries: string[] = [];

  const addSheet = async (sheet: OutSheet, state?: 'hidden'): Promise<void> => {
    const [name = '', id] = [names[entries.length], entries.length + 1];
    entries.push(element('sheet', { name, sheetId: id, state, 'r:id': `rId${id}` }));
    const rows = new RowWriter(name, shared.styles, extents);
    await add(`xl/worksheets/sheet${id}.xml`, sheetXml(sheet, rows, shared), 'worksheet');
    await addAttachments(add, rows, id);
  };
  for (const sheet of sheets) await addSheet(sheet);
  const { lines } = shared.dropDowns;
  if (lines.length > 0)
    await addSheet({ name: '', lines: Readable.from([lines]), autoWidth: false }, 'hidden');

  const body = `<bookViews><workbookView/></bookViews><sheets>${entries.join('')}</sheets><calcPr fullCalcOnLoad="1"/>`;
  const workbook = element('workbook', { xmlns: MAIN, 'xmlns:r': RELATIONSHIPS }, body);
  const links = entries.map((_, at) => ({
    type: 'worksheet',
    target: `worksheets/sheet${at + 1}.xml`,
  }));
  await add('xl/workbook.xml', [DECLARATION + workbook], 'sheet.main');
  await add('xl/_rels/workbook.xml.rels', [
    relationshipsXml([...links, { type: 'styles', target: 'styles.xml' }]),
  ]);
  await add('xl/styles.xml', [shared.styles.toXml()], 'styles');
}

async function addAttachments(
  add: AddPart,
  { links, notes }: RowWriter,
  id: number,
): Promise<void> {
  const related = links.map(({ target }) => ({ type: 'hyperlink', target }));
  if (notes.length > 0) {
    const [boxes, texts] = [`drawings/vmlDrawing${id}.vml`, `comments${id}.xml`];
    related.push(
      { type: 'vmlDrawing', target: `../${boxes}` },
      { type: 'comments', target: `../${texts}` },
    );
    await add(`xl/${boxes}`, noteBoxesXml(notes, id));
    await add(`xl/${texts}`, notesXml(notes), 'comments');
  }
  if (related.length > 0)
    await add(`xl/worksheets/_rels/sheet${id}.xml.rels`, [relationshipsXml(related)]);
}

function contentTypesXml(types: ReadonlyMap<string, string>): string {
  const vendor = 'application/vnd.openxmlformats';
  const defaults = {
    rels: `${vendor}-package.relationships+xml`,
    vml: `${vendor}-officedocument.vmlDrawing`,
    xml: 'application/xml',
  };
  const items = [
    ...Object.entries(defaults).map(([Extension, ContentType]) =>
      element('Default', { Extension, ContentType }),
    ),
    ...[...types].map(([name, type]) =>
      element('Override', {
        PartName: `/${name}`,
        ContentType: `${vendor}-officedocument.spreadsheetml.${type}+xml`,
      }),
    ),
  ];
  const xmlns = 'http://schemas.openxmlformats.org/package/2006/content-types';
  return DECLARATION + element('Types', { xmlns }, items.join(''));
}
