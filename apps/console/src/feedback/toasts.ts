import { shallowReactive } from 'vue';
import { messageOf } from '../api/api.js';

export interface Toast {
  readonly id: number;
  readonly text: string;
  readonly level: 'success' | 'info' | 'warning' | 'error';
}

const SHOWN_MS = { success: 4000, info: 6000, warning: 12_000, error: 12_000 };
const MOST_AT_ONCE = 4;

export const toasts = shallowReactive<Toast[]>([]);
let count = 0;

export function toast(text: string, level: Toast['level'] = 'success'): void {
  const added = { id: ++count, text, level };
  toasts.push(added);
  if (toasts.length > MOST_AT_ONCE) toasts.shift();
  setTimeout(() => dismiss(added), SHOWN_MS[level]);
}

export function dismiss(shown: Toast): void {
  if (toasts.includes(shown)) toasts.splice(toasts.indexOf(shown), 1);
}

export function toastError(error: unknown): void {
  toast(messageOf(error), 'error');
}
