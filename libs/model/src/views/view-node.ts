/** One element of a view, a layout or a mask. XML, decorators and the designer all come down to this. */
export interface ViewNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly ViewNode[];
  /** Where it starts in its XML, counted from 1. */
  readonly line?: number;
}

export const VIEW_TYPES = [
  'table',
  'search',
  'form',
  'detail',
  'gallery',
  'tree',
  'chart',
] as const;
export type ViewType = (typeof VIEW_TYPES)[number];

export const isViewType = (name: string | undefined): name is ViewType =>
  VIEW_TYPES.some((type) => type === name);

export const EVENT_NAMES = [
  'click',
  'doubleClick',
  'contextMenu',
  'change',
  'focus',
  'blur',
  'submit',
  'reset',
  'rowClick',
  'rowCheck',
  'cellEdit',
  'columnResize',
  'columnReorder',
  'sort',
  'pageChange',
  'treeNode',
  'chartPoint',
  'tab',
  'beforeLoad',
  'afterLoad',
  'beforeSubmit',
  'afterSubmit',
  'hotkey',
] as const;
export type EventName = (typeof EVENT_NAMES)[number];

/** What the console can do on any model. A model's own action of the same name takes its place. */
export const BUILT_IN_ACTIONS = [
  'create',
  'open',
  'edit',
  'delete',
  'save',
  'reset',
  'cancel',
  'refresh',
  'filter',
  'set',
  'notify',
] as const;
export type BuiltInAction = (typeof BUILT_IN_ACTIONS)[number];

export function viewNode(
  tag: string,
  attributes: Readonly<Record<string, string | number | boolean | undefined>> = {},
  children: readonly ViewNode[] = [],
): ViewNode {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return {
    tag,
    attributes: Object.fromEntries(given.map(([name, value]) => [name, String(value)])),
    children,
  };
}

/** The node and all below it, parents first. */
export function descendants(node: ViewNode): ViewNode[] {
  return [node, ...node.children.flatMap(descendants)];
}

/** Splits `a {{ b }} c` so that the expressions stand at the odd places. */
export const splitPlaceholders = (text: string): string[] => text.split(/\{\{(.*?)\}\}/s);
