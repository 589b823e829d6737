import type { ViewNode } from '@orrery/model/views';
import { knownModel } from '../api/models.js';
import { fieldOf, own, recordsIn, type Values } from '../views/values.js';
import { fieldsIn, subTableColumns } from '../views/view-parts.js';
import { Draft } from './draft.js';

type Owner = Pick<Draft, 'model' | 'values' | 'stored'>;

/** A row of a one2many, with the user's changes on top of what is stored. */
export function rowDraftOf(owner: Owner, node: ViewNode, row: Values): Draft | undefined {
  const field = fieldOf(owner.model, node.attributes.data);
  const target = knownModel(field?.target);
  if (field?.type !== 'one2many' || !target) return undefined;

  const stored = storedRows(owner, node).find(({ id }) => id === row.id);
  const columns = subTableColumns(owner.model, node).flatMap((column) => fieldsIn(column));
  const draft = new Draft(target, columns);
  draft.start(stored);
  Object.assign(draft.values, row);
  // The server fills in a new row's way back to its owner, so no rule about that can be judged here.
  for (const [name, { keys = [], onDelete }] of Object.entries(stored ? {} : target.fields))
    if ([name, ...(onDelete ? keys : [])].some((key) => field.references?.includes(key)))
      Reflect.deleteProperty(draft.values, name);
  return draft;
}

export const storedRows = ({ stored = {} }: Owner, node: ViewNode): Values[] =>
  recordsIn(own(stored, node.attributes.data));

/** The rows that the user has added or changed, with their places. An edit replaces its row's object. */
export function editedRows(owner: Owner, node: ViewNode): { row: Values; index: number }[] {
  const untouched = new Set(storedRows(owner, node));
  return recordsIn(own(owner.values, node.attributes.data))
    .map((row, index) => ({ row, index }))
    .filter(({ row }) => !untouched.has(row));
}
