import { columnIndex, parseArea, SHEET_LIMITS, type Area } from '@orrery/model/templates';
import { asCorrupt } from '../workbook.error.js';
import {
  LOOSE_DATE,
  textOf,
  type Content,
  type RawCell,
  type RawRow,
  type RawSheet,
} from './book.js';
import { mergeFiller } from './merged-cells.js';
import { numberCell, type Meaning } from './number-formats.js';
import type { Package } from './package.js';
import type { Notes } from './xlsx-parts.js';
import { TextCollector, unescapeText } from './xlsx-text.js';
import { streamXml, type Attributes, type XmlListener } from './xml.js';

export interface SheetContext {
  readonly strings: readonly Content[];
  readonly meanings: readonly Meaning[];
  readonly date1904: boolean;
  readonly markup: boolean;
  readonly notes: Notes | undefined;
}

export async function openSheet(
  zip: Package,
  part: string,
  context: SheetContext,
): Promise<RawSheet> {
  const { merges, mostRows, isClosed, hasLooseDates } = await skim(zip, part);
  if (!isClosed) throw asCorrupt(new Error(`${part} does not end as a sheet does`));
  return {
    mostRows,
    hasLooseDates:
      hasLooseDates || context.strings.some((text) => LOOSE_DATE.test(` ${textOf(text)}`)),
    async *chunks() {
      const listener = new RowListener(context, mergeFiller(merges));
      for await (const progress of streamXml(zip, part, listener)) {
        yield { rows: listener.rows.splice(0), progress };
      }
    },
  };
}

/**
 * Merges stand after the rows that they change, and the dimension tag cannot be trusted. This pass
 * parses nothing, and proves the checksum before any row is used.
 */
async function skim(
  zip: Package,
  part: string,
): Promise<{ merges: Area[]; mostRows: number; isClosed: boolean; hasLooseDates: boolean }> {
  const merges: Area[] = [];
  let [mostRows, rest, hasLooseDates] = [0, '', false];
  for await (const [piece] of zip.text(part)) {
    const text = rest + piece;
    const cut = Math.max(text.lastIndexOf('<'), 0);
    const whole = text.slice(0, cut);
    rest = text.slice(cut, cut + 256);
    for (let at = whole.indexOf('row>'); at >= 0; at = whole.indexOf('row>', at + 4)) mostRows++;
    hasLooseDates ||= LOOSE_DATE.test(whole);
    if (!whole.includes('mergeCell')) continue;
    for (const [, range = ''] of whole.matchAll(/<[\w:]*mergeCell\s+ref\s*=\s*["']([\w:]+)/g)) {
      const area = parseArea(range);
      if (area.bottom > area.top) merges.push(area);
    }
  }
  return { merges, mostRows, hasLooseDates, isClosed: /^<\/[\w:]*sheet\s*>|^<!--/.test(rest) };
}

class RowListener implements XmlListener {
  readonly rows: RawRow[] = [];
  private row: RawRow = { number: 0, cells: [] };
  private column = -1;
  private cell: Attributes = {};
  private value: string | undefined;
  private inValue = false;
  private hasFormula = false;
  private inline: Content | undefined;
  private inInline = false;
  private readonly collector: TextCollector;

  constructor(
    private readonly context: SheetContext,
    private readonly fillMerged: (row: RawRow) => void,
  ) {
    this.collector = new TextCollector(context.markup);
  }

  open(name: string, attributes: () => Attributes): void {
    if (this.inInline) this.collector.open(name, attributes);
    else if (name === 'c') {
      this.cell = attributes();
      this.column = this.cell.r === undefined ? this.column + 1 : columnIndex(this.cell.r);
      this.value = this.inline = undefined;
      this.hasFormula = false;
    } else if (name === 'v') {
      this.inValue = true;
      this.value = '';
    } else if (name === 'is') this.inInline = true;
    else if (name === 'f') this.hasFormula = true;
    else if (name === 'row') {
      const number = Number(attributes().r ?? this.row.number + 1);
      if (!(number >= 1 && number <= SHEET_LIMITS.rows)) throw asCorrupt(new Error('Bad row'));
      this.row = { number, cells: [], notes: this.context.notes?.get(number) };
      this.column = -1;
    }
  }

  text(text: string): void {
    if (this.inValue) this.value = (this.value ?? '') + text;
    else if (this.inInline) this.collector.text(text);
  }

  close(name: string): void {
    if (name === 'v') this.inValue = false;
    else if (name === 'is') {
      this.inInline = false;
      this.inline = this.collector.take();
    } else if (this.inInline) this.collector.close(name);
    else if (name === 'c') {
      if (this.column < 0 || this.column >= SHEET_LIMITS.columns) {
        throw asCorrupt(new Error('Bad column'));
      }
      const content = this.inline ?? this.content();
      if (content !== null) this.row.cells[this.column] = content;
    } else if (name === 'row') {
      this.fillMerged(this.row);
      if (this.row.cells.length > 0 || this.row.notes) this.rows.push(this.row);
    }
  }

  private content(): RawCell {
    const { value, cell, context } = this;
    if (value === undefined || (value === '' && cell.t !== 'str')) {
      const text = 'a formula with no saved result';
      return this.hasFormula ? { kind: 'error', text } : null;
    }
    if (cell.t === 's') {
      const text = context.strings[Number(value)];
      if (text === undefined) throw asCorrupt(new Error(`There is no shared string ${value}`));
      return text;
    }
    if (cell.t === 'b') return /^\s*(1|true)/i.test(value);
    if (cell.t === 'e') return { kind: 'error', text: `the error ${value}` };
    if (cell.t === 'd') return value.replace(/Z$/, '');
    const number = cell.t === undefined || cell.t === 'n' ? Number(value) : NaN;
    if (!Number.isFinite(number)) return unescapeText(value);
    // A spreadsheet ends a long number with zeros. Other digits come from a program, and are exact.
    if (value.length > 15 && /^-?\d{15,}[1-9]$/.test(value)) return { kind: 'digits', text: value };
    return numberCell(number, context.meanings[Number(cell.s ?? 0)], context.date1904);
  }
}
