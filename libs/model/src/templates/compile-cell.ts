import type { Expression } from '@orrery/expression';
import { FilterError } from '@orrery/rsql';
import type { Model } from '../model.js';
import { QueryError } from '../query/lens.js';
import { FormulaCompiler } from '../resolve/formula-compiler.js';
import { Refusal, within, type Place, type Resolution } from '../resolve/resolution.js';
import { typeOf } from '../types/field-types.js';
import type { CellDefinition, CellType, ColumnDefinition } from './definition.js';
import { cascade, type Style } from './style.js';
import type { Cell } from './template.js';
import { inputPath, labelOfPath, parseValuePath, type ValuePath } from './value-path.js';

export interface CellScope {
  readonly resolution: Resolution;
  /** A sheet's own cells have none. */
  readonly model: Model | undefined;
  readonly parent?: Model | undefined;
  readonly style: Style;
}

/** The families of field types that a cell type can show. The other cell types show any. */
const FAMILIES: Partial<Record<CellType, readonly string[]>> = {
  integer: ['integer'],
  number: ['integer', 'float', 'decimal'],
  date: ['date'],
  datetime: ['datetime'],
  boolean: ['boolean'],
  enum: ['text', 'set', 'integer'],
  richText: ['text'],
};

/** Turns what a query's parser refuses into a mistake at `place`. */
export function checked<Result>(place: Place, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    const isMistake = error instanceof QueryError || error instanceof FilterError;
    throw isMistake ? new Refusal(place, error.message) : error;
  }
}

export function compileCell(
  scope: CellScope,
  place: Place,
  definition: ColumnDefinition & Partial<CellDefinition>,
  position: Pick<Cell, 'row' | 'column'>,
): Cell {
  const { field, parentField, formula, runs, type, labels, header } = definition;
  checkSources(place, definition);
  const path =
    pathAt(within(place, 'field'), scope.model, field) ??
    pathAt(within(place, 'parentField'), scope.parent, parentField);
  if (path) checkType(place, definition, path);

  const compiler = new FormulaCompiler(scope.resolution, scope.model);
  const [value, link] = (['value', 'link'] as const).map((key): Expression | undefined => {
    const source = definition[key]?.replace(/^\s*=/, '');
    return source === undefined ? source : compiler.compile(within(place, key), source).expression;
  });
  const references = [value, link].flatMap((expression) => expression?.references ?? []);
  const name = definition.name ?? field ?? parentField ?? definition.at ?? [header].flat().at(-1);
  if (name === undefined) throw new Refusal(place, 'A column with no field needs a header');

  return {
    ...position,
    name,
    type: type ?? (link && 'hyperlink') ?? (labels && !path ? 'enum' : undefined),
    path,
    ofParent: parentField !== undefined,
    value,
    link,
    formula: formula?.replace(/^=/, ''),
    text: definition.text ?? runs?.map(({ text }) => text).join(''),
    runs,
    labels,
    comment: definition.comment,
    required: definition.required,
    width: definition.width,
    height: definition.height,
    style: cascade(scope.style, definition.style),
    header: [header ?? (path ? labelOfPath(path) : name)].flat(),
    inputs: references.flatMap((names) => (scope.model && inputPath(scope.model, names)) ?? []),
  };
}

function checkSources(place: Place, definition: ColumnDefinition & Partial<CellDefinition>): void {
  const keys = ['field', 'parentField', 'value', 'text', 'runs'] as const;
  const [first, second] = keys.filter((key) => definition[key] !== undefined);
  if (first && second) {
    throw new Refusal(within(place, second), `Give ${first} or ${second}, not both`);
  }
  if (definition.type === 'formula' && definition.formula === undefined) {
    throw new Refusal(within(place, 'formula'), 'Give the formula, such as "{price}*{quantity}"');
  }
}

function pathAt(
  place: Place,
  model: Model | undefined,
  source: string | undefined,
): ValuePath | undefined {
  if (source === undefined) return undefined;
  if (!model) throw new Refusal(place, 'There is no record here to take a field from');
  return checked(place, () => parseValuePath(model, source));
}

function checkType(place: Place, { type, labels }: ColumnDefinition, { field }: ValuePath): void {
  const { family } = typeOf(field);
  if (type && FAMILIES[type]?.includes(family) === false) {
    const message = `A cell of type ${type} cannot show ${field.name}, whose type is ${field.type}`;
    throw new Refusal(within(place, 'type'), message);
  }
  const keys = family === 'boolean' ? ['true', 'false'] : [...(field.options?.keys() ?? [])];
  const unknown = Object.keys(labels ?? {}).find((key) => keys.length > 0 && !keys.includes(key));
  if (unknown !== undefined) {
    const message = `${field.name} has no such value. It has ${keys.join(', ')}`;
    throw new Refusal(within(place, 'labels', unknown), message);
  }
}
