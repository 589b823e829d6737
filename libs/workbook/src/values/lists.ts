/** Several values in one cell. A number or a date may have a comma in it, so those part at `;`. */
export interface ListSyntax {
  split(text: string): string[];
  join(items: readonly string[]): string;
}

function listSyntax(separators: string, joiner: string): ListSyntax {
  const item = new RegExp(
    `[^\\S\\n]*"((?:[^"]|"")*)"[^\\S\\n]*(?:[${separators}]|$)|([^${separators}]*)[${separators}]?`,
    'g',
  );
  const needsQuotes = new RegExp(`[${separators}"]|^\\s|\\s$|^$`);
  return {
    split: (text) =>
      [...text.trim().matchAll(item)]
        .filter(([whole]) => whole !== '')
        .map(([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? bare.trim()),
    join: (items) =>
      items
        .map((text) => (needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text))
        .join(joiner),
  };
}

export const WORD_LIST = listSyntax(',;\\n，；、', ', ');
export const FIGURE_LIST = listSyntax(';\\n；', '; ');
