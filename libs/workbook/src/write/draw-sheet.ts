import type { Values } from '@orrery/model';
import { cellArea, SHEET_LIMITS } from '@orrery/model/templates';
import type { Area, Band, Design, Sheet, Unit } from '@orrery/model/templates';
import { WorkbookError } from '../workbook.error.js';
import type { Drawing } from './cell-writer.js';
import { formPainter } from './draw-form.js';
import { tablePainter, type Painter } from './draw-table.js';
import { EMPTY_LINE, emptyLines, overlay, transposeLines } from './line.js';
import type { Line, Lines, OutSheet } from './line.js';
import type { RecordSource } from './record-source.js';

/** The record of a form, while the blocks that repeat with it are drawn. */
interface Owner {
  readonly design: Design;
  readonly record: Values;
}

/** Lays out a sheet from top to bottom. Only vertical blocks, and blocks side by side, are held in memory. */
export class SheetDrawer {
  private readonly painters = new Map<Design, Painter>();

  constructor(
    private readonly sheet: Sheet,
    private readonly source: RecordSource,
    private readonly drawing: Drawing,
  ) {}

  draw(name: string): OutSheet {
    const { designs, autoWidth } = this.sheet;
    const pinned = designs.find(({ definition }) => definition.freeze);
    const frozen = pinned && {
      rows: pinned.vertical ? 0 : pinned.area.top + pinned.depth,
      columns: pinned.vertical ? pinned.area.left + pinned.depth : 0,
    };
    return { name, autoWidth, frozen, further: this.further(), lines: this.lines() };
  }

  private further(): OutSheet['further'] {
    const [design, other] = this.sheet.designs;
    if (!this.drawing.blank || other || design?.kind !== 'table' || design.vertical)
      return undefined;
    const row = { cells: [], formats: this.painterOf(design).formats };
    const { formats } = overlay(EMPTY_LINE, row, design.area.left);
    return { formats, from: design.area.top + design.depth };
  }

  private async *lines(): Lines {
    const fixed: Line[] = [];
    formPainter(this.sheet, undefined, this.drawing).paint(fixed, {}, undefined);
    for await (const lines of this.bands(this.sheet.bands, cellArea(0, 0))) {
      const under = fixed.splice(0, lines.length);
      yield under.length === 0
        ? lines
        : lines.map((line, at) => overlay(under[at] ?? EMPTY_LINE, line, 0));
    }
    yield fixed;
  }

  private async *bands(bands: readonly Band[], origin: Area, owner?: Owner): Lines {
    let next = origin.top;
    for (const band of bands) {
      yield emptyLines(band.area.top - next);
      next = band.area.bottom + 1;
      const [unit, neighbour] = band.units;
      if (!unit || neighbour) {
        yield await this.sideBySide(band, origin, owner);
        continue;
      }
      const left = unit.area.left - origin.left;
      for await (const lines of this.unit(unit, owner)) {
        yield left === 0 ? lines : lines.map((line) => overlay(EMPTY_LINE, line, left));
      }
    }
  }

  private async sideBySide(band: Band, origin: Area, owner?: Owner): Promise<Line[]> {
    const all: (Line | undefined)[] = [];
    let pushed = 0;
    for (const unit of band.units) {
      const { top, left, right } = unit.area;
      let [row, width] = [top - band.area.top, 0];
      for await (const lines of this.unit(unit, owner)) {
        for (const line of lines) {
          all[row] = overlay(all[row] ?? EMPTY_LINE, line, left - origin.left + pushed);
          width = Math.max(width, line.formats.length);
          row++;
        }
      }
      pushed += Math.max(0, width - (right - left + 1));
    }
    return Array.from(all, (line) => line ?? EMPTY_LINE);
  }

  private async *unit(unit: Unit, owner?: Owner): Lines {
    const lines = this.repeat(unit, owner);
    if (!unit.design.vertical) {
      yield* lines;
      return;
    }
    const held: Line[] = [];
    for await (const batch of lines) {
      if (held.length + batch.length > SHEET_LIMITS.columns - unit.area.left) {
        const message = `A vertical block ends at column ${SHEET_LIMITS.columns}, and these records need more. Narrow the filter`;
        throw new WorkbookError('too_many_rows', message);
      }
      held.push(...batch);
    }
    yield transposeLines(held);
  }

  private async *repeat({ design, bands, area }: Unit, owner?: Owner): Lines {
    const painter = this.painterOf(design);
    const isForm = design.kind === 'form';
    const batches =
      design === owner?.design ? [{ records: [owner.record] }] : this.source(design, owner?.record);
    let lines = [...painter.header];
    let count = 0;

    for await (const { records, parent } of batches) {
      for (const record of records) {
        if (isForm && count > 0) lines.push(EMPTY_LINE);
        count++;
        if (!bands) painter.paint(lines, record, parent);
        else
          for await (const inner of this.bands(bands, area, { design, record }))
            for (const line of inner) lines.push(line);
        if (lines.length >= 500) {
          yield lines;
          lines = [];
        }
      }
    }
    // With no record, a form still shows its texts.
    if (isForm && count === 0 && !bands) painter.paint(lines, {}, undefined);
    yield lines;
    if (count === 0 && bands) yield* this.bands(bands, area, { design, record: {} });
  }

  private painterOf(design: Design): Painter {
    const painter =
      this.painters.get(design) ??
      (design.kind === 'table'
        ? tablePainter(design, this.drawing)
        : formPainter(design, design, this.drawing));
    this.painters.set(design, painter);
    return painter;
  }
}
