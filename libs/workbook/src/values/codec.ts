import type { Typed } from '@orrery/model';
import type { Content } from '../files/book.js';
import type { DateOrder } from './date-text.js';
import type { ListSyntax } from './lists.js';
import type { DecimalMark } from './number-text.js';
import type { TimeZone } from './time-zone.js';

/** How one column of one file is written. */
export interface Reading {
  readonly zone: TimeZone;
  readonly date1904: boolean;
  /** A text in each language that the module has. */
  readonly spellings: (text: string) => readonly string[];
  readonly labels?: Readonly<Record<string, string>> | undefined;
  /** The orders that the column's dates can have. Without it, any. */
  readonly orders?: readonly DateOrder[] | undefined;
  /** The column's decimal mark, when it is known. */
  readonly mark?: DecimalMark | undefined;
  /** Otherwise the mark of such as 1.234, if the file or the field tells it. */
  readonly markFor?: (digits: string) => DecimalMark | undefined;
}

export interface Writing {
  /** Every value becomes a text, as in a CSV file or a list. */
  readonly asText: boolean;
  readonly zone: TimeZone;
  readonly translate: (text: string) => string;
  readonly labels?: Readonly<Record<string, string>> | undefined;
}

export type Scalar = string | number | boolean;

/** How the values of one field type stand in cells. Neither direction sees a null. */
export interface Codec {
  /** Gives the canonical JSON form. Throws `InvalidValue`. */
  reader(field: Typed, reading: Reading): (cell: Content) => unknown;
  /** An export hook can supply anything, so what does not fit the type is written as text. */
  writer(field: Typed, writing: Writing): (value: unknown) => Scalar;
  /** The number format that a cell has unless its style names one. */
  format?(field: Typed): string | undefined;
  /** What a drop-down offers. */
  choices?(field: Typed, writing: Writing): string[];
  /** What the whole column must settle before one of its texts can be read. */
  readonly convention?: 'number' | 'date';
  readonly list?: ListSyntax;
}
