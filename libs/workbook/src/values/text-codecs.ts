import { isJsonObject, numberText, quote, stringifyJson, suggest } from '@orrery/documents';
import { InvalidValue, parseValue, typeOf, valueFromText, type Typed } from '@orrery/model';
import { foldText } from '@orrery/model/templates';
import { textOf, type Content } from '../files/book.js';
import type { Codec, Reading, Writing } from './codec.js';
import { WORD_LIST } from './lists.js';

export function anyText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return numberText(value) ?? stringifyJson(value);
}

/** A spreadsheet keeps 15 digits of a number, and puts zeros in place of the rest. */
export function exactText(cell: Content): string {
  if (typeof cell !== 'number' || Math.abs(cell) < 1e15) return textOf(cell);
  throw new InvalidValue(
    'precision',
    'Has more than 15 digits, of which a spreadsheet loses the last. Format the column as text, and enter it again',
  );
}

/** Spaces count, as they do in the API. */
export const text: Codec = {
  reader(field) {
    const type = typeOf(field);
    return (cell) => type.parse(typeof cell === 'string' ? cell : exactText(cell), field);
  },
  writer: () => anyText,
  // Excel shows a long text in this format as ####.
  format: ({ maxLength = Infinity }) => (maxLength <= 255 ? '@' : undefined),
};

export const trimmedText: Codec = {
  ...text,
  reader: (field) => (cell) => parseValue(field, exactText(cell).trim()),
};

export const json: Codec = {
  reader: (field) => (cell) =>
    typeof cell === 'boolean' ? cell : valueFromText(field, textOf(cell)),
  writer: () => stringifyJson,
};

export const file: Codec = {
  reader: () => (cell) => exactText(cell).trim(),
  writer: () => (value) => anyText(isJsonObject(value) ? value.id : value),
  format: () => '@',
};

/** Finds a value by an exact name first, and then by one that is spelled loosely. */
function finder<Value>(names: readonly [string, Value][]): (text: string) => Value[] {
  const exact = new Map<string, Value[]>();
  const loose = new Map<string, Value[]>();
  for (const [name, value] of names) {
    if (!exact.has(name)) exact.set(name, [value]);
    loose.set(foldText(name), [...new Set(loose.get(foldText(name))).add(value)]);
  }
  return (given) => exact.get(given) ?? loose.get(foldText(given)) ?? [];
}

const TRUE = 'true yes y t 1 on x ✓ ✔ 是 真 对 ja wahr oui vrai sí si sim verdadero vero waar';
const FALSE = 'false no n f 0 off 否 假 错 nein falsch non faux não nao falso nee onwaar';

export const boolean: Codec = {
  reader(_, { labels = {}, spellings }) {
    const named = (words: readonly string[], value: boolean): [string, boolean][] =>
      words.map((word) => [word, value]);
    const find = finder([
      ...Object.entries(labels).flatMap(([key, label]) => named(spellings(label), key === 'true')),
      ...named([...TRUE.split(' '), 'TRUE', ...spellings('Yes')], true),
      ...named([...FALSE.split(' '), 'FALSE', ...spellings('No')], false),
    ]);
    const expected = `${labels.true ?? 'true'} or ${labels.false ?? 'false'}`;
    return (cell) => {
      const [value] = find(textOf(cell));
      if (value !== undefined) return value;
      throw new InvalidValue('type', `Must be ${expected}, not ${quote(textOf(cell))}`);
    };
  },
  writer:
    (_, { labels, translate, asText }) =>
    (value) => {
      const label = labels?.[anyText(value)];
      if (typeof label === 'string') return translate(label);
      return typeof value === 'boolean' && !asText ? value : anyText(value);
    },
  // LibreOffice would show 1 and 0.
  format: () => '"TRUE";"TRUE";"FALSE"',
  choices: (_, { labels, translate }) => [
    labels?.true === undefined ? 'TRUE' : translate(labels.true),
    labels?.false === undefined ? 'FALSE' : translate(labels.false),
  ],
};

const labelsOf = ({ options }: Typed, labels: Reading['labels'] = {}): Map<string, string> =>
  new Map([...(options ?? []), ...Object.entries(labels)]);

/** A label that could be taken for another value gives way to its key. */
function shownLabels(field: Typed, { labels, translate }: Writing): Map<string, string> {
  const own = labelsOf(field, labels);
  const all = [...own].map(([key, label]) => [key, translate(label)] as const);
  const owners = new Map<string, Set<string>>();
  for (const [key, label] of [...all, ...own, ...all.map(([one]) => [one, one] as const)]) {
    owners.set(label, new Set(owners.get(label)).add(key));
  }
  const isClear = (label: string): boolean => label.trim() !== '' && owners.get(label)?.size === 1;
  return new Map(all.map(([key, label]) => [key, isClear(label) ? label : key]));
}

function keyReader(field: Typed, { labels, spellings }: Reading): (text: string) => string {
  const all = labelsOf(field, labels);
  const byLabel = [...all, ...(field.options ?? [])].flatMap(([key, label]) =>
    spellings(label).map((name): [string, string] => [name, key]),
  );
  const isShared = (name: string, key: string): boolean =>
    byLabel.some(([other, its]) => other === name && its !== key);
  const findKey = finder(
    [...all.keys()].map((key): [string, string] => [key, key]).concat(byLabel),
  );
  const known = new Map([...all.keys()].map((key) => [key, key]));
  const shown = [...all.values()];

  return (given) => {
    const remembered = known.get(given);
    if (remembered !== undefined) return remembered;
    const [key, other] = findKey(given);
    if (key === undefined) {
      const choices = `${shown.slice(0, 20).join(', ')}${shown.length > 20 ? ', …' : ''}`;
      const message = `Must be one of ${choices}, not ${quote(given)}.${suggest(given, shown)}`;
      throw new InvalidValue('enum', message);
    }
    if (other !== undefined || isShared(given, key)) {
      throw new InvalidValue('enum', `${quote(given)} names several values. Give a key, as ${key}`);
    }
    if (known.size < 10_000) known.set(given, key);
    return key;
  };
}

/** Also for a text or a whole number whose column has labels. */
export const enumeration: Codec = {
  reader(field, reading) {
    const keyFor = keyReader(field, reading);
    if (field.options) return (cell) => keyFor(textOf(cell));
    return (cell) => valueFromText(field, keyFor(textOf(cell)));
  },
  writer(field, writing) {
    const shown = shownLabels(field, writing);
    return (value) => shown.get(anyText(value)) ?? anyText(value);
  },
  format: () => '@',
  choices: (field, writing) => [...shownLabels(field, writing).values()],
};

/** A blank cell is null, so a set with nothing in it needs a spelling. */
const EMPTY_SET = '[]';

export const enumSet: Codec = {
  reader(field, reading) {
    const keyFor = keyReader(field, reading);
    return (cell) => {
      const items = textOf(cell) === EMPTY_SET ? [] : WORD_LIST.split(textOf(cell));
      return [...new Set(items.filter((item) => item !== '').map(keyFor))];
    };
  },
  writer(field, writing) {
    const shown = shownLabels(field, writing);
    return (value) => {
      const keys = [value].flat().map(anyText);
      return WORD_LIST.join(keys.map((key) => shown.get(key) ?? key)) || EMPTY_SET;
    };
  },
};
