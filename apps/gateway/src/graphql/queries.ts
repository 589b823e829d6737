import { Problem } from '@orrery/contracts';
import type { Model } from '@orrery/model';
import {
  GraphQLBoolean,
  GraphQLError,
  GraphQLInt,
  GraphQLObjectType,
  GraphQLString,
} from 'graphql';
import { recordPath, type QueryValues } from '../inner/rest-api.js';
import type { RootField, RootFieldWith } from './execution.js';
import { DEFAULT_PAGE_SIZE } from './limits.js';
import { nameOf } from './names.js';
import type { RecordTypes } from './record-types.js';
import { DateTime, Id, Json, listOf, required } from './scalars.js';
import { asked, copiesOf, selectionOf } from './selection.js';

const text = (description: string): { type: typeof GraphQLString; description: string } => ({
  type: GraphQLString,
  description,
});
const filter = text('RSQL, such as status==draft;amount>100');
const paging = {
  limit: { type: GraphQLInt, defaultValue: DEFAULT_PAGE_SIZE, description: 'At most 1000' },
  cursor: text('The nextCursor of the page before'),
};
const nextCursor = text('Null on the last page');

const Aggregate = new GraphQLObjectType({
  name: 'Aggregate',
  fields: {
    group: { type: required(Json) },
    count: { type: GraphQLInt },
    ...Object.fromEntries(['sum', 'avg', 'min', 'max'].map((name) => [name, { type: Json }])),
  },
});
const HistoryEntry = new GraphQLObjectType({
  name: 'HistoryEntry',
  fields: {
    version: { type: required(GraphQLInt) },
    operation: { type: required(GraphQLString) },
    actor: { type: GraphQLString },
    time: { type: DateTime },
    changes: { type: required(Json) },
  },
});
const History = new GraphQLObjectType({
  name: 'History',
  fields: { items: { type: required(listOf(HistoryEntry)) }, nextCursor },
});

/** The root fields that read a model. Each is one REST request, with every relation under it. */
export function queriesOf(model: Model, types: RecordTypes): Record<string, RootField> {
  const { name, label } = model;
  return {
    [nameOf(name)]: one(model, types),
    [nameOf(name, 'list')]: list(model, types),
    [nameOf(name, 'aggregate')]: {
      description: `Counts, sums and groups records of ${label}`,
      type: listOf(Aggregate),
      args: {
        filter,
        groupBy: text('Such as status,project.name'),
        select: text('Such as count,sum(amount). Also min, max and avg.'),
      },
      resolve: async (_, query: QueryValues, execution, info) =>
        (await execution.read({ path: ['records', name, 'aggregate'], query }, copiesOf(info)))
          .items,
    },
    [nameOf(name, 'history')]: {
      description: `The changes to a record of ${label}, oldest first`,
      type: History,
      args: { id: { type: required(Id) }, ...paging },
      resolve: (_, { id, ...query }: QueryValues & { id: string }, execution, info) =>
        execution.read({ path: [...recordPath(name, id), 'history'], query }, copiesOf(info)),
    },
  };
}

function one(model: Model, types: RecordTypes): RootFieldWith<{ id: string }> {
  return {
    description: `A record of ${model.label}, or null if there is none that you may read`,
    type: types.record(model),
    args: { id: { type: required(Id) } },
    async resolve(_, { id }, execution, info) {
      const { fields, copies } = selectionOf(model, [info.fieldNodes], info);
      try {
        return await execution.read(
          { path: recordPath(model.name, id), query: { fields } },
          copies,
        );
      } catch (error) {
        const refusal = error instanceof GraphQLError ? error.extensions : undefined;
        if ((error instanceof Problem ? error : refusal)?.code === 'not_found') return null;
        throw error;
      }
    },
  };
}

function list(model: Model, types: RecordTypes): RootFieldWith<QueryValues> {
  return {
    description: `A page of records of ${model.label}`,
    type: new GraphQLObjectType({
      name: nameOf(model.name, 'Page'),
      fields: {
        items: { type: required(listOf(types.record(model))) },
        nextCursor,
        total: { type: required(GraphQLInt), description: 'Reads every row that matches' },
      },
    }),
    args: {
      filter,
      sort: text('Such as -amount,title'),
      ...paging,
      offset: { type: GraphQLInt },
      ...(model.softDelete && {
        deleted: { type: GraphQLBoolean, description: 'Lists the deleted records instead' },
      }),
    },
    resolve(_, parameters, execution, info) {
      const { fields, copies } = selectionOf(model, asked(info, 'items'), info);
      const query = { ...parameters, fields, count: asked(info, 'total').length > 0 };
      return execution.read({ path: ['records', model.name], query }, copies);
    },
  };
}
