import type { ViewNode } from '@orrery/model/views';
import { camelize, h, type Component, type FunctionalComponent } from 'vue';

/** Text even when it looks like a number. */
const TEXTS = new Set([
  'label',
  'title',
  'placeholder',
  'hint',
  'text',
  'prefix',
  'suffix',
  'name',
]);

/** The renderer's own, and those that Vue would take for markup, a listener or a reference. */
const WITHHELD = /^(on[A-Z].*|class|style|key|ref.*|is|slot|span|widget|data|invisible|[.^].*)$/;

/** A node's attributes as props: `"true"`, `"false"` and numbers become what they spell. */
export function propsOf({ attributes }: ViewNode): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(attributes)
      .map(([name, text]) => [camelize(name), text] as const)
      .filter(([name]) => !WITHHELD.test(name))
      .map(([name, text]) => [name, TEXTS.has(name) ? text : spelled(text)]),
  );
}

function spelled(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

const FOR_THE_ROOT = ['class', 'style', 'onClick', 'onDblclick', 'onContextmenu'];

function declaredProps(component: Component): string[] {
  const { props = {}, extends: base } = component as { props?: object; extends?: Component };
  const own = Array.isArray(props) ? props.map(String) : Object.keys(props);
  return [...own.map(camelize), ...(base ? declaredProps(base) : [])];
}

const adapted = new WeakSet<Component>();

/**
 * Hands a component the props that it declares and drops the others. Vue would put those on its root
 * element, where an attribute such as `innerHTML` would turn a view's text into markup.
 */
export function acceptingAnyProps(component: Component): Component {
  if (adapted.has(component)) return component;
  const names = new Set([...declaredProps(component), ...FOR_THE_ROOT]);
  const adapter: FunctionalComponent = (_, { attrs, slots }) =>
    h(component, Object.fromEntries(Object.entries(attrs).filter(([it]) => names.has(it))), slots);
  adapter.inheritAttrs = false;
  return markAdapted(adapter);
}

/** For a component that sorts out its props itself. */
export function markAdapted(component: Component): Component {
  adapted.add(component);
  return component;
}
