import type { Policy } from '@orrery/access';
import { NEVER, type Catalog } from '@orrery/model';
import { GraphQLObjectType, GraphQLSchema, GraphQLString } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { RootField } from './execution.js';
import { InputTypes } from './input-types.js';
import { batch, mutationsOf } from './mutations.js';
import { queriesOf } from './queries.js';
import { RecordTypes } from './record-types.js';
import { listOf, required } from './scalars.js';

/** A changed module gives a new catalog, and a changed role a new policy, so no schema goes stale. */
const schemas = new WeakMap<Catalog, LRUCache<Policy, GraphQLSchema>>();

/** The schema that everybody with these roles sees. It names nothing that they may not use. */
export function schemaFor(catalog: Catalog, policy: Policy): GraphQLSchema {
  const known = schemas.get(catalog) ?? new LRUCache<Policy, GraphQLSchema>({ max: 50 });
  const schema = known.get(policy) ?? buildSchema(catalog, policy);
  schemas.set(catalog, known.set(policy, schema));
  return schema;
}

function buildSchema(catalog: Catalog, policy: Policy): GraphQLSchema {
  const types = new RecordTypes(policy);
  const inputs = new InputTypes(types);
  const all = [...catalog.values()].filter(({ internal }) => !internal);
  const models: RootField = {
    description: 'The models on which you have a grant',
    type: required(listOf(GraphQLString)),
    resolve: () => all.filter((model) => policy.on(model).granted).map(({ name }) => name),
  };
  const queries = all
    .filter((model) => policy.on(model).rows('read') !== NEVER)
    .map((model) => queriesOf(model, types));
  const mutations = all.map((model) => mutationsOf(model, types, inputs));
  return new GraphQLSchema({
    query: root('Query', [{ models }, ...queries]),
    mutation: root('Mutation', [{ batch }, ...mutations]),
  });
}

const root = (name: string, groups: readonly Record<string, RootField>[]): GraphQLObjectType =>
  new GraphQLObjectType({
    name,
    fields: Object.fromEntries(groups.flatMap((group) => Object.entries(group))),
  });
