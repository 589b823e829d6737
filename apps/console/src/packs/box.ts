import { h, type FunctionalComponent } from 'vue';

/** A pack that is nothing but an element with classes. */
export const box =
  (classes: string, tag = 'div'): FunctionalComponent =>
  (_, { slots }) =>
    h(tag, { class: classes }, slots.default?.());
