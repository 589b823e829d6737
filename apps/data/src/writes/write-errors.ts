import { invalid, Problem } from '@orrery/contracts';
import type { Mistake } from '@orrery/documents';
import { valueToText, type Field, type Model, type Relation, type Values } from '@orrery/model';
import { isOversizedEvent, MAX_MESSAGE_BYTES } from '@orrery/notify';
import { databaseError } from '@orrery/service-kit';
import { refusalOf, type Refusal } from '../sql/refusal.js';
import { foreignKeysTo, indexesOf, type IndexLayout } from '../tables/layout.js';
import { columnName, SHARD, TENANT } from '../tables/names.js';
import type { Work } from '../work.js';

export interface AttemptedWrite {
  readonly work: Work;
  readonly model: Model;
  readonly operation: 'create' | 'update' | 'delete' | 'restore';
  /** The values that were sent, by which a conflict is traced to one record of many. */
  readonly records?: readonly Values[];
}

/** Turns what PostgreSQL refused into a problem about fields. No driver text gets through. */
export function explainWriteError(error: unknown, write: AttemptedWrite): unknown {
  if (isOversizedEvent(error)) {
    return new Problem(
      'record_too_large',
      `The record's event would be larger than the limit of ${MAX_MESSAGE_BYTES} bytes`,
    );
  }
  const refusal = refusalOf(error);
  if (refusal) return explainRefusal(refusal, write) ?? error;

  const { code, constraint = '', detail = '' } = databaseError(error) ?? {};
  if (code === '23505') return explainConflict(constraint, detail, write) ?? error;
  if (code === '23503') return explainForeignKey(constraint, detail, write) ?? error;
  if (code === '54000') return explainSize(constraint, write);
  return error;
}

function explainRefusal(
  { reason, subject, index }: Refusal,
  write: AttemptedWrite,
): Problem | undefined {
  const { model, operation, records = [] } = write;
  const place = records.length > 1 && index !== null ? { index } : {};
  if (reason === 'forbidden')
    return new Problem(
      'forbidden',
      `You may not ${operation} a ${model.name} with these values`,
      place,
    );
  if (reason === 'outside_proxy') {
    return invalid([
      {
        field: '',
        code: 'filter',
        message: `With these values, the record would not be a ${model.name}`,
        ...place,
      },
    ]);
  }
  const relation = model.relations.get(subject);
  if (reason !== 'link' || !relation) return undefined;
  if (operation === 'restore')
    return new Problem(
      'data_conflict',
      `A ${model.name} points at a record that is deleted. Restore that one first`,
    );
  return invalid([screen(write, { ...missingTarget(relation), ...place })]);
}

/** A record that the caller may not read gets the same answer as one that does not exist. */
export function missingTarget(
  { name, join, onDelete, target, domain }: Relation,
  field?: string,
): Mistake {
  const key = onDelete ? join.pairs[0]?.[0].name : undefined;
  const message = `There is no such ${target.name}${domain ? ` among those that ${name} allows` : ''}`;
  return { field: field ?? key ?? name, code: 'reference', message };
}

function explainConflict(
  constraint: string,
  detail: string,
  write: AttemptedWrite,
): Problem | undefined {
  const { model, work } = write;
  // A partition's index has a name of its own, so there the columns in the detail tell which it is.
  const isMeant = ({ name, fields: columns, unique }: IndexLayout): boolean =>
    model.placement.tables
      ? unique &&
        detail
          .replaceAll('"', '')
          .includes(`(${[TENANT, ...columns.map(columnName), SHARD].join(', ')})=`)
      : name === constraint;
  const fields = indexesOf(model.base).find(isMeant)?.fields;
  if (!fields) return undefined;
  const names = fields
    .map(({ name }) => name)
    .filter((name) => work.caller.policy.on(model).knows(name));
  const message = model.internal
    ? 'The same link was just made by another request'
    : `Another ${model.name} already has this ${names.join(' and ') || 'value'}`;
  const place = findCulprit(write, fields, detail);
  const errors = (names.length > 0 ? names : ['']).map((field) => ({
    field,
    code: 'unique',
    message,
    ...place,
  }));
  return new Problem('unique_conflict', message, { errors });
}

