/** What a spreadsheet would run, also behind spaces, and behind apostrophes so that those come back. */
const RUNS_AS_FORMULA = /^['\s]*[=+\-@＝＋－＠]|^'*[\t\r]/;

export function looksLikeFormula(text: string): boolean {
  const first = text.charCodeAt(0);
  const isLetterOrDigit = (first > 64 && first < 127) || (first > 47 && first < 58);
  return !isLetterOrDigit && RUNS_AS_FORMULA.test(text);
}

/** Takes off the apostrophe that keeps such a text from running, and the `="0123"` with which other programs keep leading zeros. */
export function unguard(text: string): string {
  if (text.startsWith("'")) return looksLikeFormula(text.slice(1)) ? text.slice(1) : text;
  return text.startsWith('="') && /^="\d+"$/.test(text) ? text.slice(2, -1) : text;
}
