import { numberText } from '@orrery/documents';
import { Decimal } from 'decimal.js';
import { InvalidValue, type FieldType, type TypeOptions } from './field-type.js';

const NUMBER = /^[+-]?(\d{1,1000}(\.\d{0,1000})?|\.\d{1,1000})(e[+-]?\d{1,3})?$/i;

/** Accepts a JSON number or its digits in a string, and rounds neither. */
function exact(value: unknown, description: string): Decimal {
  const digits = typeof value === 'string' ? value : numberText(value);
  if (digits === undefined || !NUMBER.test(digits)) {
    throw new InvalidValue('type', `Must be ${description}`);
  }
  return new Decimal(digits);
}

const numberFromText = (text: string): unknown => (NUMBER.test(text) ? Number(text) : text);

function wholeNumber(least: number, most: number): FieldType {
  return {
    family: 'integer',
    compare: 'order',
    total: 'number',
    shape: { kind: 'number' },
    parse(value) {
      const number = Number(numberText(value));
      const isWhole =
        Number.isInteger(number) &&
        (typeof value === 'number' || exact(value, 'a whole number').isInteger());
      if (!isWhole) throw new InvalidValue('type', 'Must be a whole number');
      if (number < least || number > most) {
        throw new InvalidValue('range', `Must be from ${least} to ${most}`);
      }
      return number + 0;
    },
    fromText: (text) => (NUMBER.test(text) && new Decimal(text).isInteger() ? Number(text) : text),
    jsonSchema: () => ({ type: 'integer', minimum: least, maximum: most }),
    sql: { type: 'integer' },
  };
}

export const integer = wholeNumber(-(2 ** 31), 2 ** 31 - 1);
export const year = wholeNumber(1, 9999);

export const float: FieldType = {
  family: 'float',
  compare: 'order',
  total: 'number',
  shape: { kind: 'number' },
  parse(value) {
    const number = Number(numberText(value));
    if (Number.isNaN(number)) throw new InvalidValue('type', 'Must be a number');
    if (!Number.isFinite(number)) throw new InvalidValue('range', 'Is too large for a float');
    return number;
  },
  fromText: numberFromText,
  round: (value) => (typeof value === 'string' ? numberFromText(value) : value),
  jsonSchema: () => ({ type: 'number' }),
  sql: { type: 'double precision' },
};

const [LEAST_BIGINT, MOST_BIGINT] = ['-9223372036854775808', '9223372036854775807'];

function parseBigint(value: unknown, description: string): string {
  if (typeof value === 'string' && /^[1-9]\d{0,17}$/.test(value)) return value;
  const number = exact(value, description);
  if (!number.isInteger()) throw new InvalidValue('type', `Must be ${description}`);
  if (number.lt(LEAST_BIGINT) || number.gt(MOST_BIGINT)) {
    throw new InvalidValue('range', `Must be from ${LEAST_BIGINT} to ${MOST_BIGINT}`);
  }
  return number.toFixed();
}

const asText = (column: string): string => `${column}::text`;

export const bigint: FieldType = {
  family: 'integer',
  compare: 'order',
  total: 'exact',
  shape: { kind: 'number' },
  parse: (value) => parseBigint(value, 'a whole number, or one in a string'),
  jsonSchema: () => ({ type: 'string', pattern: '^-?\\d+$' }),
  sql: { type: 'bigint', show: asText },
};

/** A record's id, or a key that holds one. */
export const id: FieldType = {
  ...bigint,
  total: undefined,
  shape: { kind: 'text' },
  parse: (value) => parseBigint(value, "a record's id"),
};

const [PRECISION, SCALE] = [38, 2];
const A_DECIMAL = 'a number, or one in a string such as "12.50"';

/** Most values come as they would be stored, and need no arithmetic. */
const isCanonical = (value: unknown, precision: number, scale: number): boolean =>
  typeof value === 'string' &&
  value.length <= precision + 1 &&
  value[value.length - scale - 1] === '.' &&
  /^-?[1-9]\d*\.\d+$/.test(value);

export const decimal: FieldType = {
  accepts: ['precision', 'scale'],
  defaults: { precision: PRECISION, scale: SCALE },
  family: 'decimal',
  compare: 'order',
  total: 'exact',
  shape: { kind: 'number' },
  parse(value, { precision = PRECISION, scale = SCALE }: TypeOptions) {
    if (isCanonical(value, precision, scale)) return value;
    const number = exact(value, A_DECIMAL);
    if (number.decimalPlaces() > scale) {
      throw new InvalidValue('precision', `Can have at most ${scale} digits after the point`);
    }
    if (!number.isZero() && number.e >= precision - scale) {
      throw new InvalidValue(
        'range',
        `Can have at most ${precision - scale} digits before the point`,
      );
    }
    return number.toFixed(scale);
  },
  operand: (text) => exact(text, 'a number').toFixed(),
  round: (value, { scale = SCALE }) =>
    exact(value, A_DECIMAL).toDecimalPlaces(scale, Decimal.ROUND_HALF_UP).toFixed(),
  jsonSchema: () => ({ type: 'string', pattern: '^-?\\d+(\\.\\d+)?$' }),
  sql: {
    type: 'numeric',
    column: ({ precision = PRECISION, scale = SCALE }) => `numeric(${precision},${scale})`,
    show: asText,
  },
};

const Wide = Decimal.clone({ precision: 5000 });

/** The exact sum of two numbers in JSON form, as text. */
export function addNumbers(left: unknown, right: unknown): string {
  return Wide.add(exact(left, 'a number'), exact(right, 'a number')).toFixed();
}
