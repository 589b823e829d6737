export type FileFormat = 'xlsx' | 'xls' | 'csv';

/** A cell that is not blank, as its file has it. Only the field that it is meant for gives it a type. */
export type Content =
  | string
  | number
  | boolean
  /** `wall` is the clock's reading in milliseconds from 1970, in no zone. */
  | { readonly kind: 'date'; readonly wall: number; readonly timeOnly: boolean }
  /** A number whose digits say more than its value: it is padded with zeros, or very long. */
  | { readonly kind: 'digits'; readonly text: string }
  | { readonly kind: 'rich'; readonly text: string; readonly html: string }
  | { readonly kind: 'error'; readonly text: string };

export type RawCell = Content | null | undefined;

export interface RawRow {
  /** From 1, as a spreadsheet shows it. */
  readonly number: number;
  readonly cells: RawCell[];
  /** The columns that only repeat a merged cell from above. */
  covered?: number[];
  notes?: ReadonlyMap<number, string> | undefined;
}

export interface Chunk {
  readonly rows: readonly RawRow[];
  /** How much of the sheet has been read, from 0 to 1. */
  readonly progress: number;
}

export interface RawSheet {
  /** It has at most this many rows. */
  readonly mostRows: number;
  /** It may turn out to be malformed, so read it to its end before trusting any row. */
  readonly suspect?: boolean;
  /** Some text in it may be a date such as 01/02/2026. False spares a search for one. */
  readonly hasLooseDates: boolean;
  /** Starts at the top each time. Blank rows may be missing. */
  chunks(): AsyncIterable<Chunk> | Iterable<Chunk>;
}

/** A file of any format, as sheets of cells. */
export interface Book {
  readonly format: FileFormat;
  readonly sheets: readonly { readonly name: string; readonly hidden: boolean }[];
  readonly date1904: boolean;
  /** Of a CSV file. */
  readonly delimiter?: string;
  /** What the reader concluded and the user should know. */
  readonly remark?: string | undefined;
  sheet(index: number): Promise<RawSheet>;
  close(): void;
}

export interface BookOptions {
  readonly encoding?: string | undefined;
  /** Whether a text is one of the headers that are expected. It settles a CSV file's delimiter. */
  readonly knows?: (text: string) => boolean;
  /** Keep the fonts of rich text. */
  readonly markup?: boolean;
  readonly notes?: boolean;
}

export const LOOSE_DATE = /\D\d\d?[/.-]\d\d?[/.-]\d\d/;

export function isBlank(cell: RawCell): boolean {
  if (typeof cell !== 'string') return cell === null || cell === undefined;
  const first = cell.charCodeAt(0);
  return !(first > 32 && first < 127) && cell.trim() === '';
}

/** A cell as a person would read it out. */
export function textOf(cell: RawCell): string {
  if (typeof cell === 'string') return cell;
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  // A spreadsheet shows 15 digits, so 0.1 + 0.2 is 0.3 there.
  if (typeof cell === 'number') {
    const text = String(cell);
    return text.length <= 15 || Number.isInteger(cell)
      ? text
      : String(Number(cell.toPrecision(15)));
  }
  if (cell.kind !== 'date') return cell.text;
  const [day = '', clock = ''] = new Date(cell.wall).toISOString().split(/T|(?:\.000)?Z/);
  if (cell.timeOnly) return clock;
  return clock === '00:00:00' ? day : `${day} ${clock}`;
}
