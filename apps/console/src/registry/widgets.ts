import type { FieldDescription, ViewType } from '@orrery/model/views';
import { defineAsyncComponent, markRaw, type Component } from 'vue';
import { componentOf, isWidgetClass, type WidgetClass } from '../classes/component-of.js';
import { acceptingAnyProps, markAdapted } from './props.js';
import { Ranking, type Scope } from './ranking.js';

export interface WidgetQuery {
  /** The tag that the widget draws. A registration without one is for fields. */
  readonly kind: 'field' | 'action' | 'element' | 'pack';
  /** The field's or the action's name. */
  readonly name?: string | undefined;
  readonly view?: string | undefined;
  readonly model?: string | undefined;
  readonly widget?: string | undefined;
  readonly multi?: boolean | undefined;
  readonly fieldType?: FieldDescription['type'] | undefined;
  readonly viewType?: ViewType | undefined;
}

export type WidgetScope = Scope<WidgetQuery>;
export type WidgetImplementation = Component | WidgetClass;

const widgets = new Ranking<WidgetQuery, Component>([
  'kind',
  'name',
  'view',
  'model',
  'widget',
  'multi',
  'fieldType',
  'viewType',
]);

const adapt = (widget: WidgetImplementation): Component =>
  isWidgetClass(widget) ? componentOf(widget) : acceptingAnyProps(widget);

/** Gives a function that removes the registration again. */
export function registerWidget(scope: WidgetScope, widget: WidgetImplementation): () => void {
  return widgets.add({ kind: 'field', ...scope }, markRaw(adapt(widget)));
}

/** A widget that is fetched when it is first drawn. */
export const lazyWidget = (load: () => Promise<{ default: WidgetImplementation }>): Component =>
  markAdapted(defineAsyncComponent(async () => adapt((await load()).default)));

/** A named widget serves only where its name is asked for. Where it is unknown, the usual one stands in. */
export function findWidget(query: WidgetQuery): Component | undefined {
  // In a search a field's value is search text, which only a widget made for that understands.
  const isSearch = query.kind === 'field' && query.viewType === 'search';
  const fits = ({ viewType }: WidgetScope): boolean => !isSearch || viewType !== undefined;
  return (
    widgets.find(query, (scope) => scope.widget !== undefined && fits(scope)) ??
    widgets.find({ ...query, widget: undefined }, fits)
  );
}
