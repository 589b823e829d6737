import { language, t } from './i18n.js';

/** Groups the digits and keeps every one of them, which a detour through a double would not. */
export function formatNumber(value: string | number): string {
  return String(value).replace(/^-?\d{4,}(?=\.|$)/, (whole) =>
    BigInt(whole).toLocaleString(language.value),
  );
}

/** A date has no time zone, so it is shown as it is stored. */
export const formatDate = (value: string): string =>
  formatMoment(`${value}T00:00:00Z`, { dateStyle: 'medium', timeZone: 'UTC' }) ?? value;

/** In the reader's own time zone. */
export const formatDateTime = (value: string): string =>
  formatMoment(value, { dateStyle: 'medium', timeStyle: 'short' }) ?? value;

function formatMoment(text: string, options: Intl.DateTimeFormatOptions): string | undefined {
  const moment = new Date(text);
  return Number.isNaN(moment.getTime())
    ? undefined
    : moment.toLocaleString(language.value, options);
}

export function formatBytes(size: number): string {
  if (size < 1000) return t('{count} bytes', { count: size });
  return size < 1e6 ? `${Math.round(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`;
}
