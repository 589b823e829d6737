import { isViewType } from '@orrery/model/views';
import type { RouteLocationNormalized } from 'vue-router';
import { toast } from '../feedback/toasts.js';
import { t } from '../i18n/i18n.js';
import { textOf } from '../views/values.js';
import HomePage from './HomePage.vue';
import MissingPage from './MissingPage.vue';
import { router } from './router.js';
import ViewPage from './ViewPage.vue';

/** A record has one tab, whichever view shows it. So do a model's usual lists. */
function tabOfView({ path, params, query: { view, filter } }: RouteLocationNormalized): string {
  const name = textOf(view);
  if (params.id && params.id !== 'new') return path;
  return [path, isViewType(name) ? '' : name, textOf(filter)].join(' ');
}

export function addPages(): void {
  router.onError(() => toast(t('This page could not be fetched. Reload the console.'), 'error'));
  router.addRoute({ path: '/', component: HomePage, meta: { title: 'Home', tabKey: () => '/' } });
  router.addRoute({
    path: '/home/:module',
    component: HomePage,
    props: true,
    meta: { title: 'Home', tabKey: ({ path }) => path },
  });
  // A model's name has a dot, and no other page's does.
  router.addRoute({
    path: '/:model([\\w-]+\\.\\w+)/:id?',
    component: ViewPage,
    props: true,
    meta: { tabKey: tabOfView },
  });
  router.addRoute({ path: '/:unknown(.*)', component: MissingPage, meta: { title: 'Not found' } });
}
