import { closedObject } from '@orrery/documents';
import { z } from 'zod';

const color = z.string().regex(/^#[0-9a-f]{6}$/i, 'Must be a colour such as "#1F4E79"');
const line = z.enum(['none', 'hair', 'thin', 'medium', 'thick', 'dashed', 'dotted', 'double']);

export const font = closedObject({
  name: z.string().min(1).max(31),
  size: z.number().min(1).max(409),
  bold: z.boolean(),
  italic: z.boolean(),
  underline: z.boolean(),
  strike: z.boolean(),
  color,
}).partial();

export const style = closedObject({
  font,
  align: z.enum(['left', 'center', 'right', 'justify']),
  verticalAlign: z.enum(['top', 'center', 'bottom']),
  border: closedObject({
    all: line,
    top: line,
    right: line,
    bottom: line,
    left: line,
    color,
  }).partial(),
  fill: color,
  wrap: z.boolean(),
  format: z.string().min(1).max(255),
}).partial();

export type Font = z.output<typeof font>;
export type Style = z.output<typeof style>;

/** Each style changes only what it names, down to one side of a border. */
export function cascade(...styles: readonly (Style | undefined)[]): Style {
  return styles.reduce<Style>(
    (outer, inner) => ({
      ...outer,
      ...inner,
      font: { ...outer.font, ...inner?.font },
      border: { ...outer.border, ...inner?.border },
    }),
    {},
  );
}
