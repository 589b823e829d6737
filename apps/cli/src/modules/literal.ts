import { isJsonObject, numberText } from '@orrery/documents';

const WIDTH = 70;

/** A value as TypeScript: on one line when it is short, and otherwise a member to a line. */
export function literal(value: unknown, indent = ''): string {
  const inner = `${indent}  `;
  const enclose = (open: string, items: string[], close: string): string => {
    const line = items.join(', ');
    if (line.length + indent.length > WIDTH || line.includes('\n'))
      return `${open.trim()}\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}${close.trim()}`;
    return items.length > 0 ? open + line + close : open.trim() + close.trim();
  };
  if (Array.isArray(value))
    return enclose(
      '[',
      value.map((item) => literal(item, inner)),
      ']',
    );
  if (isJsonObject(value)) return enclose('{ ', members(value, inner), ' }');
  // A view's XML keeps its lines.
  if (typeof value === 'string' && /^<[^`\\$\r]*\n[^`\\$\r]*$/.test(value)) return `\`${value}\``;
  const text = JSON.stringify(typeof value === 'object' ? (numberText(value) ?? null) : value);
  return /^"[^'\\]*"$/.test(text) ? `'${text.slice(1, -1)}'` : text;
}

export function members(object: object, indent: string): string[] {
  return Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `${/^[A-Za-z]\w*$/.test(key) ? key : `[${JSON.stringify(key)}]`}: ${literal(value, indent)}`,
    );
}
