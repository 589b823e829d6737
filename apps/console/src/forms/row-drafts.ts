import type { ModelDescription, ViewNode } from '@orrery/model/views';
import { knownModel } from '../api/models.js';
import { fieldOf, isSame, own, recordsIn, type Values } from '../views/values.js';
import { fieldsIn, subTableColumns } from '../views/view-parts.js';
import { Draft } from './draft.js';

/** A row of a sub-table, with the user's changes on top of what is stored. */
function rowDraft(
  target: ModelDescription,
  columns: readonly ViewNode[],
  row: Values,
  stored: Values | undefined,
  back: readonly string[],
): Draft {
  const draft = new Draft(
    target,
    columns.flatMap((column) => fieldsIn(column)),
  );
  draft.start(stored);
  Object.assign(draft.values, row);
  // The server fills in the way back to the owner, so no rule about it can be judged here.
  for (const [name, { keys = [], onDelete }] of Object.entries(target.fields))
    if (!stored && [name, ...(onDelete ? keys : [])].some((key) => back.includes(key)))
      Reflect.deleteProperty(draft.values, name);
  return draft;
}

/** A draft for each row of a one2many, in their order. */
export function rowDraftsOf(
  owner: Pick<Draft, 'model' | 'values' | 'stored'>,
  node: ViewNode,
): Draft[] {
  const { data } = node.attributes;
  const field = fieldOf(owner.model, data);
  const target = knownModel(field?.target);
  const columns = subTableColumns(owner.model, node);
  if (!target || columns.length === 0) return [];
  const before = recordsIn(own(owner.stored ?? {}, data));
  return recordsIn(own(owner.values, data)).map((row) =>
    rowDraft(
      target,
      columns,
      row,
      before.find(({ id }) => isSame(id, row.id)),
      field?.references ?? [],
    ),
  );
}
