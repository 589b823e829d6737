import { posix } from 'node:path';
import { parseArea } from '@orrery/model/templates';
import { textOf, type Content } from './book.js';
import { meaningOf, meaningOfBuiltIn, type Meaning } from './number-formats.js';
import type { Package } from './package.js';
import { TextCollector } from './xlsx-text.js';
import { readXml, unescapeXml } from './xml.js';

export interface Relationship {
  readonly id: string | undefined;
  /** The last word of its type, which the strict and the transitional format share. */
  readonly type: string;
  readonly part: string;
}

export async function readRelationships(zip: Package, part: string): Promise<Relationship[]> {
  const { dir, base } = posix.parse(part);
  const source = posix.join(dir, '_rels', `${base}.rels`);
  const found: Relationship[] = [];
  if (!zip.has(source)) return found;
  await readXml(zip, source, {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id: id, Type = '', Target = '' } = attributes();
      const target = posix.resolve('/', dir, unescapeXml(Target).replaceAll('\\', '/'));
      found.push({ id, type: posix.basename(Type), part: target.slice(1) });
    },
  });
  return found;
}

export async function readStrings(zip: Package, part: string, markup = false): Promise<Content[]> {
  const strings: Content[] = [];
  const collector = new TextCollector(markup);
  await readXml(zip, part, {
    open: (name, attributes) => collector.open(name, attributes),
    text: (text) => collector.text(text),
    close(name) {
      if (name === 'si') strings.push(collector.take());
      else collector.close(name);
    },
  });
  return strings;
}

/** By the index of a cell's style. */
export async function readMeanings(zip: Package, part: string): Promise<Meaning[]> {
  const formats = new Map<number, Meaning>();
  const used: number[] = [];
  let section = '';
  await readXml(zip, part, {
    open(name, attributes) {
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      if (name === 'xf' && section === 'cellXfs') used.push(Number(attributes().numFmtId));
      if (name === 'numFmt' && section === 'numFmts') {
        const { numFmtId, formatCode = '' } = attributes();
        formats.set(Number(numFmtId), meaningOf(unescapeXml(formatCode)));
      }
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return used.map((id) => (formats.has(id) ? formats.get(id) : meaningOfBuiltIn(id)));
}

/** By row number, then by column. */
export type Notes = ReadonlyMap<number, ReadonlyMap<number, string>>;

export async function readNotes(zip: Package, part: string): Promise<Notes> {
  const notes = new Map<number, Map<number, string>>();
  const collector = new TextCollector();
  let address = 'A1';
  await readXml(zip, part, {
    open(name, attributes) {
      if (name === 'comment') address = attributes().ref ?? address;
      else collector.open(name, attributes);
    },
    text: (text) => collector.text(text),
    close(name) {
      collector.close(name);
      if (name !== 'comment') return;
      const { top, left } = parseArea(address);
      const row = notes.get(top + 1) ?? new Map<number, string>();
      notes.set(top + 1, row.set(left, textOf(collector.take())));
    },
  });
  return notes;
}
