import { describeActions } from '../actions/describe-actions.js';
import type { ModuleDefinition } from '../definition/module-definition.js';
import { labelFor, qualify } from '../definition/names.js';
import { describeModel } from '../describe-model.js';
import type { Catalog, Model } from '../model.js';
import { CLEAR_LENS, QueryError, type Lens } from '../query/lens.js';
import { viewsOf, viewsOfModel, type DeclaredView } from './declared-views.js';
import type { MenuDefinition } from './definition.js';
import type {
  AppDescription,
  MenuDescription,
  MenuTarget,
  ViewDescription,
} from './descriptions.js';
import { menusOf, targetOf, type DeclaredMenu } from './menus.js';
import { screenView } from './screen-view.js';
import { faultOf, type Sight } from './sight.js';
import { isViewType } from './view-node.js';

/** What one caller may do, as far as screens depend on it. */
export interface Viewer {
  readonly lens: Lens;
  may(operation: 'read' | 'create', model: Model): boolean;
  hasAction(action: string): boolean;
  hasMenu(path: string): boolean;
}

const isOpenTo = (viewer: Viewer, { permission }: DeclaredView): boolean =>
  permission === undefined || viewer.hasMenu(permission);

function sightOf(catalog: Catalog, module: string, viewer: Viewer): Sight {
  const names = (model: Model): string[] => [...viewer.lens.names(model)];
  return {
    lens: {
      names,
      find: (model, name) =>
        names(model).includes(name) ? CLEAR_LENS.find(model, name) : undefined,
    },
    model(reference) {
      const model = catalog.get(qualify(module, reference));
      if (model && (viewer.may('read', model) || viewer.may('create', model))) return model;
      throw new QueryError(`There is no model ${reference}`);
    },
    hasAction: (model, name) => viewer.hasAction(`${model.name}/${name}`),
    hasView: (model, name) =>
      isViewType(name) ||
      viewsOfModel(catalog.modules, model).some(
        (view) => view.name === name && isOpenTo(viewer, view),
      ),
  };
}

/** A model's own views, without the fields, actions and models that the viewer may not know. */
export function describeViews(catalog: Catalog, model: Model, viewer: Viewer): ViewDescription[] {
  return viewsOfModel(catalog.modules, model)
    .filter((view) => isOpenTo(viewer, view))
    .flatMap(({ module, name, type, title, document: whole }) => {
      const document = screenView(whole, sightOf(catalog, module, viewer), () => undefined);
      return document ? [{ name, type, title, document }] : [];
    });
}

/** Nothing for a module of which the viewer can use no part. */
export function describeApp(
  catalog: Catalog,
  module: ModuleDefinition,
  viewer: Viewer,
): Omit<AppDescription, 'widgets'> | undefined {
  const sight = sightOf(catalog, module.name, viewer);
  const reach = (item: MenuDefinition): MenuTarget | undefined => {
    if (faultOf(() => targetOf(module, item, sight)) !== undefined) return undefined;
    const target = targetOf(module, item, sight);
    const operation = item.action === 'create' ? 'create' : 'read';
    return viewer.may(operation, sight.model(target.model)) ? target : undefined;
  };
  const describe = ({ path, label, definition, ...menu }: DeclaredMenu): MenuDescription[] => {
    const items = menu.items.flatMap(describe);
    const target = menu.items.length === 0 && viewer.hasMenu(path) ? reach(definition) : undefined;
    return target || items.length > 0
      ? [{ path, label, icon: definition.icon, target, items }]
      : [];
  };

  const models = [...catalog.values()].filter((it) => it.module === module.name && !it.internal);
  const granted = menusOf(module).flatMap(describe);
  const menus = granted.length > 0 ? granted : menusFor(models, viewer);
  if (menus.length === 0) return undefined;
  const { name, label = labelFor(name), description, logo, home, mask = 'default' } = module;
  return {
    name,
    label,
    description,
    mask,
    menus,
    logo: logo?.trimStart().startsWith('<')
      ? `data:image/svg+xml,${encodeURIComponent(logo)}`
      : logo,
    home: home === undefined ? undefined : reach({ view: home }),
    translations: visibleTranslations(catalog, module, models, viewer),
  };
}

/** Without a menu to show, each model that can be read gets an item. */
function menusFor(models: readonly Model[], viewer: Viewer): MenuDescription[] {
  return models
    .filter((model) => viewer.may('read', model))
    .map(({ name, label }) => ({ path: name, label, target: { model: name }, items: [] }));
}

/** A translation would give away the label of a hidden field, so one that only such a part uses stays here. */
function visibleTranslations(
  catalog: Catalog,
  module: ModuleDefinition,
  models: readonly Model[],
  viewer: Viewer,
): AppDescription['translations'] {
  if (!module.translations) return {};
  const describe = (model: Model, lens: Lens, hasAction: Viewer['hasAction']): unknown => [
    describeModel(model, lens),
    describeActions(model, lens, ({ name }) => hasAction(name)),
  ];
  const known = models.filter((model) => viewer.may('read', model) || viewer.may('create', model));
  const all = textsIn([
    models.map((model) => describe(model, CLEAR_LENS, () => true)),
    viewsOf(module).map(({ document }) => document),
  ]);
  const visible = textsIn([
    module.label,
    menusOf(module),
    known.map((model) => describe(model, viewer.lens, (name) => viewer.hasAction(name))),
    known.map((model) => describeViews(catalog, model, viewer)),
  ]);
  const [isUsed, isVisible] = [new Set(all), new Set(visible)];
  return Object.fromEntries(
    Object.entries(module.translations).map(([language, texts]) => [
      language,
      Object.fromEntries(
        Object.entries(texts).filter(([source]) => isVisible.has(source) || !isUsed.has(source)),
      ),
    ]),
  );
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [];
}
