import { quote, suggest } from '@orrery/documents';
import { isDerived, keysOf, reverseJoin, type Field } from '@orrery/model';
import { columnName, type Design } from '@orrery/model/templates';
import { WorkbookError } from '../workbook.error.js';
import { idColumnOf } from './record-ids.js';
import type { ReadMessage, Section, Target } from './section.js';

const MOST_WARNINGS = 50;

/** Refuses a table that lacks what a record needs, and warns of the columns that will be ignored. */
export function checkHeader(section: Section, mayBePartial: boolean): ReadMessage[] {
  const { design, header, frame } = section;
  if (design.kind === 'form') return [];
  const row = frame.bottom + 1;
  const place = (index: number): string =>
    design.vertical ? `row ${frame.top + index + 1}` : `column ${columnName(index)}`;

  if (header.duplicate) {
    const { index, header: text, target } = header.duplicate;
    const first = header.columns.find((column) => column.target === target)?.index ?? 0;
    const message = `The header ${quote(text)} in ${place(index)} means the same as that in ${place(first)}. Remove one`;
    throw new WorkbookError('duplicate_column', message, { row, field: target.name });
  }

  const present = header.columns.map(({ target }) => target);
  const needed = mayBePartial || idColumnOf(section) ? [] : neededFields(design);
  const missing = [
    ...design.cells
      .filter((cell) => (cell.required === true || cell.ofParent) && !present.includes(cell))
      .map(({ name, header: levels }) => ({ name, label: levels.at(-1) ?? name })),
    ...needed.filter((field) => !isSupplied(field, present)),
  ].filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at);
  if (missing[0]) {
    const names = missing.map(({ name, label }) => `${quote(label)} (${name})`).join(', ');
    const strangers = header.unknown.slice(0, 10).map(({ text }) => quote(text));
    const aside =
      strangers.length > 0 ? `. These headers are unknown: ${strangers.join(', ')}` : '';
    const message = `A required column is missing from the header in row ${row}: ${names}${aside}`;
    throw new WorkbookError('missing_column', message, { row, field: missing[0].name });
  }

  const absent = design.cells.filter((cell) => !present.includes(cell));
  const expected = absent.flatMap((cell) => cell.header.slice(-1));
  return header.unknown.slice(0, MOST_WARNINGS).map(({ index, text }) => ({
    level: 'warning',
    row,
    field: text.slice(0, 200),
    message: `The unknown header ${quote(text)} in ${place(index)} is ignored.${suggest(text, expected)}`,
  }));
}

/** Those that nothing but the file can fill. */
function neededFields({ model, relation, parent, definition }: Design): Field[] {
  const existsAlready = (parent?.definition ?? definition).uniqueKeys ?? relation?.onward;
  if (existsAlready || model.hooks.some((hooks) => 'beforeWrite' in hooks)) return [];
  const inherited = relation ? keysOf(reverseJoin(relation.join)).map(({ name }) => name) : [];
  return [...model.fields.values()].filter(
    (field) =>
      field.required &&
      !(field.default ?? field.sequence) &&
      !isDerived(field) &&
      !field.readonly &&
      !inherited.includes(field.name),
  );
}

function isSupplied({ name }: Field, targets: readonly Target[]): boolean {
  return targets.some(({ path, ofParent }) => {
    if (!path || ofParent) return false;
    const [relation] = path.relations;
    return (relation ? keysOf(relation.join) : [path.field]).some((key) => key.name === name);
  });
}
