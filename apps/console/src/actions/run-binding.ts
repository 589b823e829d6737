import type { ModelDescription, ViewNode } from '@orrery/model/views';
import { messageOf } from '../api/api.js';
import { confirm } from '../feedback/overlays.js';
import { toastError } from '../feedback/toasts.js';
import { t } from '../i18n/i18n.js';
import type { ViewScope } from '../render/scopes.js';
import { holds, interpolate, interpolateFilter } from '../views/expressions.js';
import { recordsIn, textOf, type Values } from '../views/values.js';
import { childrenOf } from '../views/view-parts.js';
import type { ActionRequest } from './action-request.js';
import { perform, runAction } from './run-action.js';

/** The values of a node's `<param>` children. */
export function parametersOf(model: ModelDescription, node: ViewNode, scope: Values): Values {
  return Object.fromEntries(
    childrenOf(node, 'param').map(({ attributes: { name = '', value = '' } }) => [
      name,
      name === 'filter'
        ? interpolateFilter(model, value, scope)
        : interpolate(model, name === 'message' ? t(value) : value, scope),
    ]),
  );
}

/**
 * Runs an `<on>`: its question, `before`, its action, then `success` or `error`, and `finally`.
 * Resolves with false when it was declined or failed.
 */
export async function runBinding(
  view: ViewScope,
  binding: ViewNode,
  event: object,
): Promise<boolean> {
  const { model, list, form } = view;
  const { action = '', when, confirm: question, refreshRoot, ...handlers } = binding.attributes;
  const scope: Values = { parameters: view.parameters, row: form?.draft.values, ...event };
  if (when !== undefined && !holds(model, when, scope)) return true;

  const parameters = parametersOf(model, binding, scope);
  const [row] = recordsIn(scope.row);
  const named = parameters.id ?? undefined;
  const about = named === undefined || named === row?.id ? (scope.rows ?? row) : { id: named };
  const request = (name: string, more: Values = {}): ActionRequest => ({
    view,
    model,
    name,
    records: recordsIn(about ?? list?.selection),
    parameters: { ...parameters, ...more },
    refreshRoot: refreshRoot === 'true',
  });
  const handle = (name: string | undefined, more?: Values): Promise<boolean> =>
    name === undefined ? Promise.resolve(true) : perform(request(name, more));

  if (question !== undefined && !(await confirm(textOf(interpolate(model, t(question), scope)))))
    return false;
  if (!(await handle(handlers.before))) return false;
  try {
    const isDone = await runAction(request(action));
    if (isDone) await handle(handlers.success);
    return isDone;
  } catch (error) {
    if (handlers.error === undefined) toastError(error);
    else await handle(handlers.error, { message: messageOf(error), level: 'error' });
    return false;
  } finally {
    await handle(handlers.finally);
  }
}
