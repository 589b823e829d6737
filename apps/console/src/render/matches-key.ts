type Keystroke = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'
>;

/** Whether a keystroke is such as `ctrl+shift+s`. `ctrl` also stands for a Mac's command key. */
export function matchesKey(combination: string, stroke: Keystroke): boolean {
  const parts = combination.toLowerCase().split(/\s*\+\s*/);
  const key = parts.at(-1);
  // With alt, a Mac types another letter, and only the code still names the key.
  const names = [stroke.key, stroke.altKey ? stroke.code.replace(/^(Key|Digit)/, '') : ''];
  return (
    names.some((name) => name.toLowerCase() === key) &&
    parts.includes('ctrl') === (stroke.ctrlKey || stroke.metaKey) &&
    parts.includes('alt') === stroke.altKey &&
    parts.includes('shift') === stroke.shiftKey
  );
}
