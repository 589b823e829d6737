import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatNumber } from './format.js';
import { addModuleTranslations, language, moduleInFront, t } from './i18n.js';

test('every text of the console has its Chinese', () => {
  const root = join(import.meta.dirname, '..');
  const source = readdirSync(root, { recursive: true })
    .filter((file) => /(?<!\.spec)\.(ts|vue)$/.test(file))
    .map((file) => readFileSync(join(root, file), 'utf8'))
    .join('\n');
  const textsOf = (pattern) =>
    [...source.matchAll(pattern)].map((match) => match.slice(1).find(Boolean));
  const used = textsOf(/\bt\(\s*(?:'([^'\n]+)'|"([^"\n]+)")/g);
  const translated = new Set(
    textsOf(/(?:'([^'\n]+)'|"([^"\n]+)"|(\w+)):\s+['"][^\n]*?[\u3000-\uffff]/g),
  );
  expect(used.length).toBeGreaterThan(100);
  expect([...new Set(used)].filter((text) => !translated.has(text))).toEqual([]);
});

test('the module in front has the first say, then the console, then any module', () => {
  language.value = 'zh-CN';
  addModuleTranslations('tickets', 'zh', { Open: '未结', Ticket: '工单' });
  expect([t('Open'), t('Ticket'), t('Unknown')]).toEqual(['打开', '工单', 'Unknown']);
  moduleInFront.value = 'tickets';
  expect(t('Open')).toBe('未结');
});

test('a value is filled in as it is, even one that looks like a placeholder', () => {
  expect(t('{a} and {b} {constructor}', { a: '{b} $&', b: 2 })).toBe('{b} $& and 2 {constructor}');
});

test('a number is grouped without losing a digit', () => {
  expect(['-9007199254740993.10', '999.5000', 1e21].map(formatNumber)).toEqual([
    '-9,007,199,254,740,993.10',
    '999.5000',
    '1e+21',
  ]);
});
