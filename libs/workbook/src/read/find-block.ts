import { quote } from '@orrery/documents';
import { areaName, cellArea, foldText, shift } from '@orrery/model/templates';
import type { Area, Cell, Design } from '@orrery/model/templates';
import { WorkbookError } from '../workbook.error.js';
import type { Grid } from './grid.js';
import { keyOfCell, type Headers } from './headers.js';
import type { Header } from './section.js';

/** Where to look. Unless it can have been pushed sideways, a block starts in its own column. */
export interface Search {
  readonly grid: Grid;
  readonly window: Area;
  readonly pushed: boolean;
}

export interface FoundTable {
  readonly header: Header;
  readonly frame: Area;
}

const range = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at);

/** The first place that has at least half of a table's headers. */
export function findTable(
  design: Design,
  headers: Headers,
  search: Search,
): FoundTable | undefined {
  const { grid, window, pushed } = search;
  const { depth, area, vertical } = design;
  const isEnough = ({ header }: FoundTable): boolean =>
    header.columns.length * 2 >= design.cells.length;
  const best = (trials: readonly FoundTable[]): FoundTable =>
    trials.reduce((one, other) => (other.header.score > one.header.score ? other : one));

  const across = (bottom: number): FoundTable => {
    const top = Math.max(window.top, bottom - depth + 1);
    const levels = range(top, bottom).map((row) => grid.rows[row]?.cells ?? []);
    const header = headers.match(levels, window.left, window.right);
    if (!pushed) return { header, frame: { ...window, top, bottom } };
    const [left = 0, right = 0] = [header.columns[0]?.index, header.columns.at(-1)?.index];
    return { header: headers.match(levels, left, right), frame: { top, bottom, left, right } };
  };
  const down = (top: number, left: number, right: number): FoundTable => {
    const bottom = top + area.bottom - area.top;
    const levels = range(left, right).map((column) => grid.column(column, top, bottom).cells);
    return { header: headers.match(levels), frame: { top, left, bottom, right } };
  };

  for (let row = window.top; row <= Math.min(window.bottom, grid.rows.length - 1); row++) {
    const cells = grid.rows[row]?.cells ?? [];
    const columns =
      vertical && !pushed
        ? [area.left]
        : range(window.left, Math.min(window.right, cells.length - 1));
    const starts = columns.filter((column) => headers.knows(cells[column]));
    for (const start of vertical ? starts : starts.slice(0, 1)) {
      const trials = range(0, depth - 1).map((more) =>
        vertical ? down(row, start, start + more) : across(row + more),
      );
      if (isEnough(best(trials))) return best(trials);
    }
  }
  return undefined;
}

/** Where a form's cell stands, from its corner. */
export const offsetOf = ({ vertical }: Design, { row, column }: Cell): [number, number] =>
  vertical ? [column, row] : [row, column];

/** Every copy of a form: each place where its texts stand as they were drawn. */
export function findForms(
  design: Design,
  spellings: (text: string) => string[],
  { grid, window, pushed }: Search,
): Area[] {
  const { area } = design;
  const labels = design.cells.flatMap((cell) => {
    const { text = '' } = cell;
    const keys = spellings(text).map(foldText);
    return foldText(text) === '' ? [] : [{ text, keys, offset: offsetOf(design, cell) }];
  });
  const roams = pushed || design.vertical;
  const found: Area[] = [];
  let nearMiss: WorkbookError | undefined;

  for (let top = window.top; top <= Math.min(window.bottom, grid.rows.length - 1); top++) {
    const before = found.length;
    const width = grid.rows[top + (labels[0]?.offset[0] ?? 0)]?.cells.length ?? 0;
    for (const left of roams ? range(window.left, width - 1) : [area.left]) {
      const absent = labels.filter(
        ({ keys, offset }) => !keys.includes(keyOfCell(grid.at(top + offset[0], left + offset[1]))),
      );
      const [first] = absent;
      if (!first) found.push(shift(area, top - area.top, left - area.left));
      // A form with a row put in would otherwise be read from the wrong cells, or not at all.
      else if (absent.length * 2 < labels.length) {
        const at = cellArea(top + first.offset[0], left + first.offset[1]);
        const message = `The form in row ${top + 1} should have ${quote(first.text)} in ${areaName(at)}. Keep its cells as the template has them`;
        nearMiss ??= new WorkbookError('missing_header', message, { row: at.top + 1 });
      }
    }
    if (found.length > before) top += area.bottom - area.top;
  }
  if (nearMiss) throw nearMiss;
  return found;
}
