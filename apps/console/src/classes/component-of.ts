import {
  computed,
  defineComponent,
  h,
  inject,
  isRef,
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onBeforeUpdate,
  onDeactivated,
  onMounted,
  onUnmounted,
  onUpdated,
  provide,
  ref,
  toRef,
  watch,
  type Component,
  type Ref,
} from 'vue';
import { acceptingAnyProps } from '../registry/props.js';
import { notesOn, type Note } from './decorators.js';
import { Widget } from './widget.js';

export type WidgetClass = new () => Widget;

export const isWidgetClass = (value: unknown): value is WidgetClass =>
  typeof value === 'function' && value.prototype instanceof Widget;

const HOOKS = [
  ['beforeMount', onBeforeMount],
  ['mounted', onMounted],
  ['beforeUpdate', onBeforeUpdate],
  ['updated', onUpdated],
  ['activated', onActivated],
  ['deactivated', onDeactivated],
  ['beforeUnmount', onBeforeUnmount],
  ['unmounted', onUnmounted],
] as const;

/** The Vue component behind a class: each decorator comes down to one call of Vue's own API. */
export function componentOf(Class: WidgetClass): Component {
  return defineComponent({
    name: Class.name,
    inheritAttrs: false,
    setup(_, { attrs, slots }) {
      const widget = new Class();
      const notes = notesOn(widget);
      const membersOf = (...kinds: Note['kind'][]): Set<string> =>
        new Set(notes.filter(({ kind }) => kinds.includes(kind)).map(({ member }) => member));

      for (const member of membersOf('method')) bind(widget, member);
      for (const member of membersOf('reactive')) makeReactive(widget, member);
      for (const note of notes) if (note.kind === 'inject') takeProvided(widget, note);
      for (const note of notes) connect(widget, note);
      for (const [name, register] of HOOKS) if (widget[name]) register(() => widget[name]?.());
      widget.created?.();

      const component = acceptingAnyProps(widget.component);
      const shared = [...membersOf('reactive', 'method', 'inject')];
      const own = (): object =>
        Object.fromEntries(shared.map((member) => [member, read(widget, member)]));
      return () => h(component, { ...attrs, ...own() }, slots);
    },
  });
}

const read = (owner: unknown, member: string): unknown =>
  typeof owner === 'object' && owner ? Reflect.get(owner, member) : undefined;

function backBy(widget: Widget, member: string, source: Ref<unknown>): void {
  Object.defineProperty(widget, member, {
    configurable: true,
    get: () => source.value,
    set: (value: unknown) => (source.value = value),
  });
}

function bind(widget: Widget, member: string): void {
  const method = read(widget, member);
  if (typeof method === 'function') Reflect.set(widget, member, method.bind(widget));
}

function makeReactive(widget: Widget, member: string): void {
  const prototype = Reflect.getPrototypeOf(widget) ?? {};
  const isAccessor = !Object.hasOwn(widget, member) && member in prototype;
  const source = isAccessor
    ? computed({
        get: (): unknown => Reflect.get(prototype, member, widget),
        set: (value) => void Reflect.set(prototype, member, value, widget),
      })
    : ref(read(widget, member));
  backBy(widget, member, source);
}

function takeProvided(widget: Widget, { member, key }: Extract<Note, { key: unknown }>): void {
  const provided = inject(key, undefined);
  if (provided !== undefined)
    backBy(widget, member, isRef(provided) ? provided : toRef(() => provided));
}

function connect(widget: Widget, note: Note): void {
  const { member } = note;
  if (note.kind === 'provide') {
    bind(widget, member);
    provide(
      note.key,
      computed({
        get: () => read(widget, member),
        set: (it) => void Reflect.set(widget, member, it),
      }),
    );
  }
  if (note.kind === 'watch') {
    const method = read(widget, member);
    if (typeof method !== 'function') throw new TypeError(`@Watch needs ${member} to be a method`);
    watch(
      () => note.path.split('.').reduce<unknown>(read, widget),
      (value, former) => void method.call(widget, value, former),
      note.options,
    );
  }
}
