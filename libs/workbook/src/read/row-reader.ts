import { quote } from '@orrery/documents';
import { InvalidValue, type Field, type Model, type Relation, type Values } from '@orrery/model';
import { foldText, keyOf, type Design } from '@orrery/model/templates';
import { isBlank, textOf, type Content, type RawRow } from '../files/book.js';
import type { Reading } from '../values/codec.js';
import { codecOf } from '../values/codecs.js';
import { escapeHtml } from '../values/markup.js';
import { isOwnName } from './record-ids.js';
import { columnsIn, listSyntaxOf, type Shape } from './record-shape.js';
import { cellOf, type Column, type RowError, type Target } from './section.js';

export interface RowContext {
  readonly design: Design;
  readonly isCsv: boolean;
  readonly readingOf: (target: Target) => Reading;
}

/** Reads something from a row. What is wrong goes into `errors`, and counts as null. */
export type Read<Result> = (row: RawRow, errors: RowError[]) => Result;
type Fill = (values: Values, row: RawRow, errors: RowError[]) => void;

export function cellReader(context: RowContext, column: Column, field: Field): Read<unknown> {
  const { name, labels, required, type } = column.target;
  const parse = codecOf(field, labels).reader(field, context.readingOf(column.target));
  const isMarkup = type === 'richText' && !context.isCsv;
  const keepsSpaces = field.type === 'string' || field.type === 'text' || field.type === 'html';
  const fail = (row: RawRow, errors: RowError[], message: string): null => {
    errors.push({ field: name, message, ...(column.below && { row: row.number + column.below }) });
    return null;
  };
  return (row, errors) => {
    const cell = cellOf(row, column) ?? '';
    if (cell === '' || (!keepsSpaces && isBlank(cell))) {
      return required ? fail(row, errors, 'A value is required') : null;
    }
    if (typeof cell === 'object' && cell.kind === 'error') {
      return fail(row, errors, `The cell holds ${cell.text}`);
    }
    try {
      return parse(isMarkup ? markupOf(cell) : cell);
    } catch (error) {
      if (error instanceof InvalidValue) return fail(row, errors, error.message);
      throw error;
    }
  };
}

const markupOf = (cell: Content): string =>
  typeof cell === 'object' && cell.kind === 'rich' ? cell.html : escapeHtml(textOf(cell));

/** Compiles the reading of a record once, so that a row costs only its cells. */
export function recordReader(context: RowContext, shape: Shape): Read<Values> {
  const fills = [
    ...shape.columns.map((column) => fieldFill(context, shape.model, column)),
    ...[...shape.branches].map(([relation, inner]) => relationFill(context, relation, inner)),
  ];
  return (row, errors) => {
    const values: Values = {};
    for (const fill of fills) fill(values, row, errors);
    return values;
  };
}

function fieldFill(context: RowContext, model: Model, column: Shape['columns'][number]): Fill {
  const { field } = column;
  const relation = [...model.relations.values()].find((one) => keyOf(one) === field);
  const byLabel = relation && labelReader(context, column, relation.target);
  const read = cellReader(context, column, field);
  if (!relation || !byLabel) {
    return (values, row, errors) => {
      values[field.name] = read(row, errors);
    };
  }
  return (values, row, errors) => {
    const named = byLabel(row, errors);
    values[named ? relation.name : field.name] = named ?? read(row, errors);
  };
}

/** Under a header such as "Project", people write a record's name where an export has its id. */
function labelReader(
  context: RowContext,
  column: Shape['columns'][number],
  target: Model,
): Read<Values | undefined> | undefined {
  const label = target.fields.get(target.labelField);
  const header = foldText(column.header);
  const asksForId = header === foldText(column.field.name) || header.endsWith('.id');
  if (column.field.type !== 'id' || !label || label.name === 'id' || asksForId) return undefined;
  const read = cellReader(context, column, label);
  return (row, errors) =>
    isOwnName(cellOf(row, column)) ? { [label.name]: read(row, errors) } : undefined;
}

function relationFill(context: RowContext, relation: Relation, shape: Shape): Fill {
  if (relation.many) {
    const read = listReader(context, relation, shape);
    return (values, row, errors) => {
      values[relation.name] = read(row, errors);
    };
  }
  const read = recordReader(context, shape);
  const key = keyOf(relation)?.name ?? '';
  return (values, row, errors) => {
    const related = read(row, errors);
    const hasKey = Object.hasOwn(values, key);
    if (hasKey && values[key] !== null) return;
    if (Object.values(related).every((value) => value === null)) {
      if (!Object.hasOwn(values, relation.name) && !hasKey) values[relation.name] = null;
      return;
    }
    if (hasKey) Reflect.deleteProperty(values, key);
    values[relation.name] = related;
  };
}

/** The n-th values of a relation's cells make its n-th record. Bare ids stay ids, as the API takes them. */
export function listReader(context: RowContext, relation: Relation, shape: Shape): Read<unknown[]> {
  const columns = columnsIn(shape);
  const [sole] = columns.length === 1 ? shape.columns : [];
  let readItem: Read<unknown> = recordReader(context, shape);
  if (sole?.field.name === 'id') {
    const [byLabel, byId] = [
      labelReader(context, sole, relation.target),
      cellReader(context, sole, sole.field),
    ];
    readItem = (row, errors) => byLabel?.(row, errors) ?? byId(row, errors);
  }
  const lists = columns.map((column) => ({
    column,
    syntax: listSyntaxOf(context.design, column.target),
  }));

  return (row, errors) => {
    const items: RawRow[] = [];
    for (const { column, syntax } of lists) {
      const cell = cellOf(row, column);
      if (isBlank(cell)) continue;
      const parts = typeof cell === 'string' && syntax ? syntax.split(cell) : [cell];
      if (items.length > 0 && parts.length !== items.length) {
        const message = `${quote(textOf(cell))} is ${parts.length} values, and the cells before it have ${items.length}. Put a value that has a comma in quotation marks, and write "" for none`;
        errors.push({ field: column.target.name, message });
      }
      for (const [at, part] of parts.entries()) {
        (items[at] ??= { number: row.number, cells: [] }).cells[column.index] = part;
      }
    }
    return items.filter(({ cells }) => !cells.every(isBlank)).map((item) => readItem(item, errors));
  };
}
