import { isJsonObject } from '@orrery/documents';
import { typeOf, type Field } from '@orrery/model';
import { literal } from '../modules/literal.js';

const PRIMITIVES = new Map([
  ['string', 'string'],
  ['integer', 'number'],
  ['number', 'number'],
  ['boolean', 'boolean'],
]);

/** The part of JSON Schema in which field types describe themselves. */
function fromJsonSchema(schema: unknown, io: 'input' | 'output'): string {
  if (!isJsonObject(schema)) return 'unknown';
  const { type, enum: keys, items, properties, required } = schema;
  if (Array.isArray(keys)) return keys.map((key) => literal(key)).join(' | ') || 'never';
  if (type === 'array')
    return `${io === 'input' ? 'readonly ' : ''}(${fromJsonSchema(items, io)})[]`;
  if (!isJsonObject(properties)) return PRIMITIVES.get(String(type)) ?? 'unknown';

  const members = Object.entries(properties).map(([name, property]) => {
    const isThere = io === 'output' || (Array.isArray(required) && required.includes(name));
    return `${name}${isThere ? '' : '?'}: ${fromJsonSchema(property, io)}`;
  });
  return `{ ${members.join('; ')} }`;
}

const orNull = ({ required }: Field, type: string): string =>
  required || type === 'unknown' ? type : `${type} | null`;

export const outputType = (field: Field): string =>
  orNull(field, fromJsonSchema(typeOf(field).jsonSchema(field), 'output'));

/** An exact number may also be given as a number, and a file by its id. */
export function inputType(field: Field): string {
  const type = fromJsonSchema(typeOf(field).jsonSchema(field), 'input');
  if (typeOf(field).total === 'exact') return orNull(field, `${type} | number`);
  return orNull(field, field.type === 'file' ? `${type} | string` : type);
}
