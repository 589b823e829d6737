import type { ModuleDefinition } from '../definition/module-definition.js';
import { labelFor, qualify } from '../definition/names.js';
import { isViewType, type ViewNode, type ViewType } from './view-node.js';
import { parseViewXml, ViewError } from './xml.js';

export interface DeclaredView {
  readonly module: string;
  readonly name: string;
  readonly title: string;
  readonly type: ViewType;
  /** The full name. */
  readonly model: string;
  readonly document: ViewNode;
  /** For a restricted view, what a role must list under `menus`. */
  readonly permission: string | undefined;
}

const parsed = new WeakMap<ModuleDefinition, DeclaredView[]>();

/** The views of a module that can be read. `checkViews` reports the others. */
export function viewsOf(definition: ModuleDefinition): readonly DeclaredView[] {
  const views =
    parsed.get(definition) ??
    Object.entries(definition.views ?? {}).flatMap(([name, xml]) => {
      try {
        return declare(definition.name, name, parseViewXml(xml));
      } catch (error) {
        if (error instanceof ViewError) return [];
        throw error;
      }
    });
  parsed.set(definition, views);
  return views;
}

function declare(module: string, name: string, document: ViewNode): DeclaredView[] {
  const { type, model: reference, title = labelFor(name), restricted } = document.attributes;
  if (!isViewType(type) || reference === undefined) return [];
  const model = qualify(module, reference);
  const permission = restricted === 'true' ? `${model}/views/${name}` : undefined;
  return [{ module, name, title, type, model, document, permission }];
}

/** Those of every module, the model's own first. */
export function viewsOfModel(
  modules: ReadonlyMap<string, ModuleDefinition>,
  model: { name: string; module: string },
): DeclaredView[] {
  const views = [...modules.values()].flatMap(viewsOf).filter((view) => view.model === model.name);
  const isForeign = ({ module }: DeclaredView): number => Number(module !== model.module);
  return views.sort((left, right) => isForeign(left) - isForeign(right));
}
