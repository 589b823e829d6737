import { ApiError, ConnectionError, OrreryClient } from '@orrery/client';
import { t } from '../i18n/i18n.js';

const sessionEnds = new Set<() => void>();

export function onSessionEnd(listener: () => void): void {
  sessionEnds.add(listener);
}

/** Calls the gateway that served the page, with the session cookie. */
export const api = new OrreryClient({
  url: location.origin,
  async fetch(target, init) {
    const response = await fetch(target, init);
    // These two answer 401 to a wrong password.
    if (response.status === 401 && !/\/api\/auth\/(login|password)$/.test(response.url))
      for (const listener of sessionEnds) listener();
    return response;
  },
});

/** The headers of a request that the user did not cause, and that must not keep their session alive. */
export const IN_BACKGROUND = { 'x-orrery-poll': '1' };

export const hasCode = (error: unknown, code: string): error is ApiError =>
  error instanceof ApiError && error.problem.code === code;

/** What to tell a person about a failure. */
export function messageOf(error: unknown): string {
  if (error instanceof ConnectionError)
    return t('The server cannot be reached. Check your connection and try again.');
  if (error instanceof ApiError && error.problem.errors?.length) {
    const lines = error.problem.errors.map(({ field, message }) =>
      field ? `${field}: ${t(message)}` : t(message),
    );
    return lines.join('\n');
  }
  return t(error instanceof Error ? error.message : String(error));
}

/** For `Idempotency-Key`. `crypto.randomUUID` is missing on a page that came over plain HTTP. */
export const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');
