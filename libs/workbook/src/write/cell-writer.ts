import { isJsonObject } from '@orrery/documents';
import { ExpressionError, type Environment, type Expression } from '@orrery/expression';
import type { Typed, Values } from '@orrery/model';
import { cascade, FORMULA_REFERENCE } from '@orrery/model/templates';
import type { Cell, CellType, Design } from '@orrery/model/templates';
import { listSyntaxOf } from '../read/record-shape.js';
import type { Scalar, Writing } from '../values/codec.js';
import { codecOf } from '../values/codecs.js';
import { runsOf } from '../values/markup.js';
import { anyText } from '../values/text-codecs.js';
import type { Format, OutCell, Reference } from './line.js';

export interface Drawing extends Omit<Writing, 'labels'> {
  readonly environment: Environment;
  /** A blank template: records are examples, by the cells' names, and cells get drop-downs. */
  readonly blank: boolean;
  /** The cells that a formula of another block refers to, as `block.cell`. */
  readonly referenced: ReadonlySet<string>;
}

export interface CellWriter {
  readonly format: Format;
  /** `parent` is the record of the block's parent, and `item` the row's own of a spread relation. */
  readonly write: (record: Values, parent?: Values, item?: unknown) => OutCell;
}

/** For a cell with no field, by its type or that of its expression. */
const TYPES: Partial<Record<CellType | Expression['shape']['kind'], Typed['type']>> = {
  integer: 'bigint',
  number: 'float',
  date: 'date',
  time: 'time',
  datetime: 'datetime',
  boolean: 'boolean',
};

export function cellWriter(cell: Cell, design: Design | undefined, drawing: Drawing): CellWriter {
  const { path, type, labels } = cell;
  const typed = path?.field ?? { type: TYPES[type ?? cell.value?.shape.kind ?? 'text'] ?? 'text' };
  const codec = codecOf(typed, labels);
  const list = design && listSyntaxOf(design, cell);
  const isText =
    list !== undefined || type === 'text' || type === 'hyperlink' || type === 'comment';
  const writing = { ...drawing, labels, asText: drawing.asText || isText };
  const encode = codec.writer(typed, writing);
  const isLoose = !path && !type && !labels && typed.type === 'text';

  const show = (value: unknown): Scalar | null => {
    if (value === null || value === undefined) return null;
    if (list) {
      const given: unknown[] = Array.isArray(value) ? value : [value];
      const items = given.map((item) => (item === null ? '' : String(encode(item))));
      return items.some((item) => item !== '') ? list.join(items) : null;
    }
    return isLoose && (typeof value === 'number' || typeof value === 'boolean')
      ? value
      : encode(value);
  };
  const read = valueReader(cell, design, drawing);
  const adorn = adorner(cell, design, drawing);

  const id = design && `${design.name}.${cell.name}`;
  const base = { format: isText ? '@' : cell.formula && !type ? undefined : codec.format?.(typed) };
  const linked = type === 'hyperlink' ? { font: { color: '#0563C1', underline: true } } : {};
  const format = {
    style: cascade(base, linked, type === 'richText' ? { wrap: true } : {}, cell.style),
    numeric: codec.convention === 'number',
    choices: drawing.blank && path && !list ? codec.choices?.(typed, writing) : undefined,
    width: cell.width,
    id: id !== undefined && drawing.referenced.has(id) ? id : undefined,
  };
  if (!adorn) return { format, write: (record, parent, item) => show(read(record, parent, item)) };
  return {
    format,
    write: (record, parent, item) => adorn(show(read(record, parent, item)), record),
  };
}

const member = (from: unknown, name: string): unknown =>
  isJsonObject(from) && Object.hasOwn(from, name) ? from[name] : null;

function follow(from: unknown, [name, ...rest]: readonly string[]): unknown {
  if (name === undefined) return from;
  if (Array.isArray(from)) return from.map((item) => follow(item, [name, ...rest]));
  return follow(member(from, name), rest);
}

function valueReader(
  { name, path, value, text, ofParent }: Cell,
  design: Design | undefined,
  { blank, translate, environment }: Drawing,
): (record: Values, parent?: Values, item?: unknown) => unknown {
  if (text !== undefined) return () => translate(text);
  if (blank) return (example) => member(example, name);
  if (value) return (record) => evaluate(value, record, environment);
  if (!path) return () => null;

  const names = [...path.relations, path.field].map((step) => step.name);
  const [first = '', ...rest] = names;
  if (ofParent) return (_, parent) => follow(parent, names);
  if (first === design?.definition.spread) return (_, __, item) => follow(item, rest);
  if (rest.length > 0 || first in {}) return (record) => follow(record, names);
  return (record) => record[first];
}

/** One record that an expression cannot take must not end an export that is under way. */
function evaluate(expression: Expression, record: Values, environment: Environment): unknown {
  try {
    return expression.evaluate(record, environment);
  } catch (error) {
    if (error instanceof ExpressionError) return `#ERROR ${error.message}`;
    throw error;
  }
}

function adorner(
  cell: Cell,
  design: Design | undefined,
  { asText, blank, translate, environment }: Drawing,
): ((value: Scalar | null, record: Values) => OutCell) | undefined {
  const { type, link } = cell;
  const formula = cell.formula === undefined ? undefined : formulaOf(cell, design);
  const runs = cell.runs?.map((run) => ({ ...run, text: translate(run.text) }));
  // A table's comment stands on its header.
  const note = design?.kind === 'table' ? undefined : cell.comment && translate(cell.comment);
  const isAdorned = type === 'hyperlink' || type === 'comment' || type === 'richText';
  if (asText || !(isAdorned || formula || runs || note)) return undefined;

  return (value, record) => {
    if (value === null || !isAdorned) return { value, formula, runs, note };
    const text = String(value);
    if (type === 'comment') return { value: null, note: text };
    if (type === 'hyperlink') {
      const target = link && !blank ? anyText(evaluate(link, record, environment)) : text;
      return { value, note, link: safeLink(target) };
    }
    const parts = runs ?? runsOf(text);
    return { value: parts.map((run) => run.text).join(''), runs: parts, note };
  };
}

/** A link to a file or a program is an attack on whoever clicks it, so that stays plain text. */
function safeLink(target: string): string | undefined {
  const address = /^[^\s@:/]+@[^\s@:/]+$/.test(target) ? `mailto:${target}` : target;
  if (!/^(https?:\/\/|mailto:)/i.test(address) || !URL.canParse(address)) return undefined;
  const { href } = new URL(address);
  return href.length <= 2000 ? href : undefined;
}

function formulaOf(cell: Cell, design: Design | undefined): (string | Reference)[] {
  return (cell.formula ?? '').split(FORMULA_REFERENCE).map((part, index) => {
    if (index % 2 === 0) return part;
    const other = design?.cells.find(({ name }) => name === part);
    if (!other) return { id: part };
    const [down, across] = [other.row - cell.row, other.column - cell.column];
    return design?.vertical ? { down: across, across: down } : { down, across };
  });
}
