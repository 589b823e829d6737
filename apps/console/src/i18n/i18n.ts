import { ref, shallowReactive } from 'vue';
import { preference } from '../theme/preference.js';
import { zhCN } from './zh-cn.js';

export const LANGUAGES = [
  { tag: 'en', label: 'English' },
  { tag: 'zh-CN', label: '简体中文' },
] as const;

const prefersChinese = typeof navigator !== 'undefined' && navigator.language.startsWith('zh');

export const language = preference(
  'language',
  LANGUAGES.map(({ tag }) => tag),
  prefersChinese ? 'zh-CN' : 'en',
);

type Texts = Readonly<Record<string, string>>;

/** By owner, language and source text. */
const translations = shallowReactive(new Map<string, string>());
const [CONSOLE, ANY_MODULE] = ['', '*'];

/** Two modules may translate one word differently, so the one in front has the first say. */
export const moduleInFront = ref<string>();

function add(owner: string, tag: string, texts: Texts): void {
  for (const [source, text] of Object.entries(texts))
    translations.set(`${owner} ${tag} ${source}`, text);
}

/** A later translation of the same text replaces an earlier one. */
export function addTranslations(tag: string, texts: Texts): void {
  add(CONSOLE, tag, texts);
}

export function addModuleTranslations(module: string, tag: string, texts: Texts): void {
  for (const owner of [module, ANY_MODULE]) add(owner, tag, texts);
}

addTranslations('zh-CN', zhCN);

/** Translates a text of the console or a label of a module, and fills in each `{name}`. */
export function t(source: string, values: Readonly<Record<string, string | number>> = {}): string {
  const tags = [language.value, language.value.replace(/-.*/, '')];
  const text = [moduleInFront.value ?? CONSOLE, CONSOLE, ANY_MODULE]
    .flatMap((owner) => tags.map((tag) => translations.get(`${owner} ${tag} ${source}`)))
    .find(Boolean);
  return (text ?? source).replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}
