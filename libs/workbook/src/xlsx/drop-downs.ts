import { areaName, columnName, type Area } from '@orrery/model/templates';
import type { Line } from '../write/line.js';
import { element, escapeXml } from './xml-text.js';

const LONGEST_INLINE_LIST = 255;

/** The lists of a workbook's drop-downs. One that is long, or has a comma, goes on a hidden sheet. */
export class DropDowns {
  private readonly stored: (readonly string[])[] = [];

  constructor(readonly sheetName: string) {}

  get lines(): Line[] {
    const formats = this.stored.map(() => ({ style: {} }));
    const length = Math.max(0, ...this.stored.map((choices) => choices.length));
    return Array.from({ length }, (_, row) => ({
      cells: this.stored.map((choices) => choices[row]),
      formats,
    }));
  }

  toXml(choices: readonly string[], areas: readonly Area[]): string {
    const attributes = { type: 'list', allowBlank: 1, showErrorMessage: 1 };
    const source = element('formula1', {}, escapeXml(this.sourceOf(choices)));
    return element(
      'dataValidation',
      { ...attributes, sqref: areas.map(areaName).join(' ') },
      source,
    );
  }

  private sourceOf(choices: readonly string[]): string {
    const inline = choices.join(',');
    const isPlain = choices.every((choice) => !/[",\n]|^[=+\-@]/.test(choice));
    if (isPlain && inline.length <= LONGEST_INLINE_LIST) return `"${inline}"`;
    const column = columnName(this.stored.push(choices) - 1);
    return `'${this.sheetName}'!$${column}$1:$${column}$${choices.length}`;
  }
}
