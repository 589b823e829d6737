import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  decodeText,
  DocumentError,
  numberText,
  parseJson,
  parseYaml,
  stringifyJson,
} from './index.js';

const SEEDED = { seed: 20260301, numRuns: 500 };

test('JSON reads as JSON.parse reads it, whichever path it takes', () => {
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), (json) => {
      const [value] = parseJson(`[${json}, 12345678901234567890]`);
      expect([value, parseJson(json)]).toEqual([JSON.parse(json), JSON.parse(json)]);
    }),
    SEEDED,
  );
});

test('a double is a plain number, also as PostgreSQL spells it', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }).filter(Boolean), (value) => {
      expect(
        parseJson(
          value.toExponential().replace(/e([+-])(\d)$/, (_, sign, digit) => `e${sign}0${digit}`),
        ),
      ).toBe(value);
    }),
    SEEDED,
  );
  expect(parseJson('[1.234567890123456e+15, 0.00000012345678901234566]')).toEqual([
    1234567890123456, 1.2345678901234566e-7,
  ]);
  for (const text of ['1.2345678901234567891e-05', '1e-999', '1e999'])
    expect(numberText(parseJson(text))).toBe(text);
});

test('a number of any length keeps its digits, wherever it stands', () => {
  const number = fc.stringMatching(/^-?[1-9]\d{0,19}(\.\d{0,25}[1-9])?$/);
  fc.assert(
    fc.property(number, (digits) => {
      expect(numberText(parseJson(digits))).toBe(digits);
      expect(stringifyJson(parseJson(`{"a":\n ${digits}}`))).toBe(`{"a":${digits}}`);
      expect(stringifyJson(parseJson(`[true,${digits}]`))).toBe(`[true,${digits}]`);
    }),
    SEEDED,
  );
});

test('any bytes give a document or a DocumentError', () => {
  const bytes = fc.oneof(
    fc.uint8Array(),
    fc.stringMatching(/^[-:?[\]{},&*!|>'"%@#a1 \n\t]{0,20}$/).map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(bytes, fc.constantFrom(parseJson, parseYaml), (input, parse) => {
      try {
        parse(decodeText(input));
      } catch (error) {
        expect(error).toBeInstanceOf(DocumentError);
      }
    }),
    SEEDED,
  );
});

test('text is the same in UTF-8 and UTF-16, with or without a mark', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.constantFrom('', '\uFEFF'), (rest, mark) => {
      const text = `a: ${rest}`;
      const encoded = [
        Buffer.from(mark + text),
        Buffer.from(mark + text, 'utf16le'),
        Buffer.from(mark + text, 'utf16le').swap16(),
      ];
      expect(encoded.map(decodeText)).toEqual([text, text, text]);
    }),
    SEEDED,
  );
});

test('YAML keeps as text a number that would lose something, and a date', () => {
  expect(parseYaml('[1.10, 007, 12345678901234567890, .inf, 2026-03-01, no, 1.5, -3]')).toEqual([
    '1.10',
    '007',
    '12345678901234567890',
    '.inf',
    '2026-03-01',
    'no',
    1.5,
    -3,
  ]);
});

test('YAML reads JSON that is indented with tabs, and merges', () => {
  expect(parseYaml('{\n\t"a": [\n\t\t1\n\t]\n}')).toEqual({ a: [1] });
  expect(parseYaml('a: &a { x: 1 }\nb: { <<: *a, y: 2 }')).toEqual({
    a: { x: 1 },
    b: { x: 1, y: 2 },
  });
});

test('YAML that refers to itself, or multiplies without bound, is refused', () => {
  const levels = Array.from(
    { length: 12 },
    (_, level) => `a${level + 1}: &a${level + 1} [${Array(9).fill(`*a${level}`).join()}]`,
  );
  expect(() => parseYaml(['a0: &a0 x', ...levels].join('\n'))).toThrow(DocumentError);
  expect(() => parseYaml('a: &a [*a]')).toThrow('contains it');
  expect(() => parseYaml('a: 1\n---\nb: 2')).toThrow('several YAML documents');
});

test.each([
  ['```yaml\nname: shop\nmodels: {}\n```\n', 'Remove the lines with ```'],
  ['name:\u00A0shop\nmodels: {}\n', 'no-break spaces'],
  ['name: shop\nlabel:\u00A0Shop\nmodels: {}\n', 'no-break spaces'],
])('YAML that was copied from a page is refused with the cause: %j', (text, cause) => {
  expect(() => parseYaml(text)).toThrow(cause);
});

test('an alias means the latest anchor of its name, however many there are', () => {
  const aliases = Array(3000).fill('*a').join();
  expect(parseYaml(`[&a 1, *a, &a [2], ${aliases}]`)).toEqual([1, 1, ...Array(3001).fill([2])]);
  expect(() => parseYaml('[*a, &a 1]')).toThrow('no anchor');
});

test('numbers in the default of a json field stay numbers', () => {
  const field = parseYaml('{ default: { rate: 1.50, n: [12345678901234567890] }, type: json }');
  expect(stringifyJson(field.default)).toBe('{"rate":1.5,"n":[12345678901234567890]}');
});
