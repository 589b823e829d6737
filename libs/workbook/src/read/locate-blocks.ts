import { quote } from '@orrery/documents';
import { overlaps, showsRecords } from '@orrery/model/templates';
import type { Area, Band, Design, Sheet, Unit } from '@orrery/model/templates';
import type { RawRow } from '../files/book.js';
import { WorkbookError } from '../workbook.error.js';
import { findForms, findTable, offsetOf, type Search } from './find-block.js';
import { heldRows, type Grid } from './grid.js';
import type { Headers } from './headers.js';
import type { Header, Section } from './section.js';

export interface Vocabulary {
  readonly headersOf: (design: Design) => Headers;
  readonly spellings: (text: string) => string[];
}

const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: Infinity, right: Infinity };

/** Finds the blocks of a sheet by their headers and texts, wherever growth has moved them. */
export class BlockLocator {
  /** A table's rows are filled in last, since it ends where the next block starts. */
  private readonly found: { section: Section; rows: RawRow[] }[] = [];

  constructor(
    private readonly grid: Grid,
    private readonly sheet: Section['sheet'],
    private readonly vocabulary: Vocabulary,
  ) {}

  locate({ bands }: Sheet): Section[] {
    this.placeBands(bands, WHOLE_SHEET, false);
    const frames = this.found.map(({ section }) => section.frame).sort((a, b) => a.top - b.top);
    const positions = new Map(frames.map((frame, at) => [frame, at]));
    for (const { section, rows } of this.found) {
      if (section.design.kind === 'form') continue;
      if (section.design.vertical) this.fillAcross(section.frame, frames, rows);
      else this.fillDown(section.frame, frames, positions.get(section.frame) ?? 0, rows);
    }
    return this.found.map(({ section, rows }) => Object.assign(section, { rows: heldRows(rows) }));
  }

  /** Gives the last row that is known to be taken. */
  private placeBands(
    bands: readonly Band[],
    room: Area,
    isPushed: boolean,
    owner?: Section,
  ): number {
    let top = room.top;
    let followsTable = false;
    for (const { units } of bands) {
      let [bottom, left, pushed] = [top - 1, room.left, isPushed];
      for (const [index, unit] of units.entries()) {
        const { design, area } = unit;
        if (index > 0 && !pushed) left = area.left;
        const next = pushed || design.vertical ? undefined : units[index + 1];
        const window = { ...room, top, left, right: next ? next.area.left - 1 : room.right };
        const search = { grid: this.grid, window, pushed };
        const frames =
          design === owner?.design ? [owner.frame] : this.place(unit, search, followsTable, owner);
        for (const frame of frames) bottom = Math.max(bottom, frame.bottom);
        left = Math.min(frames.at(-1)?.right ?? left - 1, this.grid.width) + 1;
        pushed ||= design.vertical;
      }
      followsTable ||= units.some(({ design, bands: inner }) => design.kind === 'table' || inner);
      top = bottom + 1;
    }
    return top - 1;
  }

  private place(unit: Unit, search: Search, followsTable: boolean, owner?: Section): Area[] {
    const { design, bands } = unit;
    if (design.kind === 'table') {
      const table = findTable(design, this.vocabulary.headersOf(design), search);
      if (!table) throw this.missing(design, search);
      this.add(design, table.header, table.frame, owner);
      return [table.frame];
    }

    const copies = findForms(design, this.vocabulary.spellings, search);
    const isOptional = design.relation !== undefined || (!showsRecords(design) && !bands);
    if (copies.length === 0 && !isOptional) throw this.missing(design, search);
    const repeats = design.parent ? design.relation : showsRecords(design) || bands;
    // A row of the table above may read like a footer, but the footer comes last.
    const frames = repeats ? copies : followsTable ? copies.slice(-1) : copies.slice(0, 1);
    return frames.map((frame, index) => {
      const section = this.addForm(design, frame, owner);
      if (!bands) return frame;
      const end = (frames[index + 1]?.top ?? Infinity) - 1;
      const room = { ...search.window, top: frame.top, bottom: end };
      return { ...frame, bottom: this.placeBands(bands, room, search.pushed, section) };
    });
  }

  private addForm(design: Design, frame: Area, owner: Section | undefined): Section {
    const offsets = design.cells.map((cell) => offsetOf(design, cell));
    const columns = design.cells.flatMap((target, index) =>
      target.path
        ? [{ index, header: target.header.join(' '), target, below: offsets[index]?.[0] }]
        : [],
    );
    const places = offsets.map(
      ([down, across]) => [frame.top + down, frame.left + across] as const,
    );
    const row = this.grid.gather((design.vertical ? frame.left : frame.top) + 1, places);
    return this.add(design, { columns, unknown: [], score: 0 }, frame, owner, [row]);
  }

  private add(
    design: Design,
    found: Header,
    frame: Area,
    owner: Section | undefined,
    rows: RawRow[] = [],
  ): Section {
    const { sheet, grid } = this;
    const reasons =
      grid.reasons === undefined ? undefined : { index: grid.width, text: grid.reasons };
    const header = { ...found, reasons };
    const section = {
      design,
      sheet,
      header,
      frame,
      rows: heldRows([]),
      streamed: false,
      nested: [],
    };
    owner?.nested.push(section);
    this.found.push({ section, rows });
    return section;
  }

  private fillDown(frame: Area, frames: readonly Area[], position: number, rows: RawRow[]): void {
    const under = { ...frame, top: frame.bottom + 1, bottom: Infinity };
    let next = position + 1;
    while (next < frames.length && !overlaps(under, frames[next] ?? under)) next++;
    for (const row of this.grid.rows.slice(under.top, frames[next]?.top)) if (row) rows.push(row);
  }

  private fillAcross(frame: Area, frames: readonly Area[], rows: RawRow[]): void {
    const beside = { ...frame, left: frame.right + 1, right: Infinity };
    const end = frames.reduce(
      (least, other) => (overlaps(beside, other) ? Math.min(least, other.left) : least),
      this.grid.width,
    );
    for (let column = beside.left; column < end; column++) {
      rows.push(this.grid.column(column, frame.top, frame.bottom));
    }
  }

  private missing(design: Design, { window }: Search): WorkbookError {
    const isTable = design.kind === 'table';
    const texts = design.cells.flatMap(
      ({ text, header }) => (isTable ? header.at(-1) : text) ?? [],
    );
    const where = this.sheet.name ? ` of the sheet ${quote(this.sheet.name)}` : '';
    const message = `There is no ${design.kind} with ${texts.slice(0, 6).map(quote).join(', ')} from row ${window.top + 1}${where} on. Start from the blank template`;
    return new WorkbookError('missing_header', message, { row: window.top + 1 });
  }
}
