import type { FieldType, TypeOptions } from './field-type.js';
import { bigint, decimal, float, id, integer, year } from './number-types.js';
import { binary, boolean, file, json } from './other-types.js';
import { email, enumeration, enumSet, phone, string, text } from './text-types.js';
import { date, datetime, time } from './time-types.js';

export const DECLARABLE_TYPES = [
  'string',
  'text',
  'html',
  'email',
  'phone',
  'integer',
  'float',
  'year',
  'bigint',
  'decimal',
  'money',
  'boolean',
  'enum',
  'date',
  'time',
  'datetime',
  'json',
  'binary',
  'file',
] as const;

export type TypeName = (typeof DECLARABLE_TYPES)[number] | 'id' | 'enumSet';

export const FIELD_TYPES: Readonly<Record<TypeName, FieldType>> = {
  string,
  text,
  html: text,
  email,
  phone,
  integer,
  float,
  year,
  bigint,
  decimal,
  money: decimal,
  boolean,
  enum: enumeration,
  date,
  time,
  datetime,
  json,
  binary,
  file,
  id,
  enumSet,
};

export interface Typed extends TypeOptions {
  readonly type: TypeName;
}

export const typeOf = (field: Typed): FieldType => FIELD_TYPES[field.type];

/** The canonical JSON form of a value, which may be null. Throws `InvalidValue`. */
export function parseValue(field: Typed, value: unknown): unknown {
  return value === null || value === undefined ? null : typeOf(field).parse(value, field);
}

/** Like `parseValue`, but rounds first: for what an expression worked out. */
export function fitValue(field: Typed, value: unknown): unknown {
  if (value === null || value === undefined) return null;
  return parseValue(field, typeOf(field).round?.(value, field) ?? value);
}

export function valueFromText(field: Typed, source: string): unknown {
  return parseValue(field, typeOf(field).fromText?.(source) ?? source);
}

export function valueToText(field: Typed, value: unknown): string | null {
  if (value === null || value === undefined) return null;
  return (typeOf(field).toText ?? String)(value);
}

/** The text form of a filter's argument. Throws `InvalidValue`. */
export function parseOperand(field: Typed, source: string): string {
  return typeOf(field).operand?.(source) ?? valueToText(field, valueFromText(field, source)) ?? '';
}
