import { shallowRef } from 'vue';
import { api, IN_BACKGROUND } from '../api/api.js';
import { session } from '../session/session.js';

export interface Notice {
  readonly id: string;
  readonly title: string;
  readonly message?: string;
  readonly taskId?: string;
  readonly jobId?: string;
  readonly createdAt: string;
  readonly readAt: string | null;
}

export const notices = shallowRef<{ items: Notice[]; unread: number }>({ items: [], unread: 0 });

/** A failure leaves the list as it was, until the next time. */
export async function refreshNotifications(): Promise<void> {
  if (session.expired || document.hidden) return;
  notices.value = await api
    .request<typeof notices.value>('GET', '/api/notifications', {
      query: { limit: 30 },
      headers: IN_BACKGROUND,
    })
    .catch(() => notices.value);
}

export async function markRead(notice?: Notice): Promise<void> {
  await api.request('POST', `/api/notifications/${notice ? `${notice.id}/` : ''}read`);
  await refreshNotifications();
}
