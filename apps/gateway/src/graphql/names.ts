/**
 * `expenses.Bill` and `list` give `expenses_Bill_list`. A name's own `_` and `-` never stand together,
 * so writing them as `__` and `___` keeps any two names apart.
 */
export const nameOf = (...parts: readonly string[]): string =>
  parts.join('.').replaceAll('_', '__').replaceAll('-', '___').replaceAll('.', '_');

/** Unlike a field's name, an enum's key can be something that GraphQL cannot spell. */
export const isEnumValue = (key: string): boolean =>
  /^(?!__|(true|false|null)$)[A-Za-z_]\w*$/.test(key);
