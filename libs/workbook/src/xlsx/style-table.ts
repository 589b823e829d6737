import type { Style } from '@orrery/model/templates';
import { colorXml, DECLARATION, element, fontXml, list, MAIN } from './xml-text.js';

const BUILT_IN_FORMATS = new Map(
  Object.entries({ General: 0, '0': 1, '#,##0': 3, '#,##0.00': 4, '@': 49 }),
);
const FIRST_CUSTOM_FORMAT = 164;

/** Gives each distinct text its position. */
class Pool {
  private readonly positions = new Map<string, number>();

  get items(): string[] {
    return [...this.positions.keys()];
  }

  add(item: string): number {
    const position = this.positions.get(item) ?? this.positions.size;
    this.positions.set(item, position);
    return position;
  }
}

const fillXml = (patternType: string, color?: string): string =>
  element('fill', {}, element('patternFill', { patternType }, colorXml('fgColor', color)));

/** The styles of a workbook, gathered as its cells are written. */
export class StyleTable {
  private readonly formats = new Pool();
  private readonly fonts = new Pool();
  private readonly fills = new Pool();
  private readonly borders = new Pool();
  private readonly styles = new Pool();
  private readonly known = {
    plain: new WeakMap<Style, number>(),
    quoted: new WeakMap<Style, number>(),
  };

  constructor() {
    // Excel takes the first two fills to be these, whatever the file says.
    this.fills.add(fillXml('none'));
    this.fills.add(fillXml('gray125'));
    this.idOf({});
  }

  /** A quoted cell stays text when a person edits it, though it starts like a formula. */
  idOf(style: Style, quoted = false): number {
    const known = quoted ? this.known.quoted : this.known.plain;
    let id = known.get(style);
    if (id === undefined) known.set(style, (id = this.styles.add(this.styleXml(style, quoted))));
    return id;
  }

  toXml(): string {
    const formats = this.formats.items.map((formatCode, at) =>
      element('numFmt', { numFmtId: FIRST_CUSTOM_FORMAT + at, formatCode }),
    );
    const parts = [
      list('numFmts', formats),
      list('fonts', this.fonts.items),
      list('fills', this.fills.items),
      list('borders', this.borders.items),
      list('cellStyleXfs', [element('xf', { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      list('cellXfs', this.styles.items),
      list('cellStyles', [element('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })]),
    ];
    return DECLARATION + element('styleSheet', { xmlns: MAIN }, parts.join(''));
  }

  private styleXml(style: Style, quoted: boolean): string {
    const { format = 'General', font = {}, fill, border = {}, align, verticalAlign, wrap } = style;
    const sides = (['left', 'right', 'top', 'bottom'] as const).map((side) => {
      const line = border[side] ?? border.all ?? 'none';
      if (line === 'none') return element(side);
      return element(side, { style: line }, colorXml('color', border.color ?? '#000000'));
    });
    const alignment = {
      horizontal: align,
      vertical: verticalAlign,
      wrapText: wrap ? 1 : undefined,
    };
    const attributes = {
      numFmtId: BUILT_IN_FORMATS.get(format) ?? FIRST_CUSTOM_FORMAT + this.formats.add(format),
      fontId: this.fonts.add(element('font', {}, fontXml(font, 'name'))),
      fillId: fill === undefined ? 0 : this.fills.add(fillXml('solid', fill)),
      borderId: this.borders.add(element('border', {}, sides.join(''))),
      xfId: 0,
      quotePrefix: quoted ? 1 : undefined,
      ...{ applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1 },
    };
    return element('xf', attributes, element('alignment', alignment));
  }
}
