import type { ModelDescription } from '@orrery/model/views';
import type { ViewScope } from '../render/scopes.js';
import type { Values } from '../views/values.js';

export interface ActionRequest {
  readonly model: ModelDescription;
  readonly name: string;
  /** Absent when a menu runs the action. */
  readonly view?: ViewScope | undefined;
  readonly records?: readonly Values[];
  readonly parameters?: Values;
  /** A question, in place of the action's own. */
  readonly confirm?: string | undefined;
  /** Afterwards, the view at the root is loaded again too, and not only the action's own. */
  readonly refreshRoot?: boolean;
}

/** What a `client` action calls. Giving false counts as declined, which stops whatever would follow. */
export type ClientFunction = (context: {
  readonly records: readonly Values[];
  readonly parameters: Values;
  readonly view: ViewScope | undefined;
}) => unknown;

export const clientFunctions = new Map<string, ClientFunction>();

export function registerFunction(name: string, call: ClientFunction): void {
  clientFunctions.set(name, call);
}

export async function refreshAfter({ view, refreshRoot }: ActionRequest): Promise<void> {
  const views = view ? [view] : [];
  for (let above = view?.parent; refreshRoot && above; above = above.parent) views.push(above);
  await Promise.all(views.map((each) => each.refresh()));
}
