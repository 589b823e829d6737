import type { JsonObject } from '@orrery/documents';
import {
  getArgumentValues,
  getNamedType,
  getNullableType,
  GraphQLError,
  isListType,
  isObjectType,
  Kind,
  type DocumentNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import {
  ASSUMED_LENGTH,
  DEFAULT_PAGE_SIZE,
  LIMITS,
  ROOT_FIELD_COST,
  tooCostly,
  tooDeep,
} from './limits.js';
import { subfields, type Mentions } from './subfields.js';

/** The lists of introspection that lead to further types, and so can multiply without end. */
const BRANCHING = new Set(['types', 'fields', 'inputFields', 'interfaces', 'possibleTypes']);
const MOST_BRANCHINGS = 2;

/**
 * Estimates the values in the answer to a valid operation. It throws at the first limit of depth or size,
 * so its own work is bounded. `@skip` and `@include` lower nothing.
 */
export function costOf(
  schema: GraphQLSchema,
  { definitions }: DocumentNode,
  operation: OperationDefinitionNode,
  variables: JsonObject,
): number {
  const fragments = Object.fromEntries(
    definitions.flatMap((it) =>
      it.kind === Kind.FRAGMENT_DEFINITION ? [[it.name.value, it]] : [],
    ),
  );
  let fields = 0;

  function under(parents: Parameters<typeof subfields>[0]): Mentions[] {
    const found = subfields(parents, fragments);
    for (const mentions of found) {
      const [node] = mentions;
      if ((fields += mentions.length) > LIMITS.fields)
        throw tooCostly(`An operation can name at most ${LIMITS.fields} fields`, node);
      if (mentions.length > LIMITS.mentions)
        throw tooCostly(`A field can be repeated at most ${LIMITS.mentions} times`, node);
      if ((node.alias?.value.length ?? 0) > LIMITS.alias)
        throw tooCostly(`An alias can have at most ${LIMITS.alias} characters`, node);
    }
    return found;
  }

  /** `items` is the length of a root field's page, as far as its arguments tell. */
  function cost(type: GraphQLNamedType, mentions: Mentions, depth: number, items?: number): number {
    const [node] = mentions;
    if (depth > LIMITS.depth) throw tooDeep(`Fields can nest at most ${LIMITS.depth} deep`, node);
    const field = isObjectType(type) ? type.getFields()[node.name.value] : undefined;
    if (!field) {
      limitIntrospection(mentions, 0);
      return node.selectionSet ? ROOT_FIELD_COST : 1;
    }
    const own = depth === 1 ? ROOT_FIELD_COST : 1;
    const asked = depth === 1 ? lengthOf(getArgumentValues(field, node, variables)) : undefined;
    const each = under(mentions).reduce(
      (sum, child) => sum + cost(getNamedType(field.type), child, depth + 1, asked),
      0,
    );
    if (!isListType(getNullableType(field.type))) return own + each;
    const length = ['items', 'ids'].includes(field.name) ? items : undefined;
    return own + Math.max(each, 1) * (length ?? ASSUMED_LENGTH);
  }

  /** Tools unwrap types deeply, so these have rules of their own, which keep an answer near the schema's size. */
  function limitIntrospection(mentions: Mentions, branchings: number): void {
    const [node] = mentions;
    const depth = branchings + Number(BRANCHING.has(node.name.value));
    if (depth > MOST_BRANCHINGS)
      throw tooDeep(`Lists of types and fields can nest at most ${MOST_BRANCHINGS} deep`, node);
    const children = under(mentions);
    refuseAliases(children);
    for (const child of children) limitIntrospection(child, depth);
  }

  const root = schema.getRootType(operation.operation);
  if (!root)
    throw new GraphQLError('There are no subscriptions. Use /api/events/{topic}/stream instead');
  const roots = under([operation]);
  refuseAliases(roots.filter(([{ name }]) => name.value === '__schema'));
  return roots.reduce((sum, mentions) => sum + cost(root, mentions, 1), 0);
}

function refuseAliases(fields: readonly Mentions[]): void {
  if (new Set(fields.map(([{ name }]) => name.value)).size < fields.length)
    throw tooCostly('Introspection can ask for a field under only one name', fields[0]?.[0]);
}

function lengthOf({ limit, ids, data }: JsonObject): number | undefined {
  if (limit === null) return DEFAULT_PAGE_SIZE;
  if (typeof limit === 'number') return Math.max(limit, 0);
  const list = ids ?? data;
  return Array.isArray(list) ? list.length : undefined;
}
