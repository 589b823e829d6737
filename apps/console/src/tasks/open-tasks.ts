import { ref } from 'vue';
import { api, IN_BACKGROUND } from '../api/api.js';

export const openTasks = ref(0);

/** A failure leaves the number as it was, until the next time. */
export async function countOpenTasks(): Promise<void> {
  const page = await api
    .request<{ items: unknown[] }>('GET', '/api/tasks', {
      query: { limit: 99 },
      headers: IN_BACKGROUND,
    })
    .catch(() => undefined);
  openTasks.value = page?.items.length ?? openTasks.value;
}
