import type { Field, Model } from '@orrery/model';
import { toText } from '../tables/column-sql.js';
import { foreignKeysTo, tablesOf, type ForeignKeyLayout } from '../tables/layout.js';
import { columnOf, quoted, SHARD, tableOf, TENANT } from '../tables/names.js';
import { sameFields, type Lineup } from './lineup.js';
import type { Migration } from './migration.js';
import { isRewritten } from './plan-indexes.js';
import { isResharded } from './plan-placement.js';

/** @param unsettled Models whose unique indexes change, so that the keys to them must be made anew. */
export function planForeignKeys(
  migration: Migration,
  lineup: Lineup,
  unsettled: ReadonlySet<Model>,
): void {
  const leaving = new Map(
    tablesOf(lineup.before).map((target) => [target, new Set(foreignKeysTo(target))]),
  );

  for (const key of tablesOf(lineup.after).flatMap(foreignKeysTo)) {
    const oldTarget = lineup.oldModel(key.target);
    const candidates = oldTarget && leaving.get(oldTarget);
    const old = [...(candidates ?? [])].find(
      (it) =>
        sameFields(it.fields, lineup.oldFields(key.fields)) &&
        sameFields(it.references, lineup.oldFields(key.references)),
    );
    // A partition's copy of a key would keep the old name.
    const isDisturbed =
      (key.model.placement.tables !== undefined && old?.name !== key.name) ||
      [key.model, key.target].some((model) => isResharded(lineup, model)) ||
      [...key.fields, ...key.references].some((field) => isRewritten(lineup, field)) ||
      (unsettled.has(key.target) && key.references[0]?.name !== 'id');

    if (old && !isDisturbed) {
      candidates?.delete(old);
      if (old.name === key.name) continue;
      migration.add(
        'addKeys',
        `ALTER TABLE ${tableOf(key.model)} RENAME CONSTRAINT ${quoted(old.name)} TO ${quoted(key.name)}`,
      );
    } else {
      migration.add('addKeys', addForeignKey(key));
      if (!old) checkTargets(migration, lineup, key);
    }
  }
  for (const old of [...leaving.values()].flatMap((keys) => [...keys])) {
    migration.add(
      'dropKeys',
      `ALTER TABLE ${tableOf(old.model)} DROP CONSTRAINT ${quoted(old.name)}`,
    );
  }
}

/** The service does cascades itself, so that each has its event. Only bare links are left to PostgreSQL. */
function addForeignKey({ name, model, fields, target, references }: ForeignKeyLayout): string {
  const shard = target.placement.tables ? [SHARD] : [];
  const list = (columns: readonly Field[]): string =>
    [TENANT, ...columns.map(columnOf), ...shard].join(', ');
  const behaviour = model.internal ? 'ON DELETE CASCADE' : 'DEFERRABLE';
  return `ALTER TABLE ${tableOf(model)} ADD CONSTRAINT ${quoted(name)} FOREIGN KEY (${list(fields)}) REFERENCES ${tableOf(target)} (${list(references)}) ${behaviour}`;
}

function checkTargets(migration: Migration, lineup: Lineup, key: ForeignKeyLayout): void {
  const [model, fields] = [lineup.oldModel(key.model), lineup.oldFields(key.fields)];
  if (!model || !fields) return;
  const target = `${key.model.name}.${key.fields[0]?.name ?? ''}`;
  migration.note('alterField', target, { detail: `now points at ${key.target.name}` });

  const [oldTarget, references] = [lineup.oldModel(key.target), lineup.oldFields(key.references)];
  // The types may differ until they are converted, so the text forms are compared.
  const texts = (alias: string, columns: readonly Field[]): string =>
    [
      `${alias}.${TENANT}`,
      ...columns.map((field) => toText(field, `${alias}.${columnOf(field)}`)),
    ].join(', ');
  const conditions = fields.map((field) => `t.${columnOf(field)} IS NOT NULL`);
  if (oldTarget && references) {
    conditions.push(
      `NOT EXISTS (SELECT FROM ${tableOf(oldTarget)} other WHERE (${texts('other', references)}) = (${texts('t', fields)}))`,
    );
  }
  migration.checks.push({
    target,
    table: tableOf(model),
    where: conditions.join(' AND '),
    complaint: `point at no ${key.target.name}`,
  });
}
