import { areaName, cellArea } from '@orrery/model/templates';
import { EMPTY_LINE, type Line, type OutSheet } from '../write/line.js';
import { columnWidths } from './column-widths.js';
import type { DropDowns } from './drop-downs.js';
import type { RowWriter } from './row-writer.js';
import type { StyleTable } from './style-table.js';
import { DECLARATION, element, list, MAIN, RELATIONSHIPS } from './xml-text.js';

/** Widths stand before the rows, so they are measured on the first ones. */
const MEASURED_LINES = 200;
/** Not the whole column, since some programs unfold a range into its cells. */
const DROP_DOWN_ROWS = 10_000;

export async function* sheetXml(
  sheet: OutSheet,
  rows: RowWriter,
  { styles, dropDowns }: { styles: StyleTable; dropDowns: DropDowns },
): AsyncGenerator<string> {
  let first: Line[] | undefined = [];
  const start = (lines: readonly Line[]): string =>
    head(sheet, lines.slice(0, MEASURED_LINES), styles) +
    lines.map((line) => rows.write(line)).join('');

  for await (const lines of sheet.lines) {
    if (!first) yield lines.map((line) => rows.write(line)).join('');
    else if ((first = first.concat(lines)).length >= MEASURED_LINES) {
      yield start(first);
      first = undefined;
    }
  }
  if (first) yield start(first);
  yield '</sheetData>';
  yield* tail(sheet, rows, dropDowns);
}

function head(
  { autoWidth, frozen, further }: OutSheet,
  lines: readonly Line[],
  styles: StyleTable,
): string {
  const blank = { ...EMPTY_LINE, formats: further?.formats ?? [] };
  const widths = columnWidths([...lines, blank], autoWidth);
  const length = Math.max(widths.length, blank.formats.length);
  const columns = Array.from({ length }, (_, at) => {
    const format = blank.formats[at]?.style.format;
    const [width, style] = [widths[at], format ? styles.idOf({ format }) : undefined];
    if (!width && !style) return '';
    return element('col', { min: at + 1, max: at + 1, width: width ?? 10, customWidth: 1, style });
  }).join('');
  const pane =
    frozen &&
    element('pane', {
      xSplit: frozen.columns || undefined,
      ySplit: frozen.rows || undefined,
      topLeftCell: areaName(cellArea(frozen.rows, frozen.columns)),
      activePane: frozen.rows ? 'bottomLeft' : 'topRight',
      state: 'frozen',
    });
  return [
    `${DECLARATION}<worksheet xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}">`,
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    element('sheetViews', {}, element('sheetView', { workbookViewId: 0 }, pane)),
    '<sheetFormatPr defaultRowHeight="15"/>',
    columns && element('cols', {}, columns),
    '<sheetData>',
  ].join('');
}

function* tail({ further }: OutSheet, rows: RowWriter, dropDowns: DropDowns): Generator<string> {
  const { merges, links, notes, choices } = rows;
  if (merges.length > 0) {
    yield `<mergeCells count="${merges.length}">`;
    for (let at = 0; at < merges.length; at += 1000) {
      yield merges
        .slice(at, at + 1000)
        .map((ref) => `<mergeCell ref="${ref}"/>`)
        .join('');
    }
    yield '</mergeCells>';
  }
  further?.formats.forEach((format, column) => {
    const area = { ...cellArea(further.from, column), bottom: further.from + DROP_DOWN_ROWS };
    if (format?.choices) choices.set(format.choices, [area]);
  });
  yield list(
    'dataValidations',
    [...choices].map(([options, areas]) => dropDowns.toXml(options, areas)),
  );
  const anchors = links.map(
    ({ address }, at) => `<hyperlink ref="${address}" r:id="rId${at + 1}"/>`,
  );
  if (anchors.length > 0) yield element('hyperlinks', {}, anchors.join(''));
  yield '<pageSetup fitToHeight="0"/>';
  if (notes.length > 0) yield `<legacyDrawing r:id="rId${links.length + 1}"/>`;
  yield '</worksheet>';
}
