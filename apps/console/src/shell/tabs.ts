import { computed, inject, shallowReactive, shallowRef, type InjectionKey } from 'vue';
import type { RouteLocationNormalizedLoaded, RouteLocationRaw } from 'vue-router';
import { knownModel } from '../api/models.js';
import { Unsaved } from '../feedback/unsaved.js';
import { t } from '../i18n/i18n.js';
import { moved } from '../lists/moved.js';
import { textOf } from '../views/values.js';
import { router } from './router.js';

export interface Tab {
  readonly key: string;
  readonly unsaved: Unsaved;
  /** The tab to go back to when this one closes. */
  readonly opener: string | undefined;
  route: RouteLocationNormalizedLoaded;
  /** As its page set it. */
  title: string | undefined;
  /** Rises to make its page start afresh. */
  generation: number;
}

const MOST_TABS = 12;

export const tabs = shallowRef<readonly Tab[]>([]);
const activeKey = shallowRef<string>();
export const activeTab = computed(() => tabs.value.find(({ key }) => key === activeKey.value));

export function titleOf({ title, route }: Tab): string {
  const model = textOf(route.params.model);
  return title ?? t(route.meta.title ?? knownModel(model)?.label ?? model);
}

const keyOf = (route: RouteLocationNormalizedLoaded): string =>
  route.meta.tabKey?.(route) ?? route.matched[0]?.path ?? route.path;

function remove(...closed: Tab[]): void {
  tabs.value = tabs.value.filter((tab) => !closed.includes(tab));
}

// A tab that shows another view would lose its form.
router.beforeEach(async (to) => {
  const tab = tabs.value.find(({ key }) => key === keyOf(to));
  return !tab || tab.route.fullPath === to.fullPath || tab.unsaved.mayDiscard();
});

router.afterEach((route, _, failure) => {
  if (failure) return;
  const key = keyOf(route);
  const tab = tabs.value.find((each) => each.key === key);
  if (tab) tab.route = route;
  else {
    const opened = {
      key,
      route,
      opener: activeKey.value,
      title: undefined,
      generation: 0,
      unsaved: new Unsaved(),
    };
    const oldest =
      tabs.value.length < MOST_TABS ? undefined : tabs.value.find((it) => !it.unsaved.any);
    tabs.value = [
      ...tabs.value.filter((it) => it !== oldest && it.key !== '/'),
      shallowReactive(opened),
    ];
  }
  activeKey.value = key;
});

/** An active tab gives way to `next`, or else to the tab that opened it, or a neighbour. */
export async function closeTab(tab: Tab, next?: RouteLocationRaw): Promise<void> {
  if (!(await tab.unsaved.mayDiscard())) return;
  if (tab === activeTab.value) {
    const others = tabs.value.filter((other) => other !== tab);
    const heir =
      others.find(({ key }) => key === tab.opener) ??
      others[tabs.value.indexOf(tab)] ??
      others.at(-1);
    await router.replace(next ?? heir?.route.fullPath ?? '/');
  }
  if (tab !== activeTab.value) remove(tab);
}

export async function closeOtherTabs(kept: Tab): Promise<void> {
  await router.push(kept.route.fullPath);
  for (const tab of tabs.value) if (tab !== kept) await closeTab(tab);
}

export async function refreshTab(tab: Tab): Promise<void> {
  if (await tab.unsaved.mayDiscard()) tab.generation++;
}

export function moveTab(tab: Tab, to: number): void {
  tabs.value = moved(tabs.value, tab, to);
}

export const TAB: InjectionKey<Tab> = Symbol('tab');

export interface Page {
  /** Names the tab, the breadcrumb and the browser's window. */
  setTitle(title: string): void;
  close(next?: RouteLocationRaw): Promise<void>;
}

export function usePage(): Page {
  const tab = inject(TAB);
  if (!tab) throw new Error('This component must stand inside a page');
  return { setTitle: (title) => void (tab.title = title), close: (next) => closeTab(tab, next) };
}
