import { quote } from '@orrery/documents';
import { typeOf, type Field } from '@orrery/model';
import type { RawSheet } from '../files/book.js';
import type { Reading } from '../values/codec.js';
import { onlyDay, ordersOf, splitDate, type DateOrder } from '../values/date-text.js';
import { ambiguousNumber } from '../values/number-codecs.js';
import { markOf, splitNumber, type DecimalMark } from '../values/number-text.js';
import { ambiguousDate } from '../values/time-codecs.js';
import { WorkbookError } from '../workbook.error.js';
import type { Column } from './section.js';

/** What is known of a file apart from the column itself. */
export interface Hints {
  readonly order?: DateOrder | undefined;
  readonly mark?: DecimalMark | undefined;
  /** Commas part the cells, so they are unlikely to part decimals. */
  readonly commaFile: boolean;
}

/** Gathers what the texts of one column say about how it is written. */
export interface Tally {
  see(text: string, row: number): void;
  /** Whether later rows can still raise a doubt, or lay one to rest. */
  wantsMore(sheet: RawSheet): boolean;
  /** Throws `WorkbookError` when the column can be read in two ways. */
  settle(hints: Hints): Pick<Reading, 'orders' | 'mark' | 'markFor'>;
}

function doubt(
  code: 'ambiguous_date' | 'ambiguous_number',
  column: Column,
  row: number,
  reason: string,
): WorkbookError {
  const message = `In the column ${quote(column.header)}, row ${row}: ${reason}`;
  return new WorkbookError(code, message, { row, field: column.target.name });
}

export class DateTally implements Tally {
  /** How many dates are real days in each order. */
  private readonly votes = { dmy: 0, mdy: 0, ymd: 0 };
  private dates = 0;
  /** One text for each set of orders between which it cannot decide. */
  private readonly unclear = new Map<string, { text: string; row: number }>();

  constructor(private readonly column: Column) {}

  /** The orders that fit every date, or else the most. */
  get orders(): DateOrder[] {
    const most = Math.max(...Object.values(this.votes));
    return (['dmy', 'mdy', 'ymd'] as const).filter((order) => this.votes[order] === most);
  }

  wantsMore({ hasLooseDates }: RawSheet): boolean {
    const { orders } = this;
    return (hasLooseDates && orders.length > 1) || this.firstUnclear(orders) !== undefined;
  }

  see(text: string, row: number): void {
    const date = /^\d{4}-/.test(text) ? undefined : splitDate(text);
    const orders = date ? ordersOf(date) : [];
    if (!date || orders.length === 0) return;
    this.dates++;
    for (const order of orders) this.votes[order]++;
    const { dmy, mdy, ymd } = date.days;
    const kind = [...orders, dmy === mdy, dmy === ymd, mdy === ymd].join();
    if (!onlyDay(date) && !this.unclear.has(kind)) this.unclear.set(kind, { text, row });
  }

  settle({ order }: Hints): Pick<Reading, 'orders'> {
    const fitting = this.orders;
    const orders = order && fitting.includes(order) ? [order] : fitting;
    // Where dates contradict each other, a majority does not say what the unclear ones mean.
    const isMixed = Math.max(...Object.values(this.votes)) < this.dates;
    const unclear = this.firstUnclear(isMixed && !order ? ['dmy', 'mdy'] : orders);
    if (!unclear) return { orders };
    throw doubt('ambiguous_date', this.column, unclear.row, ambiguousDate(unclear.text));
  }

  private firstUnclear(orders: DateOrder[]): { text: string; row: number } | undefined {
    return [...this.unclear.values()].find(({ text }) => {
      const date = splitDate(text);
      return date && orders.some((order) => date.days[order]) && !onlyDay(date, orders);
    });
  }
}

export class NumberTally implements Tally {
  private readonly votes = { '.': 0, ',': 0 };
  private texts = 0;
  private readonly unclear = new Map<string, { text: string; digits: string; row: number }>();

  constructor(
    private readonly column: Column,
    private readonly field: Field,
    private readonly isCsv: boolean,
  ) {}

  get mark(): DecimalMark | undefined {
    const { '.': points, ',': commas } = this.votes;
    return points + commas === 0 ? undefined : points >= commas ? '.' : ',';
  }

  /** In a workbook, a column that has begun with numbers is not searched for a text among them. */
  wantsMore(): boolean {
    const mayHaveDecimals =
      typeOf(this.field).family !== 'integer' && (this.isCsv || this.texts > 0);
    return this.mark === undefined && (this.unclear.size > 0 || mayHaveDecimals);
  }

  see(text: string, row: number): void {
    this.texts++;
    const number = /[.,，．]/.test(text) ? splitNumber(text) : undefined;
    const mark = number && markOf(number);
    if (!number || !mark) return;
    const { digits } = number;
    const kind = `${digits.at(-4) ?? ''}${String(digits.endsWith('0'))}`;
    if (mark !== 'either') this.votes[mark]++;
    else if (!this.unclear.has(kind)) this.unclear.set(kind, { text, digits, row });
  }

  settle(hints: Hints): Pick<Reading, 'mark' | 'markFor'> {
    const isMixed = this.votes['.'] > 0 && this.votes[','] > 0;
    const markFor = (digits: string): DecimalMark | undefined => this.markFor(digits, hints);
    const unclear = [...this.unclear.values()].find(
      ({ digits }) => isMixed || !(this.mark ?? markFor(digits)),
    );
    if (!unclear) return { mark: this.mark, markFor };
    throw doubt('ambiguous_number', this.column, unclear.row, ambiguousNumber(unclear.text));
  }

  /** For such as 1.234 or 1,234, in a column that shows no mark of its own. */
  private markFor(digits: string, { mark, commaFile }: Hints): DecimalMark | undefined {
    if (mark) return mark;
    const isWhole = typeOf(this.field).family === 'integer';
    const fitsDecimals = !isWhole && (this.field.scale ?? Infinity) >= 3;
    const hasPoint = digits.includes('.');
    if (!commaFile) return isWhole ? (hasPoint ? ',' : '.') : undefined;
    // A field with fewer decimals refuses 1.234 aloud, but would quietly take 1.230 for 1.23.
    if (hasPoint) return fitsDecimals || !digits.endsWith('0') ? '.' : undefined;
    return fitsDecimals ? undefined : '.';
  }
}
