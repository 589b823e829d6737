import { useAttrs, type Component } from 'vue';

/**
 * A widget as a class. Its `component` draws it, and gets the widget's props and decorated members.
 * The console creates it inside a component's `setup`, so its initialisers can call any composable.
 */
export abstract class Widget<Props extends object = object> {
  abstract readonly component: Component;

  /** What the view hands over, with the attributes of its XML. Reactive. */
  readonly props = useAttrs() as Readonly<Props & Record<string, unknown>>;

  created?(): void;
  beforeMount?(): void;
  mounted?(): void;
  beforeUpdate?(): void;
  updated?(): void;
  /** Its tab has come to the front again. */
  activated?(): void;
  deactivated?(): void;
  beforeUnmount?(): void;
  unmounted?(): void;
}
