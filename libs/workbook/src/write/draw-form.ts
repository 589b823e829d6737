import { shift, type Area, type Cell, type Design } from '@orrery/model/templates';
import { cellWriter, type Drawing } from './cell-writer.js';
import type { Painter } from './draw-table.js';
import type { Format, OutCell } from './line.js';

/** Also draws the cells of a sheet itself, which belong to no block. */
export function formPainter(
  { cells, merges }: { readonly cells: readonly Cell[]; readonly merges: readonly Area[] },
  design: Design | undefined,
  drawing: Drawing,
): Painter {
  const size = design && shift(design.area, -design.area.top, -design.area.left);
  const drawn = [...cells.map(({ row }) => row), ...merges.map(({ bottom }) => bottom)];
  const last = size ? (design.vertical ? size.right : size.bottom) : Math.max(-1, ...drawn);

  const styled = merges.map((merge) => {
    const first = cells.find(({ row, column }) => row === merge.top && column === merge.left);
    return { ...merge, style: first?.style ?? {} };
  });

  const rows = Array.from({ length: last + 1 }, (_, row) => {
    const formats: Format[] = [];
    const own = cells.filter((cell) => cell.row === row);
    for (const { top, left, bottom, right, style } of styled) {
      if (row < top || row > bottom) continue;

      for (let at = left; at <= right; at++) formats[at] = { style };
    }
    const writers = own.map((cell) => {
      const { format, write } = cellWriter(cell, design, drawing);
      const isMerged = merges.some(
        ({ top, left, right }) => top === row && left === cell.column && right > left,
      );
      const isTitle = cell.text !== undefined && own.length === 1;
      // A date stands next to its label, as a text does. A number may end a column of them.
      const style =
        cell.path && !format.numeric ? { align: 'left' as const, ...format.style } : format.style;
      formats[cell.column] = { ...format, style, wide: isMerged || isTitle, restarts: format.id };
      return { at: cell.column, write };
    });
    return {
      formats,
      writers,
      merges: merges.filter(({ top }) => top === row).map((merge) => shift(merge, -row, 0)),
      height: own.find(({ height }) => height)?.height,
    };
  });

  return {
    header: [],
    formats: [],
    paint(lines, record, parent) {
      for (const { writers, ...line } of rows) {
        const row: OutCell[] = [];
        for (const { at, write } of writers) row[at] = write(record, parent);
        lines.push({ ...line, cells: row });
      }
    },
  };
}
