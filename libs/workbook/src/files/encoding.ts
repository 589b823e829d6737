import { createReadStream } from 'node:fs';
import { quote } from '@orrery/documents';
import { WorkbookError } from '../workbook.error.js';
import { LOOSE_DATE } from './book.js';

const ASK =
  'Set the option encoding, such as windows-1252, gb18030, big5 or shift_jis, or save the file as "CSV UTF-8"';

/** What a byte-order mark says, or the zero bytes that only UTF-16 has. */
export function markedEncoding(head: Buffer): string | undefined {
  const mark = head.toString('hex', 0, 3);
  if (mark === 'efbbbf') return 'utf-8';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  const most = Math.max(even, odd);
  if (most < Math.max(2, head.length / 20) || Math.min(even, odd) > most / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export function encodingNamed(name: string): string {
  try {
    return new TextDecoder(name.replace(/^utf-?16-?(le|be)?$/i, 'utf-16$1')).encoding;
  } catch {
    throw new WorkbookError('invalid_option', `There is no encoding ${quote(name)}. ${ASK}`);
  }
}

/** A file's text in pieces, each with the bytes read so far. Throws on bytes that the encoding lacks. */
export async function* decodeFile(
  file: string,
  encoding: string,
  fatal = true,
): AsyncGenerator<[text: string, read: number]> {
  const decoder = new TextDecoder(encoding, { fatal });
  const stream: AsyncIterable<Buffer> = createReadStream(file, { highWaterMark: 128 * 1024 });
  let read = 0;
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1, which has no €.
  for await (const bytes of stream) {
    yield [decoder.decode(bytes, { stream: true }), (read += bytes.length)];
  }
  yield [decoder.decode(), read];
}

export interface Decoded {
  readonly encoding: string;
  readonly isInferred: boolean;
  readonly lines: number;
  readonly quotes: number;
  readonly hasLooseDates: boolean;
}

/** Settles the encoding on the whole file, since its first letter outside ASCII may come late. */
export async function settleEncoding(
  file: string,
  head: Buffer,
  chosen: string | undefined,
): Promise<Decoded> {
  const declared = markedEncoding(head) ?? (chosen === undefined ? chosen : encodingNamed(chosen));
  const first = await tryEncoding(file, declared ?? 'utf-8');
  if (first) return first;
  const inferred = declared === undefined ? await inferEncoding(file) : undefined;
  const second = inferred === undefined ? undefined : await tryEncoding(file, inferred);
  if (second) return { ...second, isInferred: true };

  const encoding = declared ?? inferred ?? 'utf-8';
  const row = await firstBadLine(file, encoding);
  const message = `Line ${row} is not valid ${encoding.toUpperCase()}. Correct it. If the file has another encoding: ${ASK}`;
  throw new WorkbookError('invalid_encoding', message, { row });
}

function count(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}

async function tryEncoding(file: string, encoding: string): Promise<Decoded | undefined> {
  let [lines, quotes, hasLooseDates, tail] = [1, 0, false, ''];
  try {
    for await (const [text] of decodeFile(file, encoding)) {
      lines += count(text, '\n') || count(text, '\r');
      quotes += count(text, '"');
      hasLooseDates ||= LOOSE_DATE.test(tail + text.slice(0, 12)) || LOOSE_DATE.test(text);
      tail = text.slice(-12);
    }
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
  return { encoding, isInferred: false, lines, quotes, hasLooseDates };
}

async function firstBadLine(file: string, encoding: string): Promise<number> {
  let line = 1;
  for await (const [text] of decodeFile(file, encoding, false)) {
    const bad = text.indexOf('\ufffd');
    line += count(bad < 0 ? text : text.slice(0, bad), '\n');
    if (bad >= 0) break;
  }
  return line;
}

/** Gives nothing for UTF-8 with a few bad bytes, and refuses text that fits no code page, or two. */
async function inferEncoding(file: string): Promise<string | undefined> {
  const words: string[] = [];
  let hasSpacedWords = false;
  const stream: AsyncIterable<string> = createReadStream(file, 'latin1');
  for await (const bytes of stream) {
    const runs = bytes.match(/[^\t-@[-`{-~]+/g) ?? [];
    words.push(...runs.filter((word) => /[\x80-\xff]/.test(word)).slice(0, 2000));
    hasSpacedWords ||= /[\xa1-\xfe] [\xb0-\xc8]/.test(bytes);
    if (words.length >= 2000) break;
  }
  const share = (pattern: RegExp): number =>
    words.filter((word) => pattern.test(word)).length / words.length;

  const asUtf8 = Buffer.from(words.join(' '), 'latin1').toString();
  const broken = count(asUtf8, '\ufffd');
  const whole = asUtf8.replace(/[^\u0080-\ufffc]/g, '').length;
  const chinese = looksChinese(words, hasSpacedWords);
  if (!chinese && whole >= broken) return undefined;
  // In Western text an accent stands among plain letters, and a sign such as € alone.
  const western = share(/^(?![^]*[\x80-\xff]{4})(?=[^]*[A-Za-z])|^.$|^[\x80-\xbf]{2,3}$/s) >= 0.9;
  if (chinese !== western) return chinese ? 'gb18030' : 'windows-1252';
  const row = await firstBadLine(file, 'utf-8');
  const message = `Line ${row} is not UTF-8, and the text does not tell which encoding it has. ${ASK}`;
  throw new WorkbookError('ambiguous_encoding', message, { row });
}

/** Most Chinese text is the common characters and punctuation of GB2312, which span rows B0 to D7. */
function looksChinese(words: readonly string[], hasSpacedWords: boolean): boolean {
  const characters = words.flatMap((word) => word.match(/[\x80-\xff].?/gs) ?? []);
  const share = (pattern: RegExp): number =>
    characters.filter((character) => pattern.test(character)).length / characters.length;
  // Korean uses the same bytes, but stops at row C8, and parts its words with spaces.
  const isKorean =
    (hasSpacedWords || new Set(characters).size >= 12) && share(/^[\xc9-\xd7]/) === 0;
  return share(/^[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/) >= 0.6 && !isKorean;
}
