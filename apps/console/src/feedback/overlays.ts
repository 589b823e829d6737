import { markRaw, shallowReactive, type Component } from 'vue';
import { t } from '../i18n/i18n.js';
import ConfirmBody from './ConfirmBody.vue';

export type OverlaySize = 'small' | 'medium' | 'large' | 'full';

export interface OverlayOptions {
  readonly title: string;
  readonly kind?: 'dialog' | 'drawer';
  readonly size?: OverlaySize;
  /** It closes itself by emitting `close`, with a result if it has one. */
  readonly component: Component;
  readonly props?: Readonly<Record<string, unknown>>;
}

export interface Overlay extends OverlayOptions {
  readonly id: number;
  readonly close: (result?: unknown) => void;
}

export const overlays = shallowReactive<Overlay[]>([]);
let count = 0;

/** Resolves with the result, which is undefined when the user dismissed it. */
export function openOverlay(options: OverlayOptions): Promise<unknown> {
  const opener = document.activeElement;
  return new Promise((resolve) => {
    const overlay: Overlay = {
      ...options,
      id: ++count,
      component: markRaw(options.component),
      close(result) {
        if (overlays.includes(overlay)) overlays.splice(overlays.indexOf(overlay), 1);
        if (opener instanceof HTMLElement) setTimeout(() => opener.focus());
        resolve(result);
      },
    };
    overlays.push(overlay);
  });
}

export async function confirm(
  message: string,
  { label = t('Confirm'), danger = false } = {},
): Promise<boolean> {
  const props = { message, label, danger };
  return (
    (await openOverlay({ title: label, size: 'small', component: ConfirmBody, props })) === true
  );
}
