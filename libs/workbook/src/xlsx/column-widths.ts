import { meaningOf } from '../files/number-formats.js';
import { valueOf, type Format, type Line, type OutCell } from '../write/line.js';

const [NARROWEST, WIDEST, PADDING] = [10, 60, 2];

/** By column. A width that the template gives wins over what the cells need. */
export function columnWidths(lines: readonly Line[], automatic: boolean): (number | undefined)[] {
  const given: (number | undefined)[] = [];
  const needed: (number | undefined)[] = [];
  for (const { cells, formats } of lines) {
    formats.forEach((format, at) => {
      if (format?.width) given[at] = Math.max(given[at] ?? 0, format.width);
      if (!format || format.wide || !automatic) return;
      const width = Math.min(WIDEST, Math.ceil(lengthOf(cells[at], format)) + PADDING);
      needed[at] = Math.max(needed[at] ?? NARROWEST, width);
    });
  }
  const length = Math.max(given.length, needed.length);
  return Array.from({ length }, (_, at) => given[at] ?? needed[at]);
}

/** In widths of a digit. */
function lengthOf(cell: OutCell, { style: { format = '', font }, choices = [] }: Format): number {
  const value = valueOf(cell);
  const scale = ((font?.size ?? 11) / 11) * (font?.bold ? 1.15 : 1.05);
  if (typeof value !== 'string' && meaningOf(format) === 'date') return format.length * scale;
  // A number that does not fit shows as ####, and later rows may hold larger ones.
  if (typeof value === 'number') {
    const digits = format
      ? Math.trunc(value).toFixed().length * 1.34 + format.length / 2
      : String(value).length;
    return (digits + 1) * scale;
  }
  const texts = [
    ...String(value ?? '')
      .slice(0, 1000)
      .split('\n'),
    ...choices.slice(0, 100),
  ];
  return (
    Math.max(...texts.map((text) => text.replace(/[\u1100-\ud7ff\uff00-\uff60]/g, '00').length)) *
    scale
  );
}
