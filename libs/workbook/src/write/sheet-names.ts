/** The nearest name that a spreadsheet allows. */
export const sheetName = (text: string): string =>
  text
    .replace(/[\\/?*[\]:\p{Cc}]/gu, ' ')
    .slice(0, 31)
    .replace(/^['\s]+|['\s\p{Surrogate}]+$/gu, '') || 'Sheet';

/** Names must also differ by more than case. */
export function sheetNames(texts: readonly string[]): string[] {
  const taken = new Set(['history']);
  return texts.map((text) => {
    let name = sheetName(text);
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) {
      name = `${sheetName(text.slice(0, 26))} (${copy})`;
    }
    taken.add(name.toLowerCase());
    return name;
  });
}
