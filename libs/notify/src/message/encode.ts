import { NotifyError } from '../errors.js';
import type { Envelope } from '../port/envelope.js';
import { toMilliseconds } from '../timing/duration.js';
import { assertKey, toHeaders } from './headers.js';
import type { OutgoingMessage } from './message.js';
import { assertTag, assertTopic } from './names.js';
import { toJsonText } from './raw-json.js';

export const MAX_MESSAGE_BYTES = 4_000_000;

/**
 * Our events open with this and end with `data`, so a reader gets the attributes without parsing
 * the payload. The outbox's SQL writes the same form.
 */
export const EVENT_OPENING = '{"specversion":"1.0","datacontenttype":"application/json","id":';
export const DATA_OPENING = ',"data":';

/** Validates a message and writes it as a structured CloudEvent. */
export function encode(
  message: OutgoingMessage,
  defaultSource: string,
  type?: 'transaction',
): Envelope {
  const { id, topic, tag, key, delay, extensions } = message;
  assertTopic(topic);
  assertTag(tag);
  assertKey(id, 'id');
  if (key !== undefined) assertKey(key, 'key');
  const headers = toHeaders(message.headers);
  const delayMs = delay === undefined ? 0 : toMilliseconds(delay, 'delay');
  const now = Date.now();
  const body = Buffer.from(
    EVENT_OPENING +
      JSON.stringify(id) +
      attribute('source', message.source ?? defaultSource) +
      `,"type":"${topic}.${tag}","time":"${timestamp(now)}"` +
      attribute('subject', message.subject) +
      attribute('partitionkey', key) +
      attribute('tenant', extensions?.tenant) +
      attribute('actor', extensions?.actor) +
      attribute('traceparent', extensions?.traceparent) +
      attribute('messagetype', delayMs ? 'delayed' : type) +
      `${DATA_OPENING}${toJsonText(message.payload)}}`,
  );
  if (body.length > MAX_MESSAGE_BYTES) {
    throw new NotifyError(
      'message_too_large',
      `The message for '${topic}' is ${body.length} bytes when encoded; the limit is ${MAX_MESSAGE_BYTES}`,
    );
  }
  return { id, topic, tag, key, headers, body, deliverAt: delayMs ? now + delayMs : undefined };
}

export function attribute(name: string, value: string | undefined): string {
  return value ? `,"${name}":${JSON.stringify(value)}` : '';
}

let last = { ms: 0, text: '' };

/** Formatting a date costs as much as the rest of the attributes, and a batch shares one. */
function timestamp(ms: number): string {
  if (last.ms !== ms) last = { ms, text: new Date(ms).toISOString() };
  return last.text;
}
