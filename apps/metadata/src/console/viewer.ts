import { allowsAction, allowsMenu, type Policy } from '@orrery/access';
import { Problem, type Operation } from '@orrery/contracts';
import { NEVER, parseCondition, type Model, type Viewer } from '@orrery/model';
import { FilterError } from '@orrery/rsql';

export const viewerOf = (policy: Policy): Viewer => ({
  lens: policy,
  may: (operation, model) => policy.on(model).rows(operation) !== NEVER,
  hasAction: (action) => allowsAction(policy, action),
  hasMenu: (path) => allowsMenu(policy, path),
});

/** Of the fields that the caller knows, those that the operation may write on no row. */
export function lockedFields(
  policy: Policy,
  model: Model,
  operation: 'create' | 'update',
): string[] {
  const access = policy.on(model);
  return policy.names(model).filter((name) => !access.mayWrite(operation, name));
}

/** The rows of an operation as a filter, unless they are all that can be read, or it would name a hidden field. */
export function rowFilter(policy: Policy, model: Model, operation: Operation): string | undefined {
  const grants = policy.roles
    .flatMap((role) => role.grants)
    .filter((it) => it.model === model.name);
  const filtersOf = (wanted: Operation): string[] =>
    grants.filter((it) => it.operations.includes(wanted)).map((it) => it.filter ?? '');
  const filters = filtersOf(operation);
  const coversAll = filters.includes('') || filtersOf('read').every((it) => filters.includes(it));
  if (policy.unrestricted || filters.length === 0 || coversAll) return undefined;

  const source = filters.map((filter) => `(${filter})`).join();
  try {
    parseCondition(policy, model, source);
    return source;
  } catch (error) {
    if (error instanceof Problem || error instanceof FilterError) return undefined;
    throw error;
  }
}
