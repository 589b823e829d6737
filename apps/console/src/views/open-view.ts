import type { RouteLocationRaw } from 'vue-router';
import { loadModel } from '../api/models.js';
import { openOverlay, type OverlaySize } from '../feedback/overlays.js';
import { t } from '../i18n/i18n.js';
import type { ViewScope } from '../render/scopes.js';
import { router } from '../shell/router.js';
import ModelView from './ModelView.vue';
import { textOf, type Values } from './values.js';

export interface Destination {
  readonly model: string;
  /** A view's name or a type. By default a record's detail, or without a record the table. */
  readonly view?: string | undefined;
  /** A record's id, or `new`. */
  readonly id?: string | undefined;
  readonly filter?: string | undefined;
  readonly parameters?: Values | undefined;
}

export interface Opening extends Destination {
  readonly open?: 'page' | 'dialog' | 'drawer' | 'window' | undefined;
  readonly size?: OverlaySize | undefined;
  readonly title?: string | undefined;
}

export const usualView = (id: string | undefined): string =>
  id === undefined ? 'table' : id === 'new' ? 'form' : 'detail';

export const PARAMETER_PREFIX = 'p.';

export function routeTo({
  model,
  view,
  id,
  filter,
  parameters = {},
}: Destination): RouteLocationRaw {
  const handed = Object.entries(parameters).map(
    ([name, value]) => [PARAMETER_PREFIX + name, textOf(value)] as const,
  );
  return {
    path: `/${model}${id === undefined ? '' : `/${encodeURIComponent(id)}`}`,
    query: {
      view: view === usualView(id) ? undefined : view,
      filter,
      ...Object.fromEntries(handed),
    },
  };
}

/** For a dialog or a drawer, it resolves once that closes: with false if a form was left unsaved. */
export async function openView(opening: Opening, parent?: ViewScope): Promise<boolean> {
  const { model, id, view = usualView(id), filter, parameters, open = 'page', size } = opening;
  if (open === 'window') window.open(router.resolve(routeTo(opening)).href, '_blank', 'noopener');
  if (open === 'page') await router.push(routeTo(opening));
  if (open === 'window' || open === 'page') return true;

  const { label, views } = await loadModel(model);
  const declared = views.find(({ name }) => name === view);
  const options = {
    placement: 'overlay',
    id: id === 'new' ? undefined : id,
    filter,
    parameters,
    parent,
  };
  const saved = await openOverlay({
    kind: open,
    size,
    title: opening.title ?? t(declared?.document.attributes.title ?? label),
    component: ModelView,
    props: { model, view, options },
  });
  return saved !== undefined || (declared?.type ?? view) !== 'form';
}
