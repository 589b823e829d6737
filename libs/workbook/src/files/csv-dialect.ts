import Papa from 'papaparse';
import { WORKBOOK_LIMITS } from '../limits.js';

export interface Dialect {
  readonly delimiter: string;
  /** What the parser splits at: the delimiter, or it with a space, or nothing in a single column. */
  readonly separator: string;
  readonly newline: '\n' | '\r';
  /** A space follows each delimiter, and is no part of the value. */
  readonly spaced: boolean;
  /** The characters of a `sep=` line. */
  readonly skip: number;
}

/** Of two that fit equally well, a comma is the likelier to be text. */
const DELIMITERS = ['\t', ';', ',', '|'];
const NO_SEPARATOR = '\u001d';

/** The delimiter is the one that brings out the most expected headers, and then the most even rows. */
export function detectDialect(
  start: string,
  knows: (text: string) => boolean = () => false,
): Dialect {
  const [line = '', declared] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(start) ?? [];
  const sample = start.slice(line.length, 64 * 1024);
  const newline =
    /\r(?!\n|$)/.test(sample) && !sample.replace(/"[^"]*"/g, '').includes('\n') ? '\r' : '\n';

  const trials = (declared === undefined ? DELIMITERS : [declared]).map((delimiter) => {
    const preview = WORKBOOK_LIMITS.titleRows * 2;
    const rows = Papa.parse<string[]>(sample, { delimiter, newline, preview }).data;
    const scores = rows.map((cells) => (cells.length > 1 ? cells.filter(knows).length : 0));
    const known = Math.max(0, ...scores);
    const header = known > 0 ? rows[scores.indexOf(known)] : rows.find(({ length }) => length > 1);
    const even = header ? rows.filter(({ length }) => length === header.length).length : 0;
    const alone = rows.some(([first = '', second]) => second === undefined && knows(first));
    return { delimiter, known, even, alone, header: header ?? [] };
  });
  const best = trials.reduce((one, other) =>
    (other.known - one.known || other.even - one.even) > 0 ? other : one,
  );

  const base = { newline, skip: line.length, spaced: false } as const;
  if (best.header.length === 0 || (best.known === 0 && best.alone)) {
    return { ...base, delimiter: declared ?? ',', separator: declared ?? NO_SEPARATOR };
  }
  const { delimiter, header } = best;
  const spaced = header.slice(1).every((text) => text.startsWith(' '));
  const separator = spaced && sample.includes(`${delimiter} "`) ? `${delimiter} ` : delimiter;
  return { ...base, delimiter, separator, spaced };
}
