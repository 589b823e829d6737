import { isDerived, type Values } from '@orrery/model';
import { cascade, shift, type Area, type Cell, type Design } from '@orrery/model/templates';
import { cellWriter, type Drawing } from './cell-writer.js';
import type { Format, Line, OutCell } from './line.js';

/** Draws the records of one block, horizontally and from column 0. */
export interface Painter {
  readonly header: readonly Line[];
  /** Of a table's rows. */
  readonly formats: Line['formats'];
  paint(lines: Line[], record: Values, parent: Values | undefined): void;
}

export function tablePainter(design: Design, drawing: Drawing): Painter {
  const { definition } = design;
  const cells = drawing.blank ? columnsToFill(design) : design.cells;
  const merges = design.merges.map((merge) => shift(merge, -design.depth, 0));
  const lastOf = ({ column }: Cell): number =>
    merges.find(({ left }) => left === column)?.right ?? column;

  const formats: Format[] = [];
  const columns = cells.map((cell) => {
    const { format, write } = cellWriter(cell, design, drawing);
    const isSpread = cell.path?.relations[0]?.name === (definition.spread ?? '');
    const style = definition.spread
      ? cascade({ verticalAlign: 'top' }, format.style)
      : format.style;
    formats[cell.column] = { ...format, style, wide: lastOf(cell) > cell.column };
    for (let at = cell.column + 1; at <= lastOf(cell); at++) formats[at] = { style };
    return { at: cell.column, last: lastOf(cell), write, isSpread };
  });
  const height = definition.rowHeight;
  const spread = drawing.blank ? undefined : definition.spread;

  const paintSpread = (
    lines: Line[],
    record: Values,
    parent: Values | undefined,
    items: unknown[],
  ): void => {
    const down = columns.filter(({ isSpread }) => !isSpread);
    const across = merges.filter(({ left }) => !down.some(({ at }) => at === left));
    const tall = down.map(({ at, last }) => ({
      top: 0,
      left: at,
      bottom: items.length - 1,
      right: last,
    }));
    for (const [index, item] of items.entries()) {
      const row: OutCell[] = [];
      for (const { at, write, isSpread } of columns) {
        if (index === 0 || isSpread) row[at] = write(record, parent, item);
      }
      lines.push({
        cells: row,
        formats,
        height,
        merges: index === 0 ? [...tall, ...across] : across,
      });
    }
  };

  return {
    header: headerLines(design, cells, lastOf, formats, drawing),
    formats,
    paint(lines, record, parent) {
      const related = spread === undefined ? undefined : record[spread];
      const items: unknown[] | undefined = Array.isArray(related) ? related : undefined;
      if (items && items.length > 1) {
        paintSpread(lines, record, parent, items);
        return;
      }
      const row: OutCell[] = [];
      for (const { at, write } of columns) row[at] = write(record, parent, items?.[0]);
      lines.push({ cells: row, formats, merges, height });
    },
  };
}

/** A table that takes any field needs to show only those that a person can fill in. */
function columnsToFill({ cells, merges, definition }: Design): readonly Cell[] {
  if (!definition.otherColumns || merges.length > 0 || cells.some((cell) => cell.formula))
    return cells;
  const open = cells.filter(
    ({ path }) =>
      !path || path.relations.length > 0 || !(path.field.readonly || isDerived(path.field)),
  );
  return open.length === 0 ? cells : open.map((cell, column) => ({ ...cell, column }));
}

/** Neighbours under one group share its cell, and a column with fewer levels reaches down. */
function headerLines(
  { depth, definition }: Design,
  cells: readonly Cell[],
  lastOf: (cell: Cell) => number,
  rowFormats: readonly Format[],
  { translate, asText }: Drawing,
): Line[] {
  const groupOf = (cell: Cell | undefined, level: number): string | undefined =>
    cell && level < cell.header.length - 1 ? cell.header.slice(0, level + 1).join('\n') : undefined;

  return Array.from({ length: depth }, (_, level): Line => {
    const [row, formats, merges]: [OutCell[], Format[], Area[]] = [[], [], []];
    for (const [index, cell] of cells.entries()) {
      const group = groupOf(cell, level);
      const style = cascade(group ? { align: 'center' } : {}, cell.headerStyle, {
        format: undefined,
      });
      for (let at = cell.column; at <= lastOf(cell); at++) formats[at] = { style };
      const text = cell.header[level];
      if (text === undefined || (group && group === groupOf(cells[index - 1], level))) continue;

      let end = index;
      while (group && group === groupOf(cells[end + 1], level)) end++;
      const [left, right] = [cell.column, lastOf(cells[end] ?? cell)];
      const bottom = group ? 0 : depth - 1 - level;
      if (right > left || bottom > 0) merges.push({ top: 0, left, bottom, right });
      const note = group || asText ? undefined : cell.comment && translate(cell.comment);
      row[left] = note ? { value: translate(text), note } : translate(text);
      const { id, width } = rowFormats[left] ?? {};
      formats[left] = { style, wide: right > left, restarts: id, width: group ? undefined : width };
    }
    return { cells: row, formats, merges, height: definition.headerHeight };
  });
}
