import type { InjectionKey, WatchOptions } from 'vue';

type Key = string | InjectionKey<unknown>;

export type Note = { readonly member: string } & (
  | { readonly kind: 'reactive' | 'method' }
  | { readonly kind: 'watch'; readonly path: string; readonly options: WatchOptions }
  | { readonly kind: 'provide' | 'inject'; readonly key: Key }
);

type Decorator = (prototype: object, member: string) => void;

const notes = new WeakMap<object, Note[]>();

function note(prototype: object, added: Note): void {
  notes.set(prototype, [...(notes.get(prototype) ?? []), added]);
}

/** Those of the base classes first. */
export function notesOn(instance: object | null): Note[] {
  if (!instance) return [];
  return [...notesOn(Reflect.getPrototypeOf(instance)), ...(notes.get(instance) ?? [])];
}

/** A property becomes a `ref`, and a getter a `computed`. The component gets either as a prop. */
export const Reactive = (): Decorator => (prototype, member) =>
  note(prototype, { kind: 'reactive', member });

/** The component gets the method as a prop, bound to the widget. */
export const Method = (): Decorator => (prototype, member) =>
  note(prototype, { kind: 'method', member });

/** Calls the method with the new and the former value at a path, such as `record.amount`. */
export const Watch =
  (path: string, options: Pick<WatchOptions, 'deep' | 'immediate'> = {}): Decorator =>
  (prototype, member) =>
    note(prototype, { kind: 'watch', member, path, options });

/** Offers the member to the widgets inside this one, under its own name by default. */
export const Provide =
  (key?: Key): Decorator =>
  (prototype, member) =>
    note(prototype, { kind: 'provide', member, key: key ?? member });

/** Takes what a widget around this one provides. Where none does, the property keeps its own value. */
export const Inject =
  (key?: Key): Decorator =>
  (prototype, member) =>
    note(prototype, { kind: 'inject', member, key: key ?? member });
