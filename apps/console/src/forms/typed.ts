import type { FieldDescription, Typed } from '@orrery/model/views';

/** A field as the model library's types take it. A relation has no such type. */
export function typed(field: FieldDescription): Typed | undefined {
  const { type, multi, maxLength, precision, scale, options } = field;
  if (type === 'many2one' || type === 'one2one' || type === 'one2many' || type === 'many2many')
    return undefined;
  return {
    type: multi ? 'enumSet' : type,
    maxLength,
    precision,
    scale,
    options: options && new Map(options.map(({ key, label }) => [key, label])),
  };
}
