/** A rectangle of cells. Rows and columns count from 0, and both ends belong to it. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** What a spreadsheet can hold. */
export const SHEET_LIMITS = { rows: 1_048_576, columns: 16_384, text: 32_767 } as const;

/** 0 gives `A`, and 26 `AA`. */
export function columnName(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}

/** The column of an address such as `AB12`, or -1 when it starts with no letter. */
export function columnIndex(address: string): number {
  let number = 0;
  for (let at = 0; at < address.length; at++) {
    const letter = (address.charCodeAt(at) | 32) - 96;
    if (letter < 1 || letter > 26) break;
    number = number * 26 + letter;
  }
  return number - 1;
}

export const cellArea = (top: number, left: number): Area => ({
  top,
  left,
  bottom: top,
  right: left,
});

/** Reads `B2` or `B2:D5`. */
export function parseArea(range: string): Area {
  const corners = range.split(':', 2);
  return enclose(corners.map((at) => cellArea(Number(/\d+/.exec(at)?.[0]) - 1, columnIndex(at))));
}

export function areaName({ top, left, bottom, right }: Area): string {
  const first = `${columnName(left)}${top + 1}`;
  return top === bottom && left === right ? first : `${first}:${columnName(right)}${bottom + 1}`;
}

export function enclose(areas: readonly Area[]): Area {
  return areas.reduce((all, area) => ({
    top: Math.min(all.top, area.top),
    left: Math.min(all.left, area.left),
    bottom: Math.max(all.bottom, area.bottom),
    right: Math.max(all.right, area.right),
  }));
}

export const overlaps = (one: Area, other: Area): boolean =>
  one.top <= other.bottom &&
  other.top <= one.bottom &&
  one.left <= other.right &&
  other.left <= one.right;

export const contains = (outer: Area, inner: Area): boolean =>
  inner.top >= outer.top &&
  inner.bottom <= outer.bottom &&
  inner.left >= outer.left &&
  inner.right <= outer.right;

export const shift = (area: Area, down: number, across: number): Area => ({
  top: area.top + down,
  left: area.left + across,
  bottom: area.bottom + down,
  right: area.right + across,
});

export const transpose = ({ top, left, bottom, right }: Area): Area => ({
  top: left,
  left: top,
  bottom: right,
  right: bottom,
});
