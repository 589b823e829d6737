import { Refusal, within, type Place } from '../resolve/resolution.js';
import { areaName, cellArea, contains, enclose, overlaps, parseArea, shift } from './area.js';
import type { Area } from './area.js';
import { compileCell, type CellScope } from './compile-cell.js';
import type { BlockDefinition, CellDefinition } from './definition.js';
import { cascade, type Style } from './style.js';
import type { Cell } from './template.js';

/** A block's contents, counted from its corner and not yet transposed. */
export interface Drawing {
  readonly cells: readonly Cell[];
  readonly merges: readonly Area[];
  readonly depth: number;
  readonly extent: Area;
}

const HEADER_STYLE: Style = {
  font: { bold: true },
  fill: '#E7ECF3',
  verticalAlign: 'center',
  border: { all: 'thin', color: '#B8C2D0' },
};

const CORNER = cellArea(0, 0);

export function drawTable(
  scope: CellScope,
  place: Place,
  definition: BlockDefinition,
  corner: Area,
): Drawing {
  const { columns = [], headerStyle, rowStyle } = definition;
  const depth = Math.max(...columns.map(({ header }) => [header].flat().length));
  const merges = localMerges(place, definition.merges, corner);
  const stray = merges.findIndex(({ top, bottom }) => top !== depth || bottom !== depth);
  if (stray >= 0) {
    const message = `A table's merges lie in the row under its header, which is row ${corner.top + depth + 1}. Equal headers merge by themselves`;
    throw new Refusal(within(place, 'merges', stray), message);
  }

  const rowScope = { ...scope, style: cascade(scope.style, rowStyle) };
  let next = 0;
  const cells = columns.flatMap((given, index) => {
    const column = next;
    next = (merges.find(({ left }) => left === column)?.right ?? column) + 1;
    const cell = scope.resolution.attempt(() => ({
      ...compileCell(rowScope, within(place, 'columns', index), given, { row: depth, column }),
      headerStyle: cascade(HEADER_STYLE, scope.style, headerStyle, given.headerStyle),
    }));
    return cell ?? [];
  });
  return { cells, merges, depth, extent: enclose([CORNER, cellArea(depth, next - 1), ...merges]) };
}

export function drawCells(
  scope: CellScope,
  place: Place,
  definition: { cells?: readonly CellDefinition[]; merges?: readonly string[] },
  corner: Area,
): Drawing {
  const merges = localMerges(place, definition.merges, corner);
  const taken = new Set<string>();
  const cells = (definition.cells ?? []).flatMap((given, index) => {
    const at = within(place, 'cells', index);
    const cell = scope.resolution.attempt(() => {
      const area = localArea(within(at, 'at'), given.at, corner);
      const merge = merges.find((one) => contains(one, area)) ?? area;
      if (taken.has(given.at) || merge.top !== area.top || merge.left !== area.left) {
        throw new Refusal(within(at, 'at'), `${given.at} is taken, by another cell or a merge`);
      }
      taken.add(given.at);
      return compileCell(scope, at, given, { row: area.top, column: area.left });
    });
    return cell ?? [];
  });
  const areas = cells.map(({ row, column }) => cellArea(row, column));
  return { cells, merges, depth: 0, extent: enclose([CORNER, ...areas, ...merges]) };
}

function localArea(place: Place, range: string, corner: Area): Area {
  const area = shift(parseArea(range), -corner.top, -corner.left);
  if (area.top >= 0 && area.left >= 0) return area;
  throw new Refusal(place, `${range} lies before the block, which starts at ${areaName(corner)}`);
}

function localMerges(place: Place, ranges: readonly string[] = [], corner: Area): Area[] {
  const merges: Area[] = [];
  for (const [index, range] of ranges.entries()) {
    const at = within(place, 'merges', index);
    const area = localArea(at, range, corner);
    if (!areaName(area).includes(':')) throw new Refusal(at, 'A merge needs at least two cells');
    if (merges.some((other) => overlaps(area, other))) {
      throw new Refusal(at, `${range} overlaps another merge`);
    }
    merges.push(area);
  }
  return merges;
}
