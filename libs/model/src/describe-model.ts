import type { Field, Join, Model, Relation, Rule } from './model.js';
import { pathName, type Lens } from './query/lens.js';

interface ModelDescription {
  readonly fields: Record<string, object>;
  readonly rules: readonly object[];
  readonly [property: string]: unknown;
}

/** A model as `GET /api/models/{model}` shows it: only what the lens can name. */
export function describeModel(model: Model, lens: Lens): ModelDescription {
  const visible = new Set(lens.names(model));
  const isVisible = ({ name }: { name: string }): boolean => visible.has(name);
  const seesPath = (path: readonly string[]): boolean => canSee(lens, model, path);
  const seesAll = (...expressions: (Rule['when'] | undefined)[]): boolean =>
    expressions.every(
      (expression) => expression?.references.every((path) => seesPath(path)) ?? true,
    );

  const describeField = (field: Field): object => ({
    ...describeType(field),
    label: field.label,
    description: field.description,
    builtIn: field.builtIn,
    required: field.required,
    readonly: field.readonly,
    immutable: field.immutable,
    unique: model.indexes.some(({ unique, fields }) => unique && fields.join() === field.name),
    stored: field.stored,
    encrypted: field.encrypted,
    sequence: field.sequence,
    compute: seesAll(field.compute?.expression) ? field.compute?.expression.source : undefined,
    default: describeDefault(field, seesAll),
  });

  const sortPaths = model.sort.map((ordering) => ({ ...ordering, path: pathName(ordering) }));
  const members = [
    ...[...model.fields.values()]
      .filter(isVisible)
      .map((field) => [field.name, describeField(field)] as const),
    ...[...model.relations.values()]
      .filter(isVisible)
      .map((relation) => [relation.name, describeRelation(relation, lens)] as const),
  ];
  return {
    name: model.name,
    module: model.module,
    label: model.label,
    description: model.description,
    labelField: visible.has(model.labelField) ? model.labelField : 'id',
    proxy: model.base === model ? undefined : model.base.name,
    softDelete: model.softDelete,
    hasWriteHook: model.hooks.some((hooks) => 'beforeWrite' in hooks) || undefined,
    sort: sortPaths.every(({ path }) => seesPath(path.split('.')))
      ? sortPaths.map(({ descending, path }) => `${descending ? '-' : ''}${path}`).join()
      : '-id',
    fields: Object.fromEntries(members),
    rules: model.rules
      .filter(
        (rule) =>
          (rule.field === '' || visible.has(rule.field)) && seesAll(rule.expression, rule.when),
      )
      .map(({ expression, when, message, level, field, skipsNull }) => ({
        check: expression.source,
        when: when?.source,
        message,
        level,
        field,
        skipsNull,
      })),
  };
}

/** Whether the lens can name each field along an expression's path. Names beside the record are no secret. */
export function canSee(lens: Lens, model: Model, [name, ...rest]: readonly string[]): boolean {
  if (name === undefined) return true;
  const relation = model.relations.get(name);
  if (!relation && !model.fields.has(name)) return name !== 'previous' || canSee(lens, model, rest);
  return (
    [...lens.names(model)].includes(name) && (!relation || canSee(lens, relation.target, rest))
  );
}

function describeType({ type, maxLength, precision, scale, options }: Field): object {
  return {
    ...(type === 'enumSet' ? { type: 'enum', multi: true } : { type }),
    maxLength,
    precision,
    scale,
    options: options && [...options].map(([key, label]) => ({ key, label })),
  };
}

function describeDefault(field: Field, seesAll: (expression: Rule['when']) => boolean): unknown {
  if (!field.default || field.encrypted) return undefined;
  if ('value' in field.default) return field.default.value;
  return seesAll(field.default.expression) ? `= ${field.default.expression.source}` : undefined;
}

function describeRelation(relation: Relation, lens: Lens): object {
  const { type, label, description, target, readonly, onDelete, join, onward, domain } = relation;
  const visibleThere = new Set(lens.names(target));
  const names = (side: 0 | 1, { pairs }: Join): string[] => pairs.map((pair) => pair[side].name);
  return {
    type,
    label,
    description,
    target: target.name,
    readonly,
    required: onDelete !== undefined && join.pairs.every(([key]) => key.required),
    onDelete,
    keys: names(0, join),
    references: names(1, onward ?? join).filter((name) => visibleThere.has(name)),
    domain:
      domain && namesIn(domain.condition).every((name) => visibleThere.has(name))
        ? domain.source
        : undefined,
  };
}

function namesIn(condition: NonNullable<Relation['domain']>['condition']): string[] {
  if ('field' in condition) return [(condition.relations[0] ?? condition.field).name];
  return condition.operands.flatMap(namesIn);
}
