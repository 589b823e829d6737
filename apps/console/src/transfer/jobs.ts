import { onScopeDispose, shallowRef, watch, type ShallowRef } from 'vue';
import { api, hasCode } from '../api/api.js';
import { toastError } from '../feedback/toasts.js';
import { refreshNotifications } from '../shell/notifications.js';

export interface Job {
  readonly id: string;
  readonly kind: 'import' | 'export';
  readonly model: string;
  readonly fileName: string;
  readonly dryRun?: boolean;
  readonly state: 'pending' | 'processing' | 'success' | 'failure' | 'cancelled';
  readonly progress: number;
  readonly rows: Readonly<
    Record<'total' | 'imported' | 'failed' | 'created' | 'updated' | 'exported', number>
  >;
  readonly messages: readonly {
    level: string;
    sheet?: string;
    row?: number;
    field?: string;
    message: string;
  }[];
  readonly errorFile: string | null;
  readonly file: string | null;
  readonly createdAt: string;
  readonly finishedAt: string | null;
}

export interface TemplateSummary {
  readonly name: string;
  readonly label: string;
  readonly strategy: string;
  readonly columns: readonly { name: string; label: string }[];
}

const POLL_MS = 400;

/** Holds a job, and keeps it up to date until it ends or the component goes. */
export function useJob(onEnd: (job: Job) => void = () => undefined): ShallowRef<Job | undefined> {
  const job = shallowRef<Job>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function poll(known: Job): Promise<void> {
    // A job outlives an outage, and so does the wait for it.
    const latest = await api
      .request<Job>('GET', `/api/jobs/${known.id}`)
      .catch((error: unknown) => {
        if (!hasCode(error, 'not_found') && !hasCode(error, 'unauthenticated')) return { ...known };
        toastError(error);
        return known;
      });
    if (job.value === known) job.value = latest;
  }

  watch(job, (current, before) => {
    clearTimeout(timer);
    if (!current) return;
    if (current.finishedAt === null) timer = setTimeout(() => void poll(current), POLL_MS);
    else if (before?.finishedAt === null) {
      onEnd(current);
      void refreshNotifications();
    }
  });
  onScopeDispose(() => clearTimeout(timer));
  return job;
}

export const localTimeZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;
