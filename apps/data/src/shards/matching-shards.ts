import {
  InvalidValue,
  newValues,
  valueFromText,
  type Condition,
  type Field,
  type Operand,
  type ShardRule,
  type Test,
  type Values,
} from '@orrery/model';

/** What `$user.NAME` gives. */
export type UserAttribute = (name: string) => string | readonly string[] | null;

/** The shards that can hold a match: those listed, or those from `least` to `most`. */
export type Shards = readonly number[] | { readonly least: number; readonly most: number };

/** More keys than this are not worth working out. */
const MOST_KEYS = 256;

/** Undefined when the condition does not tell. It may name too many shards, and never too few. */
export function matchingShards(
  rule: ShardRule,
  condition: Condition,
  user: UserAttribute,
): Shards | undefined {
  const keys = keysOf(rule.key, condition, user);
  if (keys?.every((key) => rule.key.every(({ name }) => name in key)))
    return [...new Set(keys.flatMap((key) => shardOf(rule, key) ?? []))];

  const [field] = rule.key;
  if (!rule.ordered || !field) return undefined;
  const limits = (operators: readonly string[]): number[] =>
    conjuncts(condition).flatMap((test) => {
      if (!isOn(test, field) || !operators.includes(test.operator)) return [];
      const [value, ...more] = valuesOf(field, test.operands, user) ?? [];
      return value === undefined || more.length > 0
        ? []
        : (shardOf(rule, { [field.name]: value }) ?? []);
    });
  const [lower, upper] = [limits(['gt', 'ge']), limits(['lt', 'le'])];
  if (lower.length + upper.length === 0) return undefined;
  return { least: Math.max(0, ...lower), most: Math.min(2 ** 31 - 1, ...upper) };
}

export const includesShard = (shards: Shards | undefined, shard: number): boolean =>
  !shards ||
  ('least' in shards ? shard >= shards.least && shard <= shards.most : shards.includes(shard));

/** Each match has the values of one of these, which may give only part of the key. */
function keysOf(
  fields: readonly Field[],
  condition: Condition,
  user: UserAttribute,
): Values[] | undefined {
  if ('field' in condition) {
    const field = fields.find((each) => isOn(condition, each));
    if (!field || condition.kind !== 'compare' || !['eq', 'in'].includes(condition.operator))
      return undefined;
    return valuesOf(field, condition.operands, user)?.map((value) =>
      newValues({ [field.name]: value }),
    );
  }
  const parts = condition.operands.map((operand) => keysOf(fields, operand, user));
  if (condition.kind === 'or')
    return parts.includes(undefined) ? undefined : parts.flatMap((part) => part ?? []);

  let keys: Values[] | undefined;
  for (const part of parts) {
    if (!part || part.length * (keys?.length ?? 1) > MOST_KEYS) continue;
    keys = keys ? keys.flatMap((key) => part.map((more) => newValues(more, key))) : part;
  }
  return keys;
}

const conjuncts = (condition: Condition): Test[] =>
  'field' in condition
    ? [condition]
    : condition.kind === 'and'
      ? condition.operands.flatMap(conjuncts)
      : [];

const isOn = (test: Test, { name }: Field): test is Extract<Test, { kind: 'compare' }> =>
  test.kind === 'compare' && test.relations.length === 0 && test.field.name === name;

/** A filter takes looser values than a field does, and one of those tells nothing. */
function valuesOf(
  field: Field,
  operands: readonly Operand[],
  user: UserAttribute,
): unknown[] | undefined {
  const texts = operands.flatMap((operand) =>
    typeof operand === 'string' ? operand : (user(operand.user) ?? []),
  );
  try {
    return texts.map((text) => valueFromText(field, text));
  } catch (error) {
    if (error instanceof InvalidValue) return undefined;
    throw error;
  }
}

/** No record has a key that has no shard. */
function shardOf(rule: ShardRule, key: Values): number | undefined {
  try {
    return rule.shardOf(key);
  } catch (error) {
    if (error instanceof InvalidValue) return undefined;
    throw error;
  }
}