function explainForeignKey(
  constraint: string,
  detail: string,
  write: AttemptedWrite,
): Problem | undefined {
  const { model, operation, records = [] } = write;
  const isWritten = (fields: readonly Field[]): boolean =>
    fields.some(({ name }) => records.some((record) => name in record));

  for (const relation of model.relations.values()) {
    const key = foreignKeysTo(relation.target).find(({ name }) => name === constraint);
    const isOwn =
      key?.model === model.base &&
      relation.onDelete &&
      relation.join.pairs.length === key.fields.length &&
      relation.join.pairs.every(([{ name }], index) => name === key.fields[index]?.name);
    if (isOwn && isWritten(key.fields)) {
      return invalid([
        screen(write, { ...missingTarget(relation), ...findCulprit(write, key.fields, detail) }),
      ]);
    }
  }
  // The parent went between the look at its partition and the insert.
  const parent = [...model.relations.values()].find(({ join }) => join === model.placement.boundTo);
  if (parent && operation === 'create') return invalid([screen(write, missingTarget(parent))]);
  const incoming = foreignKeysTo(model.base).find(({ name }) => name === constraint);
  if (!incoming) return undefined;
  if (operation === 'delete') return deleteRestricted(write.work, model, incoming.model);
  const message = `${referrerName(write.work, incoming.model)} still point at the old value`;
  const errors = incoming.references.map(({ name }) =>
    screen(write, { field: name, code: 'reference', message }),
  );
  return new Problem('reference_in_use', message, { errors });
}

export function deleteRestricted(work: Work, model: Model, referrer: Model): Problem {
  const includingDeleted =
    referrer.softDelete && !model.softDelete
      ? ', counting deleted ones that could be restored'
      : '';
  const subject = work.caller.policy.on(model).granted
    ? `this ${model.name}`
    : 'a record that would go with it';
  return new Problem(
    'delete_restricted',
    `${referrerName(work, referrer)} still point at ${subject}${includingDeleted}`,
  );
}

const referrerName = ({ caller }: Work, model: Model): string =>
  caller.policy.on(model).granted ? `Records of ${model.name}` : 'Other records';

function explainSize(constraint: string, write: AttemptedWrite): Problem {
  const { model, records = [] } = write;
  const indexes = indexesOf(model.base);
  const named = indexes.find(({ name }) => name === constraint)?.fields;
  // Past 8 kB, PostgreSQL no longer says which index it was.
  const isLong = (field: Field): boolean =>
    records.some((record) => (valueToText(field, record[field.name])?.length ?? 0) > 600);
  const fields = (named ?? indexes.flatMap((index) => index.fields)).filter(isLong);
  if (fields.length === 0)
    return new Problem(
      'record_too_large',
      'The record has more values than fit in one PostgreSQL row',
    );
  const message = 'Is too long for a unique or indexed field, which holds about 2,700 bytes';
  return invalid(
    [...new Set(fields)].map(({ name }) => screen(write, { field: name, code: 'length', message })),
  );
}

/** The server's detail is in its own language, but always has `(tenant, value, …)`. */
function findCulprit(
  { work, model, records = [] }: AttemptedWrite,
  fields: readonly Field[],
  detail: string,
): { index?: number } {
  if (records.length < 2) return {};
  const index = records.findLastIndex((record) => {
    const values = fields.map((field) => valueToText(field, record[field.name]));
    const key = `(${[work.caller.identity.tenant, ...values].join(', ')}`;
    return (
      detail.includes(`${key})`) ||
      (model.placement.tables !== undefined && detail.includes(`${key}, `))
    );
  });
  return index < 0 ? {} : { index };
}

const screen = ({ work, model }: AttemptedWrite, mistake: Mistake): Mistake =>
  work.caller.policy.on(model).screen(mistake);
