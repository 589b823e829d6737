import {
  DocumentError,
  isJsonObject,
  parseJson,
  stringifyJson,
  type JsonObject,
} from '@orrery/documents';
import { InvalidValue, type FieldType } from './field-type.js';
import { findUnstorable } from './storable.js';

export const boolean: FieldType = {
  family: 'boolean',
  compare: 'equality',
  shape: { kind: 'boolean' },
  parse(value) {
    if (typeof value !== 'boolean') throw new InvalidValue('type', 'Must be true or false');
    return value;
  },
  fromText: (text) => (text === 'true' || text === 'false' ? text === 'true' : text),
  jsonSchema: () => ({ type: 'boolean' }),
  sql: { type: 'boolean' },
};

export const json: FieldType = {
  family: 'json',
  compare: 'none',
  shape: { kind: 'any' },
  parse(value) {
    const unstorable = findUnstorable(value);
    if (unstorable) throw new InvalidValue('format', unstorable.reason);
    return value;
  },
  fromText(text) {
    try {
      return parseJson(text);
    } catch (error) {
      throw error instanceof DocumentError ? new InvalidValue('format', 'Must be JSON') : error;
    }
  },
  toText: stringifyJson,
  jsonSchema: () => ({}),
  sql: { type: 'jsonb', toText: (column) => `${column}::text` },
};

export const binary: FieldType = {
  family: 'binary',
  compare: 'none',
  shape: { kind: 'text' },
  parse(value) {
    if (typeof value !== 'string') throw new InvalidValue('type', 'Must be a base64 string');
    const base64 = value.replace(/[\r\n]/g, '');
    if (base64.length % 4 !== 0 || !/^[A-Za-z0-9+/]*={0,2}$/.test(base64)) {
      throw new InvalidValue('format', 'Must be base64, with its padding');
    }
    return base64;
  },
  jsonSchema: () => ({ type: 'string', contentEncoding: 'base64' }),
  sql: {
    type: 'bytea',
    fromText: (text) => `decode(${text}, 'base64')`,
    show: (column) => `replace(encode(${column}, 'base64'), chr(10), '')`,
  },
};

const FILE_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** Only the id of a written value counts: `data` fills in the rest from the upload. */
export const file: FieldType = {
  family: 'file',
  compare: 'none',
  shape: { kind: 'any' },
  parse(value) {
    const given: JsonObject = isJsonObject(value) ? value : { id: value };
    const { id, name, size, contentType } = given;
    if (typeof id !== 'string' || !FILE_ID.test(id))
      throw new InvalidValue('format', 'Must be an uploaded file, or its id');
    return typeof name === 'string' ? { id, name, size, contentType } : { id };
  },
  fromText: (text) => (text.startsWith('{') ? json.fromText?.(text) : text),
  toText: stringifyJson,
  jsonSchema: () => ({
    type: 'object',
    required: ['id'],
    properties: {
      id: { type: 'string', format: 'uuid' },
      name: { type: 'string' },
      size: { type: 'integer' },
      contentType: { type: 'string' },
    },
  }),
  sql: json.sql,
};
