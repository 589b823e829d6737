import type { Typed } from '@orrery/model';
import type { Codec, Reading } from './codec.js';
import { bigint, decimal, float, id, integer } from './number-codecs.js';
import { boolean, enumeration, enumSet, file, json, text, trimmedText } from './text-codecs.js';
import { date, datetime, time } from './time-codecs.js';

const CODECS: Readonly<Record<Typed['type'], Codec>> = {
  string: text,
  text,
  html: text,
  email: trimmedText,
  phone: trimmedText,
  binary: trimmedText,
  integer,
  year: integer,
  float,
  bigint,
  id,
  decimal,
  money: decimal,
  boolean,
  enum: enumeration,
  enumSet,
  date,
  time,
  datetime,
  json,
  file,
};

/** A column's labels make an enum of any field that has none of its own. */
export function codecOf({ type }: Typed, labels?: Reading['labels']): Codec {
  return labels && type !== 'boolean' && type !== 'enumSet' ? enumeration : CODECS[type];
}
