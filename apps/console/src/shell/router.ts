import { createRouter, createWebHistory, type RouteLocationNormalized } from 'vue-router';

declare module 'vue-router' {
  interface RouteMeta {
    /** Of the tab, until its page sets one. */
    title?: string;
    allowed?: (() => boolean) | undefined;
    /** Routes with the same key share a tab. By default, all those of one page do. */
    tabKey?: (route: RouteLocationNormalized) => string;
  }
}

export const router = createRouter({ history: createWebHistory('/app/'), routes: [] });
