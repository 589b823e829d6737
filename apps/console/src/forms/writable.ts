import type { ModelDescription, ViewNode } from '@orrery/model/views';
import { deniedOn } from '../api/reading.js';
import { isDerived } from '../views/default-views.js';
import { holds } from '../views/expressions.js';
import { fieldOf, type Values } from '../views/values.js';

/** Whether the model, the user's roles and the view all let a field be written. */
export function isWritable(
  model: ModelDescription,
  { attributes: { data = '', readonly } }: ViewNode,
  operation: 'create' | 'update',
  values: Values,
): boolean {
  const isAllowed = mayWrite(model, data, operation) && !deniedOn(values).includes(operation);
  return isAllowed && !holds(model, readonly, values);
}

/** As far as the server is concerned. A relation is written through its keys. */
export function mayWrite(
  model: ModelDescription,
  name: string,
  operation: 'create' | 'update',
): boolean {
  const field = fieldOf(model, name);
  if (!field || !model.operations.includes(operation)) return false;
  const keys = field.onDelete === undefined ? [] : (field.keys ?? []);
  return [name, ...keys].every((each) => {
    const part = fieldOf(model, each);
    const isFixed = !part || part.readonly || (part.immutable && operation === 'update');
    return !isFixed && !isDerived(part) && !model.locked[operation].includes(each);
  });
}
