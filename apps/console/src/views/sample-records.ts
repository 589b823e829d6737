import type { FieldDescription, ModelDescription } from '@orrery/model/views';
import { knownModel } from '../api/models.js';
import { isToMany, own, type Values } from './values.js';

const SAMPLES: Record<string, (position: number) => unknown> = {
  id: String,
  integer: (position) => position * 12,
  float: (position) => position * 1.5,
  year: (position) => 2025 + position,
  bigint: (position) => `${position}000`,
  decimal: (position) => `${position * 125}.50`,
  money: (position) => `${position * 125}.50`,
  boolean: (position) => position % 2 === 1,
  date: (position) => `2026-03-0${position}`,
  time: (position) => `0${position}:30:00`,
  datetime: (position) => `2026-03-0${position}T09:30:00.000Z`,
  email: (position) => `person${position}@example.com`,
  json: () => null,
  binary: () => null,
  file: () => null,
};

function sampleOf(field: FieldDescription, position: number): unknown {
  const text = `${field.label} ${position}`;
  if (field.target !== undefined) {
    const related = { [knownModel(field.target)?.labelField ?? 'id']: text, id: String(position) };
    return isToMany(field) ? [] : related;
  }
  const key = field.options?.[(position - 1) % field.options.length]?.key;
  if (key !== undefined) return field.multi ? [key] : key;
  return (own(SAMPLES, field.type) ?? (() => text))(position);
}

/** Made-up records for a preview, whose model may have no table yet. */
export const sampleRecords = (model: ModelDescription): Values[] =>
  [1, 2, 3].map((position) => ({
    ...Object.fromEntries(
      Object.entries(model.fields).map(([name, field]) => [name, sampleOf(field, position)]),
    ),
    id: String(position),
  }));
