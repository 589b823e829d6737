import {
  areaName,
  cellArea,
  columnName,
  enclose,
  SHEET_LIMITS,
  shift,
} from '@orrery/model/templates';
import type { Area } from '@orrery/model/templates';
import type { Scalar } from '../values/codec.js';
import { looksLikeFormula } from '../values/text-safety.js';
import { WorkbookError } from '../workbook.error.js';
import {
  valueOf,
  type Adorned,
  type Format,
  type Line,
  type OutCell,
  type Reference,
} from '../write/line.js';
import type { Note } from './notes.js';
import type { StyleTable } from './style-table.js';
import { escapeXml, runsXml, textXml } from './xml-text.js';

/** Excel refuses a sheet with more. */
const MOST_LINKS = 65_530;

/** Where the cells that formulas refer to were last written, by `block.cell`. */
export type Extents = Map<string, { readonly sheet: string; readonly area: Area }>;

/** Writes the rows of one sheet, and keeps what the format wants after them. */
export class RowWriter {
  readonly merges: string[] = [];
  readonly links: { address: string; target: string }[] = [];
  readonly notes: Note[] = [];
  readonly choices = new Map<readonly string[], Area[]>();
  private readonly names: string[] = [];
  private row = -1;

  constructor(
    private readonly sheet: string,
    private readonly styles: StyleTable,
    private readonly extents: Extents,
  ) {}

  write({ cells, formats, merges = [], height }: Line): string {
    const number = ++this.row + 1;
    if (number > SHEET_LIMITS.rows || formats.length > SHEET_LIMITS.columns) {
      const message = `A sheet ends at row ${SHEET_LIMITS.rows} and column ${SHEET_LIMITS.columns}. Narrow the filter, or export CSV`;
      throw new WorkbookError('too_many_rows', message);
    }
    for (const merge of merges) this.merges.push(areaName(shift(merge, this.row, 0)));
    let xml = height
      ? `<row r="${number}" ht="${height}" customHeight="1">`
      : `<row r="${number}">`;
    for (let column = 0; column < formats.length; column++) {
      const format = formats[column];
      if (!format) continue;
      if (format.id ?? format.restarts ?? format.choices) this.track(format, column);
      xml += this.cell(cells[column], format, column);
    }
    return `${xml}</row>`;
  }

  private track({ id, restarts, choices }: Format, column: number): void {
    const here = cellArea(this.row, column);
    if (restarts !== undefined) this.extents.delete(restarts);
    if (id !== undefined) {
      const area = enclose([here, this.extents.get(id)?.area ?? here]);
      this.extents.set(id, { sheet: this.sheet, area });
    }
    // The cells of one column follow each other, down or across.
    if (choices) this.choices.set(choices, [enclose([here, ...(this.choices.get(choices) ?? [])])]);
  }

  private cell(cell: OutCell, { style }: Format, column: number): string {
    const value = valueOf(cell);
    const address = `${(this.names[column] ??= columnName(column))}${this.row + 1}`;
    const isText = typeof value === 'string';
    if (isText) this.checkLength(value, address);
    const start = `<c r="${address}" s="${this.styles.idOf(style, isText && looksLikeFormula(value))}"`;

    if (typeof cell === 'object' && cell !== null) {
      this.keep(cell, address, column);
      if (cell.formula) return start + this.formula(cell.formula, value, column);
      if (cell.runs?.length)
        return `${start} t="inlineStr"><is>${runsXml(cell.runs, style.font)}</is></c>`;
    }
    if (value === null || value === '') return `${start}/>`;
    if (isText) return `${start} t="inlineStr"><is>${textXml(value)}</is></c>`;
    return typeof value === 'number'
      ? `${start}><v>${value}</v></c>`
      : `${start} t="b"><v>${Number(value)}</v></c>`;
  }

  private checkLength(text: string, address: string): void {
    if (text.length <= SHEET_LIMITS.text) return;
    const message = `The text for ${address} has ${text.length} characters, and an xlsx cell holds ${SHEET_LIMITS.text}. Export CSV, or leave the field out`;
    throw new WorkbookError('cell_too_long', message, { row: this.row + 1 });
  }

  private keep({ link, note }: Adorned, address: string, column: number): void {
    if (link && this.links.length < MOST_LINKS) this.links.push({ address, target: link });
    if (!note) return;
    this.checkLength(note, address);
    this.notes.push({ row: this.row, column, text: note });
  }

  private formula(
    parts: readonly (string | Reference)[],
    cached: Scalar | null,
    column: number,
  ): string {
    const text = parts.map((part) => (typeof part === 'string' ? part : this.refer(part, column)));
    const formula = `<f>${escapeXml(text.join(''))}</f>`;
    if (cached === null) return `>${formula}</c>`;
    if (typeof cached === 'string') return ` t="str">${formula}<v>${escapeXml(cached)}</v></c>`;
    return `${typeof cached === 'boolean' ? ' t="b"' : ''}>${formula}<v>${Number(cached)}</v></c>`;
  }

  private refer(reference: Reference, column: number): string {
    if (!('id' in reference))
      return areaName(cellArea(this.row + reference.down, column + reference.across));
    const extent = this.extents.get(reference.id);
    // A table with no rows has no range, and sums to nothing.
    if (!extent) return '0';
    const sheet = extent.sheet === this.sheet ? '' : `'${extent.sheet.replaceAll("'", "''")}'!`;
    return sheet + areaName(extent.area);
  }
}
