import { stringifyJson } from '@orrery/documents';
import type { FieldDescription } from '@orrery/model/views';
import { formatDate, formatDateTime, formatNumber } from '../i18n/format.js';
import { t } from '../i18n/i18n.js';
import { textOf } from '../views/values.js';

type Display = (value: unknown, field: FieldDescription) => string;

const number: Display = (value) => formatNumber(textOf(value));

const DISPLAYS: Partial<Record<FieldDescription['type'], Display>> = {
  integer: number,
  float: number,
  bigint: number,
  decimal: number,
  money: number,
  date: (value) => formatDate(textOf(value)),
  datetime: (value) => formatDateTime(textOf(value)),
  boolean: (value) => (value ? t('Yes') : t('No')),
  json: (value) => stringifyJson(value, 2),
  enum: (value, { options }) =>
    [value]
      .flat()
      .map((key) => t(options?.find((option) => option.key === key)?.label ?? textOf(key)))
      .join(', '),
};

/** A value as people read it, in their language. Empty for null. */
export const displayText = (field: FieldDescription, value: unknown): string =>
  value === null || value === undefined ? '' : (DISPLAYS[field.type] ?? textOf)(value, field);
