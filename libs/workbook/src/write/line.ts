import { shift, transpose, type Area, type Style, type TextRun } from '@orrery/model/templates';
import type { Scalar } from '../values/codec.js';

/** In a formula: a cell at this distance, or all that was last written of a block's column. */
export type Reference =
  { readonly down: number; readonly across: number } | { readonly id: string };

/** A cell with more to it than a value. A CSV file gets only the value. */
export interface Adorned {
  readonly value: Scalar | null;
  readonly formula?: readonly (string | Reference)[] | undefined;
  readonly runs?: readonly TextRun[] | undefined;
  readonly link?: string | undefined;
  readonly note?: string | undefined;
}

export type OutCell = Scalar | Adorned | null | undefined;

/** What the cells of one column share. Writers remember what they work out for it, by identity. */
export interface Format {
  readonly style: Style;
  /** Its texts are numbers, whose minus sign is harmless. */
  readonly numeric?: boolean;
  readonly choices?: readonly string[] | undefined;
  readonly width?: number | undefined;
  /** It spans columns or runs over into them, so it has no say in their width. */
  readonly wide?: boolean;
  /** What formulas call its cells, and the name whose cells start afresh here. */
  readonly id?: string | undefined;
  readonly restarts?: string | undefined;
}

/** One row of a sheet. */
export interface Line {
  readonly cells: OutCell[];
  readonly formats: readonly (Format | undefined)[];
  /** Those that start here. Their rows count from this one. */
  readonly merges?: readonly Area[] | undefined;
  readonly height?: number | undefined;
}

export type Lines = AsyncIterable<readonly Line[]>;

export interface OutSheet {
  readonly name: string;
  readonly lines: Lines;
  readonly autoWidth: boolean;
  readonly frozen?: { readonly rows: number; readonly columns: number } | undefined;
  /** Of the rows that a person will add under the last one. */
  readonly further?: { readonly formats: Line['formats']; readonly from: number } | undefined;
}

export const EMPTY_LINE: Line = { cells: [], formats: [] };

export const emptyLines = (count: number): Line[] =>
  Array.from({ length: Math.max(0, count) }, () => EMPTY_LINE);

export const valueOf = (cell: OutCell): Scalar | null =>
  typeof cell === 'object' ? (cell?.value ?? null) : (cell ?? null);

/** Lays `line` over `base`, `left` columns in. */
export function overlay(base: Line, line: Line, left: number): Line {
  if (base === EMPTY_LINE && left === 0) return line;
  const [cells, formats] = [[...base.cells], [...base.formats]];
  line.formats.forEach((format, at) => {
    if (!format) return;
    formats[left + at] = format;
    cells[left + at] = line.cells[at];
  });
  const merges = [...(base.merges ?? []), ...(line.merges ?? []).map((one) => shift(one, 0, left))];
  return { cells, formats, merges, height: line.height ?? base.height };
}

export function transposeLines(lines: readonly Line[]): Line[] {
  const length = lines.reduce((most, { formats }) => Math.max(most, formats.length), 0);
  const merges = lines.flatMap((line, at) =>
    (line.merges ?? []).map((one) => transpose(shift(one, at, 0))),
  );
  return Array.from({ length }, (_, row) => ({
    cells: lines.map(({ cells }) => cells[row]),
    formats: lines.map(({ formats }) => formats[row]),
    merges: merges.filter(({ top }) => top === row).map((one) => shift(one, -row, 0)),
  }));
}
