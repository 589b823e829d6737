// Where a feature adds itself to the console.
import type { ModelDescription } from '@orrery/model/views';
import { defineAsyncComponent, markRaw, shallowReactive, type Component } from 'vue';
import { router } from './shell/router.js';

type Loader = () => Promise<{ default: Component }>;

export interface PageOptions {
  /** Below `/app`, such as `/admin/users/:id?`. Its parameters become props. */
  readonly path: string;
  readonly title: string;
  readonly component: Loader;
  /** Otherwise the page says that it is not allowed. */
  readonly allowed?: () => boolean;
}

export function registerPage({ path, title, component, allowed }: PageOptions): void {
  router.addRoute({ path, component, props: true, meta: { title, allowed } });
}

export interface NavigationEntry {
  readonly label: string;
  readonly to: string;
  readonly icon?: Component;
  /** The heading that it stands under. Without one, it stands above the module's menu. */
  readonly group?: string;
  readonly visible?: () => boolean;
  readonly badge?: () => number | undefined;
}

export const navigationEntries = shallowReactive<NavigationEntry[]>([]);

export function registerNavigation(entry: NavigationEntry): void {
  navigationEntries.push(entry);
}

export interface ViewAddition {
  readonly component: Loader;
  readonly visible?: (model: ModelDescription) => boolean;
}

class Additions {
  private readonly all = shallowReactive<{ component: Component; options: ViewAddition }[]>([]);

  readonly add = (options: ViewAddition): void => {
    this.all.push({ component: markRaw(defineAsyncComponent(options.component)), options });
  };

  on(model: ModelDescription): Component[] {
    return this.all
      .filter(({ options }) => options.visible?.(model) ?? true)
      .map(({ component }) => component);
  }
}

export const toolbarItems = new Additions();
export const detailPanels = new Additions();

/** Adds to the action bar of each list. The component gets the prop `view`, a `ViewScope`. */
export const registerToolbarItem = toolbarItems.add;

/** Adds below each detail view. The component gets the props `view` and `record`. */
export const registerDetailPanel = detailPanels.add;
