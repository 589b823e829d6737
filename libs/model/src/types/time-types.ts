import { InvalidValue, type FieldType } from './field-type.js';

const DATE = /^(?!0000)\d{4}-\d\d-\d\d$/;
const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/;
const DATETIME = /^(.{10})[T ](\d\d:\d\d(?::\d\d)?)(?:\.(\d{1,9}))?(Z|[+-]\d\d(?::?\d\d)?)$/i;

/** `Date` moves 30 February into March, so the day must come back as it went in. */
const isDate = (text: string): boolean =>
  DATE.test(text) && new Date(text).getUTCDate() === Number(text.slice(8));

function refuse(value: unknown, description: string): never {
  throw new InvalidValue(typeof value === 'string' ? 'format' : 'type', `Must be ${description}`);
}

export const date: FieldType = {
  family: 'date',
  compare: 'order',
  shape: { kind: 'date' },
  parse: (value) =>
    typeof value === 'string' && isDate(value) ? value : refuse(value, 'a date such as 2026-03-01'),
  jsonSchema: () => ({ type: 'string', format: 'date' }),
  sql: { type: 'date' },
};

export const time: FieldType = {
  family: 'time',
  compare: 'order',
  shape: { kind: 'time' },
  parse: (value) =>
    typeof value === 'string' && TIME.test(value)
      ? value.padEnd(8, ':00')
      : refuse(value, 'a time such as 09:30:00'),
  jsonSchema: () => ({ type: 'string', pattern: TIME.source }),
  sql: { type: 'time' },
};

/** A time with no offset is refused: it would mean something else on each server. */
function parseDatetime(value: unknown): string {
  const match = typeof value === 'string' ? DATETIME.exec(value) : null;
  const [, day = '', clock = '', fraction = '', zone = ''] = match ?? [];
  const offset = /z/i.test(zone) ? 'Z' : `${zone.slice(0, 3)}:${zone.slice(3).slice(-2) || '00'}`;
  const milliseconds = fraction.padEnd(3, '0').slice(0, 3);
  const instant = Date.parse(`${day}T${clock.padEnd(8, ':00')}.${milliseconds}${offset}`);
  if (isDate(day) && TIME.test(clock) && !Number.isNaN(instant)) {
    const text = new Date(instant).toISOString();
    if (DATE.test(text.slice(0, 10))) return text;
  }
  return refuse(value, 'a date and time with its offset, such as 2026-03-01T09:30:00Z');
}

export const datetime: FieldType = {
  family: 'datetime',
  compare: 'order',
  shape: { kind: 'datetime' },
  parse: parseDatetime,
  round: (value) => (typeof value === 'string' && isDate(value) ? `${value}T00:00Z` : value),
  operand: (text) => parseDatetime(isDate(text) ? `${text}T00:00Z` : text),
  jsonSchema: () => ({ type: 'string', format: 'date-time' }),
  sql: {
    type: 'timestamptz',
    column: () => 'timestamptz(3)',
    show: (column) => `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`,
  },
};
