import { LosslessNumber, parse, stringify } from 'lossless-json';
import { DocumentError } from './document.error.js';

export type JsonObject = Record<string, unknown>;

/** A double holds any 15 digits, so only a longer number or a large exponent can be rounded. */
const MAY_BE_INEXACT = /(?:^|[:,[])\s*-?(?:[\d.]{16}|[\d.]+[eE][+-]?\d{3})/;

/** Like `JSON.parse`, but a number that a double would round is kept as a `LosslessNumber`. */
export function parseJson(text: string): unknown {
  try {
    if (!MAY_BE_INEXACT.test(text)) return JSON.parse(text);
    return parse(text, null, {
      parseNumber: exactNumber,
      onDuplicateKey: ({ newValue }) => newValue,
    });
  } catch (error) {
    throw new DocumentError(
      error instanceof SyntaxError ? error.message : 'It is nested too deeply',
    );
  }
}

const significantDigits = (text: string): string | undefined =>
  /^[-0.]*([1-9](?:[\d.]*[1-9])?)/.exec(text)?.[1]?.replace('.', '');

function exactNumber(text: string): number | LosslessNumber {
  const value = Number(text);
  if (!MAY_BE_INEXACT.test(text) || String(value) === text) return value;
  // PostgreSQL and JavaScript differ in when and how they write an exponent.
  const isRespelt =
    (/e/i.test(text) || Math.abs(value) < 1e-6) &&
    significantDigits(text) === significantDigits(String(value));
  return isRespelt ? value : new LosslessNumber(text);
}

export function stringifyJson(value: unknown, indent?: number): string {
  return stringify(value, null, indent) ?? 'null';
}

/** The digits of a parsed JSON number, or undefined for anything else. */
export function numberText(value: unknown): string | undefined {
  if (value instanceof LosslessNumber) return value.value;
  return typeof value === 'number' && Number.isFinite(value) ? String(value) : undefined;
}

export function isJsonObject(value: unknown): value is JsonObject {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof LosslessNumber)
  );
}
