import type { Cell, Template } from '@orrery/model/templates';
import type { Format } from '../files/send-file.js';

const XLSX_CELL_CHARACTERS = 32_767;
const UNBOUNDED = ['text', 'html', 'json', 'binary'];

/** Whether an export could meet a limit that counting its records beforehand does not show. */
export function mayPassLimit({ definition, blocks, sheets }: Template, format: Format): boolean {
  if (definition.exportHook !== undefined || blocks.some(({ parent }) => parent)) return true;
  const cells = sheets.flatMap(({ designs }) => designs.flatMap((design) => design.cells));
  return format === 'xlsx' && cells.some(mayBeLong);
}

function mayBeLong({ path, value }: Cell): boolean {
  if (!path) return value !== undefined;
  const { field, relations } = path;
  if (relations.some(({ many }) => many)) return true;
  const isUnbounded = UNBOUNDED.includes(field.type) && !field.builtIn;
  return (field.maxLength ?? (isUnbounded ? Infinity : 0)) > XLSX_CELL_CHARACTERS;
}
