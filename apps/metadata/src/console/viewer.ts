import { allowsAction, allowsMenu, type Policy } from '@orrery/access';
import { Problem } from '@orrery/contracts';
import { NEVER, type Model, type Viewer } from '@orrery/model';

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
  return policy.names(model).filter((name) => {
    try {
      access.requireWritable(operation, [name]);
      return false;
    } catch (error) {
      if (error instanceof Problem) return true;
      throw error;
    }
  });
}
