import { escapeHtml } from '../values/markup.js';
import type { Content } from './book.js';
import type { Attributes } from './xml.js';

const TAGS = new Map(Object.entries({ b: 'b', i: 'i', u: 'u', strike: 's' }));

/** Characters that XML cannot hold are spelled `_x000D_`. */
export const unescapeText = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      )
    : text;

/** Gathers one string, plain or in runs, of a cell, a note or the shared strings. */
export class TextCollector {
  private whole = '';
  private html = '';
  private piece: string | undefined;
  private tags: string[] = [];
  private styled = false;
  /** A guide to pronunciation is no part of the text. */
  private phonetic = false;

  constructor(private readonly markup = false) {}

  open(name: string, attributes: () => Attributes): void {
    if (name === 't' && !this.phonetic) this.piece = '';
    else if (name === 'rPh') this.phonetic = true;
    else if (this.markup) {
      const tag = TAGS.get(name);
      if (tag && !/^(0|false|none)$/.test(attributes().val ?? '')) this.tags.push(tag);
    }
  }

  text(text: string): void {
    if (this.piece !== undefined) this.piece += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.phonetic = false;
    if (name !== 't' || this.piece === undefined) return;
    const text = unescapeText(this.piece);
    this.whole += text;
    this.piece = undefined;
    if (!this.markup) return;
    this.html += this.tags.reduceRight((html, tag) => `<${tag}>${html}</${tag}>`, escapeHtml(text));
    this.styled ||= this.tags.length > 0;
    this.tags = [];
  }

  /** Gives the string, and starts on the next. */
  take(): Content {
    const { whole: text, html, styled } = this;
    this.whole = this.html = '';
    this.styled = false;
    return styled ? { kind: 'rich', text, html } : text;
  }
}
