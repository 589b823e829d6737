import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bringsOwnLayout, fillSlots, templatesOf } from './slots.js';
import { descendants } from './view-node.js';
import { parseViewXml, ViewError, writeViewXml } from './xml.js';

const name = fc.stringMatching(/^[a-z][A-Za-z]{0,6}$/);
const value = fc.string({ unit: fc.constantFrom(...'ab &<>"\'\n\r\t{}尺😀') });
const { node } = fc.letrec((tie) => ({
  node: fc.record({
    tag: name,
    attributes: fc.dictionary(name, value, { maxKeys: 3, noNullPrototype: true }),
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('node'), { maxLength: 3 })),
  }),
}));

test('what is written is read back the same', () => {
  fc.assert(
    fc.property(node, (written) => {
      expect(parseViewXml(writeViewXml(written))).toMatchObject(written);
    }),
    { seed: 9 },
  );
});

test('damaged XML is read or refused with a line, and nothing else happens', () => {
  const damaged = fc
    .tuple(
      node.map((it) => writeViewXml(it)),
      fc.nat(),
      value,
    )
    .map(
      ([xml, at, text]) => xml.slice(0, at % xml.length) + text + xml.slice((at % xml.length) + 1),
    );
  const outcome = (xml) => {
    try {
      return parseViewXml(xml).line;
    } catch (error) {
      return error instanceof ViewError ? error.line : error;
    }
  };
  fc.assert(
    fc.property(damaged, (xml) => void expect(outcome(xml)).toBeGreaterThanOrEqual(1)),
    { seed: 9 },
  );
});

test.each([
  ['LF', (xml) => xml],
  ['CRLF', (xml) => xml.replaceAll('\n', '\r\n')],
  [
    'a byte-order mark and a declaration',
    (xml) => `\uFEFF<?xml version="1.0" encoding="UTF-8"?>${xml}`,
  ],
])('lines are counted the same with %s', (_, save) => {
  const xml = save('<view title="😀😀😀😀😀😀">\n<!-- a\nnote -->\n<a/>\n<b/>\n\n<c/></view>');
  expect(descendants(parseViewXml(xml)).map(({ line }) => line)).toEqual([1, 4, 5, 7]);
});

test.each([
  ['<view>\n<field>\n</view>', /^Line [23]: Missing end tag for element field$/],
  ['<view>\n\n<field invisible="a < 1"/></view>', /^Line 3: .* Write & as &amp; and < as &lt;$/],
  ['<view>\n<field invisible="a && b"/></view>', /^Line 2: .* Write & as &amp;/],
  ['<view>\n<pack>Hello</pack></view>', /^Line 2: <pack> cannot hold text/],
  [
    '<!DOCTYPE view [<!ENTITY a "aaa">]>\n<view title="&a;"/>',
    /^Line 2: Named entity isn't defined/,
  ],
  ['', /^Line 1: /],
  ['<a>'.repeat(20_000) + '</a>'.repeat(20_000), /nest at most 32 deep/],
  [`<a b="${'x'.repeat(200_000)}"/>`, /at most 200000 characters/],
])('mistake %# names its line and its cause', (xml, message) => {
  expect(() => parseViewXml(xml)).toThrow(message);
});

const laidOut = (layout, view) =>
  writeViewXml(fillSlots(parseViewXml(layout), templatesOf(parseViewXml(view))));
const tidy = (xml) => writeViewXml(parseViewXml(xml));

test('a template merges into the node with its slot, and replaces an xslot', () => {
  expect(
    laidOut(
      `<view><element slot="table" widget="table" selection="checkbox"><xslot name="fields"/><last/></element></view>`,
      `<view>
        <template slot="table" selection="radio"><on/></template>
        <template slot="fields"><field data="a"/></template>
        <field data="b"/>
      </view>`,
    ),
  ).toBe(
    tidy(`<view><element slot="table" widget="table" selection="radio">
      <field data="a"/><field data="b"/><last/><on/>
    </element></view>`),
  );
});

test('an xslot that nothing fills gives way to its own children', () => {
  expect(
    laidOut(
      '<view><xslot name="a"><usual/></xslot><xslot name="actions"/></view>',
      '<view><action name="x"/></view>',
    ),
  ).toBe(tidy('<view><usual/><action name="x"/></view>'));
});

test.each([
  ['<view type="table"><pack><element widget="table"/></pack></view>', true],
  ['<view type="table"><field data="a"/></view>', false],
  ['<view type="chart"><element widget="chart"/></view>', false],
])('%s brings its own layout: %s', (xml, expected) => {
  expect(bringsOwnLayout(parseViewXml(xml))).toBe(expected);
});
