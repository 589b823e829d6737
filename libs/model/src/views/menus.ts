import { quote, suggest } from '@orrery/documents';
import type { ModuleDefinition } from '../definition/module-definition.js';
import { labelFor } from '../definition/names.js';
import { QueryError } from '../query/lens.js';
import { viewsOf } from './declared-views.js';
import type { MenuDefinition } from './definition.js';
import type { MenuTarget } from './descriptions.js';
import { checkFilter, requireAction, requireView, type Sight } from './sight.js';

export interface DeclaredMenu {
  /** What a role lists under `menus`, such as `expenses/books/bills`. */
  readonly path: string;
  /** Its place in the module, for messages. */
  readonly place: string;
  readonly label: string;
  readonly definition: MenuDefinition;
  readonly items: readonly DeclaredMenu[];
}

export function menusOf({ name, menus }: ModuleDefinition): DeclaredMenu[] {
  const declare = (path: string, place: string, items: MenuDefinition['items']): DeclaredMenu[] =>
    Object.entries(items ?? {}).map(([key, definition]) => ({
      path: `${path}/${key}`,
      place: `${place}.${key}`,
      label: definition.label ?? labelFor(key),
      definition,
      items: declare(`${path}/${key}`, `${place}.${key}.items`, definition.items),
    }));
  return declare(name, 'menus', menus);
}

/** Parents first. */
export const flattenMenus = (menus: readonly DeclaredMenu[]): DeclaredMenu[] =>
  menus.flatMap((menu) => [menu, ...flattenMenus(menu.items)]);

/** Where an item leads. Throws a `QueryError` when that is out of sight. */
export function targetOf(module: ModuleDefinition, item: MenuDefinition, sight: Sight): MenuTarget {
  const { view, filter, action } = item;
  const views = viewsOf(module);
  const reference = item.model ?? views.find(({ name }) => name === view)?.model;
  if (reference === undefined) {
    if (view === undefined) throw new QueryError('Give a model, a view, or items');
    const names = views.map(({ name }) => name);
    throw new QueryError(`There is no view ${quote(view)}.${suggest(view, names)}`);
  }
  const model = sight.model(reference);
  if (view !== undefined) requireView(sight, model, view);
  if (filter !== undefined) checkFilter(sight.lens, model, filter);
  if (action !== undefined) {
    requireAction(sight, model, action);
    if (action !== 'create' && model.actions.get(action)?.context !== 'contextFree')
      throw new QueryError(`A menu has no record, so ${quote(action)} must be contextFree`);
  }
  return { model: model.name, view, filter, action };
}
