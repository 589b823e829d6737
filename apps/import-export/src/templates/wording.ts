import type { Catalog, Model } from '@orrery/model';
import type { Template } from '@orrery/model/templates';
import { cleanName } from '../files/receive-upload.js';
import type { Format } from '../files/send-file.js';

export type Dictionaries = Record<string, Record<string, string>>;

/** By language. What the model's own module says wins over what others do. */
export function dictionariesOf({ modules }: Catalog, { module: own }: Model): Dictionaries {
  const merged = new Map<string, Record<string, string>>();
  for (const module of [...modules.values(), modules.get(own)]) {
    for (const [language, texts] of Object.entries(module?.translations ?? {}))
      merged.set(language, { ...merged.get(language), ...texts });
  }
  return Object.fromEntries(merged);
}

/** `wanted` is a language, or a list of them as in `Accept-Language`. `zh` and `zh-CN` stand for each other. */
export function translatorOf(dictionaries: Dictionaries, wanted = ''): (text: string) => string {
  const [first = ''] = wanted.toLowerCase().split(/[,;]/, 1);
  const stem = (language: string): string | undefined =>
    language.trim().toLowerCase().split('-')[0];
  const all = Object.entries(dictionaries);
  const [, texts = {}] =
    all.find(([language]) => language.toLowerCase() === first.trim()) ??
    all.find(([language]) => stem(language) === stem(first)) ??
    [];
  return (text) => (Object.hasOwn(texts, text) ? (texts[text] ?? text) : text);
}

export function fileNameOf(
  { definition, model }: Template,
  format: Format,
  translate: (text: string) => string,
): string {
  const name = translate(definition.fileName ?? definition.label ?? model.label);
  return cleanName(`${name.replace(/\.(csv|xlsx?)$/i, '').replace(/[\\/]/g, '-')}.${format}`);
}
