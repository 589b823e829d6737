import { shallowReactive } from 'vue';
import { toastError } from './toasts.js';

export interface Busy {
  readonly now: boolean;
  /** Reports a failure, and does nothing while earlier work is under way. */
  readonly run: (work: () => Promise<unknown>) => Promise<void>;
}

export function useBusy(): Busy {
  const busy = shallowReactive({
    now: false,
    async run(work: () => Promise<unknown>): Promise<void> {
      if (busy.now) return;
      busy.now = true;
      await work().catch(toastError);
      busy.now = false;
    },
  });
  return busy;
}
