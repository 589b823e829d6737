import { isDerived, type Field, type Model, type Relation } from '@orrery/model';
import type { Design } from '@orrery/model/templates';
import { codecOf } from '../values/codecs.js';
import { WORD_LIST, type ListSyntax } from '../values/lists.js';
import type { Column, Target } from './section.js';

/** The columns of a row, nested as their paths are. */
export interface Shape {
  readonly model: Model;
  readonly columns: (Column & { readonly field: Field })[];
  readonly branches: Map<Relation, Shape>;
}

/** What the server fills is read only where it can say which record is meant. */
export function isImported(design: Design, { path, ofParent }: Target): boolean {
  if (!path) return false;
  const { relations, field } = path;
  const last = relations.at(-1);
  if (ofParent) return true;
  if (relations[0]?.readonly) return false;
  if (last && last.type !== 'one2many') return field.stored;
  if (!field.readonly && !isDerived(field)) return true;
  const { indexes } = last?.target ?? design.model;
  const isUnique = indexes.some(({ unique, fields }) => unique && fields.includes(field.name));
  const isKey = isUnique || design.definition.uniqueKeys?.includes(field.name) === true;
  return field.name === 'id' || field.sequence !== undefined || isKey;
}

/** How a cell holds several values, unless each has a row of its own. */
export function listSyntaxOf(
  { definition }: Design,
  { path, labels }: Target,
): ListSyntax | undefined {
  if (!path?.relations.some(({ many }) => many)) return undefined;
  if (path.relations[0]?.name === definition.spread) return undefined;
  return codecOf(path.field, labels).list ?? WORD_LIST;
}

export function shapeOf(design: Design, columns: readonly Column[]): Shape {
  const empty = (model: Model): Shape => ({ model, columns: [], branches: new Map() });
  const root = empty(design.model);
  for (const column of columns) {
    const { path, ofParent } = column.target;
    if (!path || ofParent || !isImported(design, column.target)) continue;
    const shape = path.relations.reduce((outer, relation) => {
      const inner = outer.branches.get(relation) ?? empty(relation.target);
      outer.branches.set(relation, inner);
      return inner;
    }, root);
    if (!shape.columns.some(({ field }) => field === path.field)) {
      shape.columns.push({ ...column, field: path.field });
    }
  }
  return root;
}

export const columnsIn = ({ columns, branches }: Shape): Column[] => [
  ...columns,
  ...[...branches.values()].flatMap(columnsIn),
];
