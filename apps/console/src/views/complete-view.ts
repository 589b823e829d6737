import {
  bringsOwnLayout,
  descendants,
  fillSlots,
  isViewType,
  templatesOf,
  viewNode,
  type ActionDescription,
  type ModelDescription,
  type ViewNode,
  type ViewType,
} from '@orrery/model/views';
import { findLayout } from '../registry/layouts.js';
import { defaultFields } from './default-views.js';

export const typeOfView = ({ attributes: { type } }: ViewNode): ViewType =>
  isViewType(type) ? type : 'table';

/** The view of this name. A type stands for the model's first view of that type, or a generated one. */
export function chooseView(model: ModelDescription, wanted: string): ViewNode | undefined {
  const declared =
    model.views.find(({ name }) => name === wanted) ??
    model.views.find(
      ({ type, document }) => type === wanted && document.attributes.default !== 'false',
    );
  if (!declared) return isViewType(wanted) ? viewNode('view', { type: wanted }) : undefined;
  const { name, document } = declared;
  return { ...document, attributes: { ...document.attributes, name } };
}

/** The tree to draw: the view in its layout, with what it leaves out taken from the model. */
export function completeView(view: ViewNode, model: ModelDescription): ViewNode {
  const viewType = typeOfView(view);
  const query = { viewType, model: model.name, module: model.module, view: view.attributes.name };
  const layout = bringsOwnLayout(view) ? undefined : findLayout(query);
  if (!layout) return withActions(view, model, viewType);

  const templates = templatesOf(view);
  const lacks = (...slots: string[]): boolean =>
    slots.every((slot) => !templates.get(slot)?.children.some(({ tag }) => tag !== 'on'));
  const supply = (slot: string, children: readonly ViewNode[]): void =>
    void templates.set(slot, viewNode('template', { slot }, children));

  if (lacks('fields', viewType)) supply('fields', defaultFields(model, viewType));
  if (viewType === 'search') supply('columns', fieldsOfDefault(model, 'table'));
  else if (!templates.has('searchFields') && lacks('search'))
    supply('searchFields', fieldsOfDefault(model, 'search'));
  for (const slot of ['actions', 'rowActions']) {
    const isGiven = templates.has(slot) || (slot === 'actions' && !lacks('actionBar'));
    if (!isGiven) templates.set(slot, viewNode('template', { slot, autoFill: true }));
  }
  for (const [slot, template] of templates)
    templates.set(slot, withActions(template, model, viewType));

  const bindings = view.children.filter(({ tag }) => tag === 'on');
  const { children } = withActions(fillSlots(layout, templates), model, viewType);
  return { ...view, children: [...children, ...bindings] };
}

function fieldsOfDefault(model: ModelDescription, type: ViewType): readonly ViewNode[] {
  const view = chooseView(model, type);
  const fields = view && templatesOf(view).get('fields')?.children;
  return fields?.every(({ tag }) => tag === 'field') ? fields : defaultFields(model, type);
}

/** Each node with `autoFill` gets the actions that suit its place, after those that it lists. */
function withActions(node: ViewNode, model: ModelDescription, viewType: ViewType): ViewNode {
  const { autoFill, ...attributes } = node.attributes;
  const children = node.children.map((child) => withActions(child, model, viewType));
  if (autoFill !== 'true') return { ...node, children };

  const isRow = [attributes.slot, attributes.widget].includes('rowActions');
  const listed = descendants(node).map((each) => each.tag === 'action' && each.attributes.name);
  const added = matchingActions(model, viewType, isRow).filter((name) => !listed.includes(name));
  return {
    ...node,
    attributes,
    children: [...children, ...added.map((name) => viewNode('action', { name }))],
  };
}

function matchingActions(model: ModelDescription, viewType: ViewType, isRow: boolean): string[] {
  const declared = (...contexts: ActionDescription['context'][]): string[] =>
    Object.entries(model.actions)
      .filter(([, { context }]) => contexts.includes(context))
      .filter(([, { views }]) => views?.includes(viewType) ?? viewType !== 'form')
      .map(([name]) => name);
  const names = ((): string[] => {
    if (viewType === 'form') return ['save', 'cancel', ...declared('single', 'singleAndBatch')];
    if (viewType === 'chart') return declared('contextFree');
    if (isRow || viewType === 'detail')
      return ['edit', ...declared('single', 'singleAndBatch'), 'delete'];
    return [...declared('contextFree', 'batch', 'singleAndBatch'), 'delete', 'create'];
  })();
  return [...new Set(names)];
}
