import { descendants, viewNode, type ViewNode } from './view-node.js';

/**
 * A view that holds its own main element, such as `<element widget="table">`, is drawn as written.
 * Charts are no main element: a view has any number of them.
 */
export function bringsOwnLayout(view: ViewNode): boolean {
  const { type } = view.attributes;
  if (type === 'chart' || view.children.some(({ tag }) => tag === 'template')) return false;
  return descendants(view).some(
    ({ tag, attributes }) => tag === 'element' && attributes.widget === type,
  );
}

/** A view's templates by slot. Loose actions count as the template `actions`, and all else as `fields`. */
export function templatesOf(view: ViewNode): Map<string, ViewNode> {
  const templates = new Map<string, ViewNode>();
  for (const child of view.children) {
    if (child.tag === 'on') continue;
    const slot = child.tag === 'action' ? 'actions' : 'fields';
    const template = child.tag === 'template' ? child : viewNode('template', { slot }, [child]);
    const name = template.attributes.slot ?? '';
    const earlier = templates.get(name);
    templates.set(name, earlier ? merge(earlier, template) : template);
  }
  return templates;
}

/**
 * A template merges its attributes and children into the node with its `slot`, and its children
 * replace the `<xslot>` of its name. An `<xslot>` that no template fills gives way to its own children.
 */
export function fillSlots(layout: ViewNode, templates: ReadonlyMap<string, ViewNode>): ViewNode {
  const children = layout.children.flatMap((child) => {
    if (child.tag !== 'xslot') return [fillSlots(child, templates)];
    return (templates.get(child.attributes.name ?? '') ?? fillSlots(child, templates)).children;
  });
  const { slot } = layout.attributes;
  const template = slot === undefined ? undefined : templates.get(slot);
  return template ? merge({ ...layout, children }, template) : { ...layout, children };
}

function merge(node: ViewNode, template: ViewNode): ViewNode {
  return {
    ...node,
    attributes: { ...node.attributes, ...template.attributes },
    children: [...node.children, ...template.children],
  };
}
