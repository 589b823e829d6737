export type DecimalMark = '.' | ',';

/** A number as a person wrote it, with its sign, currency and percent sign taken off. */
export interface NumberText {
  readonly sign: '' | '-';
  readonly digits: string;
  readonly exponent: number;
}

const GROUPED = {
  '.': /^(\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(\d*))?$/,
};
const DECORATED =
  /^([+-]?) ?\p{Sc}? ?([+-]?)([\d.,' ]*\d[.,]?)(?:e([+-]?\d{1,3}))? ?([\p{Sc}%]?)(-?)$/iu;

export function splitNumber(source: string): NumberText | undefined {
  if (source.length > 2100) return undefined;
  const text = source.normalize('NFKC').trim().replace(/[−–]/g, '-').replaceAll('’', "'");
  const bracketed = /^(\p{Sc} ?)?\((.*)\)$/u.exec(text)?.[2];
  const [, before = '', after = '', digits, exponent = 0, unit, trailing = ''] =
    DECORATED.exec(bracketed ?? text) ?? [];
  const signs = before + after + trailing + (bracketed === undefined ? '' : '-');
  if (digits === undefined || signs.length > 1) return undefined;
  return {
    sign: signs === '-' ? '-' : '',
    digits: digits.trim(),
    exponent: Number(exponent) - (unit === '%' ? 2 : 0),
  };
}

/** The number as JSON would spell it, if it is one when `mark` parts its decimals. */
export function spellNumber(
  { sign, digits, exponent }: NumberText,
  mark: DecimalMark,
): string | undefined {
  const [, whole, , fraction] = GROUPED[mark].exec(digits) ?? [];
  if (whole === undefined) return undefined;
  const decimals = fraction ? `.${fraction}` : '';
  return `${sign}${whole.replace(/\D/g, '') || '0'}${decimals}${exponent ? `e${exponent}` : ''}`;
}

/** The decimal mark that a number shows, `either` for such as 1.234, or nothing when it has no mark. */
export function markOf(number: NumberText): DecimalMark | 'either' | undefined {
  if (!/[.,]/.test(number.digits)) return undefined;
  const [point, comma] = [GROUPED['.'].test(number.digits), GROUPED[','].test(number.digits)];
  if (point && comma) return 'either';
  return point ? '.' : comma ? ',' : undefined;
}
