import { createHash } from 'node:crypto';
import { snakeCase, type Field, type Model } from '@orrery/model';

// These names are stored: a release that changes one needs a migration.

export const SCHEMA = 'data';
export const TENANT = '_tenant';
export const DELETED_AT = '_deleted_at';
/** What a table's shard rule gave for the row, and so its partition. */
export const SHARD = '_shard';

/** Holds a view of each model that is not wholly on this server. */
export const REMOTE_SCHEMA = 'data_everywhere';
/** In such a view: the row's place among the model's data sources. */
export const SERVER = '_server';

const MAX_BYTES = 63;
const SYSTEM_COLUMNS = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'];

/** Cuts a name to fit, and keeps it unique with a hash of what it stands for. */
export function hashedName(readable: string, identity: string): string {
  const hash = createHash('sha256').update(identity).digest('hex').slice(0, 12);
  return `${readable.slice(0, MAX_BYTES - hash.length - 1)}$${hash}`;
}

const fit = (name: string): string => (name.length <= MAX_BYTES ? name : hashedName(name, name));

/** `expenses.Bill` is `expenses__bill`. No part has a double underscore, so no two names meet. */
export const tableName = (model: Model): string =>
  fit(model.base.name.split('.').map(snakeCase).join('__'));

export function columnName(field: Field): string {
  const name = snakeCase(field.name);
  return SYSTEM_COLUMNS.includes(name) ? `${name}_` : fit(name);
}

/** Generated names hold only letters, digits, `_` and `$`. Quotes let them be SQL keywords. */
export const quoted = (name: string): string => `"${name}"`;

function remembered<Key extends object>(compute: (key: Key) => string): (key: Key) => string {
  const known = new WeakMap<Key, string>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}

export const tableOf = remembered((model: Model) => `${SCHEMA}.${quoted(tableName(model))}`);
export const everywhereOf = remembered(
  (model: Model) => `${REMOTE_SCHEMA}.${quoted(tableName(model))}`,
);
export const columnOf = remembered((field: Field) => quoted(columnName(field)));
