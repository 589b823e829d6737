import { quote } from '@orrery/documents';
import { DAY } from '../files/number-formats.js';
import { WorkbookError } from '../workbook.error.js';

/** Converts between instants and what a zone's clocks show. Both count milliseconds from 1970. */
export class TimeZone {
  readonly isUtc: boolean;
  private readonly format: Intl.DateTimeFormat;
  /** Asking `Intl` takes microseconds, and most days have one offset. */
  private readonly atMidnight = new Map<number, number>();

  constructor(readonly name = 'UTC') {
    try {
      this.format = new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' });
    } catch {
      const message = `There is no time zone ${quote(name)}. Give timeZone a name such as Europe/Berlin`;
      throw new WorkbookError('invalid_option', message);
    }
    this.isUtc = this.format.resolvedOptions().timeZone === 'UTC';
  }

  offsetAt(instant: number): number {
    if (this.isUtc) return 0;
    const day = Math.floor(instant / DAY);
    const offset = this.offsetOnDay(day);
    return offset === this.offsetOnDay(day + 1) ? offset : this.lookUp(instant);
  }

  /** None when the clocks skipped this time, and two when they went back over it. */
  instantsOf(wall: number): number[] {
    if (this.isUtc) return [wall];
    const offsets = new Set([this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)]);
    return [...offsets]
      .filter((offset) => this.offsetAt(wall - offset) === offset)
      .map((offset) => wall - offset);
  }

  private offsetOnDay(day: number): number {
    const offset = this.atMidnight.get(day) ?? this.lookUp(day * DAY);
    this.atMidnight.set(day, offset);
    return offset;
  }

  private lookUp(instant: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(this.format.format(instant)) ?? [];
    const size = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
    return sign === undefined || sign === '+' ? size : -size;
  }
}
