import { computed, shallowRef } from 'vue';
import { api, IN_BACKGROUND } from '../api/api.js';
import type { Task } from './workflows.js';

const tasks = shallowRef<readonly Task[]>([]);

export const openTasks = computed(() => tasks.value.length);

/** The user's own open task in an instance. */
export const openTaskIn = (instance: string): Task | undefined =>
  tasks.value.find(({ instanceId }) => instanceId === instance);

/** A failure leaves the number as it was, until the next time. */
export async function countOpenTasks(): Promise<void> {
  const page = await api
    .request<{ items: Task[] }>('GET', '/api/tasks', {
      query: { limit: 99 },
      headers: IN_BACKGROUND,
    })
    .catch(() => undefined);
  tasks.value = page?.items ?? tasks.value;
}
