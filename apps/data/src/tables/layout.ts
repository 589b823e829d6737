import type { Catalog, Field, Model, Referrer } from '@orrery/model';
import { columnType, storedFields } from './column-sql.js';
import { columnName, columnOf, DELETED_AT, hashedName, SHARD, tableName, TENANT } from './names.js';

/** Every index and key starts with the tenant, so tenants share no unique value and no link. */
export interface IndexLayout {
  readonly name: string;
  readonly model: Model;
  readonly fields: readonly Field[];
  readonly unique: boolean;
  /** It leaves out soft-deleted rows, so that their values can be used again. */
  readonly liveOnly: boolean;
}

export interface ForeignKeyLayout {
  readonly name: string;
  readonly model: Model;
  readonly fields: readonly Field[];
  readonly target: Model;
  readonly references: readonly Field[];
}

export const tablesOf = (catalog: Catalog): Model[] =>
  [...catalog.values()].filter((model) => model.base === model);

export const columnsOf = (model: Model): { name: string; type: string; required: boolean }[] => [
  { name: TENANT, type: 'text', required: true },
  ...storedFields(model).map((field) => ({
    name: columnOf(field),
    type: columnType(field),
    required: field.required,
  })),
  ...(model.softDelete ? [{ name: DELETED_AT, type: 'timestamptz', required: false }] : []),
  ...(model.placement.tables ? [{ name: SHARD, type: 'integer', required: true }] : []),
];

export const primaryKeyName = (model: Model): string =>
  hashedName(`pk_${tableName(model)}`, tableName(model));

export function indexesOf(model: Model): IndexLayout[] {
  const referenced = foreignKeysTo(model)
    .map(({ references }) => references)
    .filter((fields) => fields.length > 1 || fields[0]?.name !== 'id');
  const isReferenced = (fields: readonly Field[]): boolean =>
    referenced.some(
      (other) => other.length === fields.length && other.every((field) => fields.includes(field)),
    );

  const declared = model.indexes.map(({ fields: names, unique }) => {
    const fields = names.flatMap((name) => model.fields.get(name) ?? []);
    // A foreign key needs an index over every row.
    return { fields, unique, liveOnly: unique && model.softDelete && !isReferenced(fields) };
  });
  const all = [
    ...declared,
    ...referenced.map((fields) => ({ fields, unique: true, liveOnly: false })),
  ].map((index) => {
    const parts = [index.unique ? 'uq' : 'ix', tableName(model), ...index.fields.map(columnName)];
    return {
      ...index,
      model,
      name: hashedName(parts.join('_'), `${parts.join(' ')} ${String(index.liveOnly)}`),
    };
  });
  return distinct(all);
}

export function foreignKeysTo(target: Model): ForeignKeyLayout[] {
  return distinct(target.referrers.filter(({ foreignKey }) => foreignKey).map(foreignKeyOf));
}

function foreignKeyOf({ join: { from, to, pairs } }: Referrer): ForeignKeyLayout {
  const [fields, references] = [pairs.map(([key]) => key), pairs.map(([, reference]) => reference)];
  const parts = ['fk', tableName(from), ...fields.map(columnName)];
  const identity = [...parts, tableName(to), ...references.map(columnName)].join(' ');
  return {
    name: hashedName(parts.join('_'), identity),
    model: from,
    fields,
    target: to,
    references,
  };
}

function distinct<Item extends { name: string }>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [item.name, item])).values()];
}
