import type { Font, TextRun } from '@orrery/model/templates';

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
export const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ['\r', '&#13;'],
  ['\n', '\n'],
  ['\t', '\t'],
]);
const SPECIAL = /[&<>"\p{Cc}\ufffe\uffff]|_(?=x[\da-fA-F]{4})/gu;

/** What XML cannot hold is spelled `_x0001_`, and so is the `_` of a text that looks like that. */
export const escapeXml = (text: string): string =>
  text.replace(
    SPECIAL,
    (found) =>
      ENTITIES.get(found) ??
      `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

type Attributes = Record<string, string | number | undefined>;

/** Attributes that are undefined are left out. `inner` is XML already. */
export function element(name: string, attributes: Attributes = {}, inner = ''): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escapeXml(String(value))}"`,
  );
  return inner ? `<${name}${pairs.join('')}>${inner}</${name}>` : `<${name}${pairs.join('')}/>`;
}

/** A list is left out when it is empty, as the format demands. */
export const list = (name: string, items: readonly string[]): string =>
  items.length === 0 ? '' : element(name, { count: items.length }, items.join(''));

export const colorXml = (name: string, color: string | undefined): string =>
  color === undefined ? '' : element(name, { rgb: `FF${color.slice(1).toUpperCase()}` });

/** A style calls the font's name `name`, and a run of text `rFont`. */
export function fontXml(font: Font, nameTag: 'name' | 'rFont'): string {
  const effects = { b: font.bold, i: font.italic, strike: font.strike, u: font.underline };
  return [
    ...Object.entries(effects).map(([tag, isOn]) => (isOn ? element(tag) : '')),
    element('sz', { val: font.size ?? 11 }),
    colorXml('color', font.color),
    element(nameTag, { val: font.name ?? 'Calibri' }),
  ].join('');
}

export const textXml = (text: string): string =>
  /^\s|\s$|\n/.test(text)
    ? `<t xml:space="preserve">${escapeXml(text)}</t>`
    : `<t>${escapeXml(text)}</t>`;

export const runsXml = (runs: readonly TextRun[], base: Font | undefined): string =>
  runs
    .map(
      ({ text, font }) =>
        `<r><rPr>${fontXml({ ...base, ...font }, 'rFont')}</rPr>${textXml(text)}</r>`,
    )
    .join('');

export interface Link {
  readonly type: string;
  readonly target: string;
}

/** The n-th link has the id `rId` and n, from 1. */
export function relationshipsXml(links: readonly Link[]): string {
  const items = links.map(({ type, target }, index) =>
    element('Relationship', {
      Id: `rId${index + 1}`,
      Type: `${RELATIONSHIPS}/${type}`,
      Target: target,
      TargetMode: type === 'hyperlink' ? 'External' : undefined,
    }),
  );
  const xmlns = 'http://schemas.openxmlformats.org/package/2006/relationships';
  return DECLARATION + element('Relationships', { xmlns }, items.join(''));
}
