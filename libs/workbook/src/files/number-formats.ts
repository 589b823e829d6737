import type { Content } from './book.js';

export const DAY = 86_400_000;
/** The serial number of 1 January 1970, in the 1900 date system. */
export const SERIAL_OF_1970 = 25_569;
const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_466;

/** What a number format says about the meaning of its numbers. */
export type Meaning = 'date' | { readonly width: number } | undefined;

export function meaningOfBuiltIn(id: number): Meaning {
  const ranges = [
    [14, 22],
    [27, 36],
    [45, 47],
    [50, 58],
    [71, 81],
  ] as const;
  return ranges.some(([first, last]) => id >= first && id <= last) ? 'date' : undefined;
}

export function meaningOf(format: string): Meaning {
  if (/^0{2,30}$/.test(format)) return { width: format.length };
  const codes = format.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
  return /[dmyhs]/i.test(codes) ? 'date' : undefined;
}

export function numberCell(value: number, meaning: Meaning, date1904: boolean): Content {
  if (meaning === undefined || value < 0) return value;
  if (meaning === 'date') return value < LAST_SERIAL ? dateCell(value, date1904) : value;
  if (!Number.isSafeInteger(value)) return value;
  return { kind: 'digits', text: String(value).padStart(meaning.width, '0') };
}

export function dateCell(serial: number, date1904: boolean): Content {
  // The 1900 system counts a 29 February 1900, which there never was.
  const days = date1904 ? serial + DAYS_FROM_1900_TO_1904 : serial < 60 ? serial + 1 : serial;
  return { kind: 'date', wall: Math.round((days - SERIAL_OF_1970) * DAY), timeOnly: serial < 1 };
}
