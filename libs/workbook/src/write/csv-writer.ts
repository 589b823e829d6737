import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { looksLikeFormula } from '../values/text-safety.js';
import { valueOf, type Line, type Lines } from './line.js';

/** Without it, Excel reads the file in the computer's own code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** Other programs may split at another delimiter, and what follows it could then start a formula. */
const NEEDS_QUOTES = /[",;|\t\r\n]/;
const NEGATIVE_NUMBER = /^-[\d.,' ]+(e[+-]?\d+)?$/i;

export async function writeCsv(out: Writable, lines: Lines, delimiter = ','): Promise<void> {
  await pipeline(async function* () {
    let text = BYTE_ORDER_MARK;
    for await (const batch of lines) {
      for (const line of batch) text += rowOf(line, delimiter);
      if (text.length < 16_384) continue;
      yield Buffer.from(text);
      text = '';
    }
    yield Buffer.from(text);
  }, out);
}

function rowOf({ cells, formats }: Line, delimiter: string): string {
  let row = '';
  for (let at = 0; at < formats.length; at++) {
    if (at > 0) row += delimiter;
    const value = valueOf(cells[at]);
    if (typeof value !== 'string') {
      if (value !== null) row += String(value);
      continue;
    }
    const isRisky =
      looksLikeFormula(value) && !(formats[at]?.numeric && NEGATIVE_NUMBER.test(value));
    const text = isRisky ? `'${value}` : value;
    row += NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
  return `${row}\r\n`;
}
