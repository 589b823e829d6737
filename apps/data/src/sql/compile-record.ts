import type { Field, Model, Ordering, Relation } from '@orrery/model';
import { typeOf } from '@orrery/model';
import type { Selection } from '../query/selection.js';
import { toShown } from '../tables/column-sql.js';
import type { Source } from './source.js';
import { TRUE } from './statement.js';

export const MAX_EXPANDED_RECORDS = 10_000;

/** Longer text is ordered by its start, so that its cursor still fits in a URL. */
const SORTED_CHARACTERS = 500;

/**
 * An expression of type json: the record as the API shows it, with its expanded relations. PostgreSQL
 * writes the JSON, so numbers stay exact and the service only passes text along.
 */
export function compileRecord(source: Source, { fields, expand }: Selection): string {
  const members = [
    ...fields.map((field) => [field.name, compileField(source, field)] as const),
    ...expand.map(
      ({ relation, selection }) =>
        [relation.name, compileRelation(source, relation, selection)] as const,
    ),
  ];
  const always: string[] = [];
  const sometimes: string[] = [];
  for (const [name, value] of members) {
    const shown = source.shows(name);
    if (shown === TRUE) always.push(`${value} AS "${name}"`);
    else sometimes.push(`CASE WHEN ${shown} THEN ',' || ${jsonMember(name, value)} ELSE '' END`);
  }
  const json = `(SELECT row_to_json(_r) FROM (SELECT ${always.join(', ')}) _r)`;
  return sometimes.length === 0
    ? json
    : `(left(${json}::text, -1) || ${sometimes.join(' || ')} || '}')::json`;
}

/** The text `"name":value`. */
export const jsonMember = (name: string, value: string): string =>
  `'"${name}":' || coalesce(to_json(${value})::text, 'null')`;

/** A field that is not stored gets a null, whose presence says that it may be filled in. */
function compileField(source: Source, field: Field): string {
  return field.stored ? toShown(field, source.unrestricted.value(field)) : 'NULL::text';
}

function compileRelation(source: Source, relation: Relation, selection: Selection): string {
  const { target, rows } = source.follow(relation);
  const select = `SELECT ${compileRecord(target, selection)} ${rows}`;
  if (!relation.many) return `(${select})`;
  const order = compileOrder(target, readingOrder(target.model, target.policy));
  return `data.bounded_list(ARRAY(${select} ORDER BY ${order} LIMIT ${MAX_EXPANDED_RECORDS + 1}), ${MAX_EXPANDED_RECORDS}, '${relation.name}')`;
}

/** An order's lines, and a file's rows, read best as they were entered, unless their model has an order of its own. */
export function readingOrder(model: Model, policy: Source['policy']): readonly Ordering[] {
  const sort = defaultSort(model, policy);
  return sort.length > 1 ? sort : sort.map((ordering) => ({ ...ordering, descending: false }));
}

/** The model's own order, or the newest first when that order would tell something hidden. */
export function defaultSort(model: Model, policy: Source['policy']): readonly Ordering[] {
  const isReadable = ({ relations, field }: Ordering): boolean =>
    [...relations, field].every((member, index) =>
      policy.canRead(relations[index - 1]?.target ?? model, member),
    );
  if (policy.unrestricted || model.sort.every(isReadable)) return model.sort;
  return model.sort.slice(-1).map((id) => ({ ...id, descending: true }));
}

export function sortKey(source: Source, { relations, field }: Ordering): string {
  const value = source.valueAt(relations, field);
  const isLong =
    typeOf(field).family === 'text' &&
    !field.builtIn &&
    !field.options &&
    (field.maxLength ?? Infinity) > SORTED_CHARACTERS;
  return isLong ? `left(${value}, ${SORTED_CHARACTERS})` : value;
}

export function compileOrder(source: Source, sort: readonly Ordering[]): string {
  return sort
    .map((ordering) => sortKey(source, ordering) + (ordering.descending ? ' DESC' : ''))
    .join(', ');
}
