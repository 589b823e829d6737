import { quote } from '@orrery/documents';
import type { ModuleDefinition } from '../definition/module-definition.js';
import { CLEAR_LENS, QueryError } from '../query/lens.js';
import { Refusal, type Resolution } from '../resolve/resolution.js';
import { viewsOfModel } from './declared-views.js';
import { flattenMenus, menusOf, targetOf } from './menus.js';
import { screenView } from './screen-view.js';
import { faultOf, type Sight } from './sight.js';
import { isViewType } from './view-node.js';
import { parseViewXml, ViewError } from './xml.js';

/** Reports each mistake in the modules' views, with its line, and in their menus and home pages. */
export function checkViews(resolution: Resolution): void {
  for (const module of resolution.modules.values()) {
    const sight = fullSight(resolution, module);
    const report = (path: string, message: string | undefined): void => {
      if (message !== undefined) resolution.report({ module: module.name, path }, message);
    };

    for (const [name, xml] of Object.entries(module.views ?? {}))
      for (const { message } of mistakesIn(name, xml, sight)) report(`views.${name}`, message);

    for (const { place, definition, items } of flattenMenus(menusOf(module))) {
      if (items.length === 0)
        report(
          place,
          faultOf(() => targetOf(module, definition, sight)),
        );
      else if (definition.model ?? definition.view ?? definition.action)
        report(place, 'An item with items only groups them. Move its target into one of them');
    }
    if (module.home !== undefined)
      report(
        'home',
        faultOf(() => targetOf(module, { view: module.home }, sight)),
      );
  }
}

function mistakesIn(name: string, xml: string, sight: Sight): ViewError[] {
  const mistakes: ViewError[] = [];
  try {
    const view = parseViewXml(xml);
    const { name: inXml = name } = view.attributes;
    if (inXml !== name)
      throw new ViewError(
        view.line ?? 1,
        `The view is named ${quote(inXml)}, but listed as ${name}`,
      );
    screenView(view, sight, ({ line = 1 }, reason) => mistakes.push(new ViewError(line, reason)));
  } catch (error) {
    if (!(error instanceof ViewError)) throw error;
    mistakes.push(error);
  }
  return mistakes;
}

function fullSight(resolution: Resolution, { name: module }: ModuleDefinition): Sight {
  return {
    lens: CLEAR_LENS,
    model(reference) {
      try {
        return resolution.model({ module, path: '' }, reference);
      } catch (error) {
        throw error instanceof Refusal ? new QueryError(error.message) : error;
      }
    },
    hasAction: () => true,
    hasView: (model, name) =>
      isViewType(name) ||
      viewsOfModel(resolution.modules, model).some((view) => view.name === name),
  };
}
