import { allowsAction } from '@orrery/access';
import type { Operation } from '@orrery/contracts';
import type { JsonObject } from '@orrery/documents';
import { NEVER, type Action, type Model } from '@orrery/model';
import {
  GraphQLInt,
  isRequiredInputField,
  type GraphQLArgumentConfig,
  type GraphQLInputObjectType,
} from 'graphql';
import { recordPath } from '../inner/rest-api.js';
import type { RootField, RootFieldWith } from './execution.js';
import { bodyOf, type InputTypes } from './input-types.js';
import { nameOf } from './names.js';
import { BatchResult, Payloads, type Written } from './payloads.js';
import type { RecordTypes } from './record-types.js';
import { Id, Json, listOf, required } from './scalars.js';

interface RecordArguments {
  readonly id: string;
  readonly version?: number | null;
  readonly data?: JsonObject | null;
}

const id = { type: required(Id) };
const version = { type: GraphQLInt, description: 'Refuses if the record has another' };

export const batch: RootFieldWith<JsonObject> = {
  description: 'Creates, updates, upserts and deletes, all or none, as POST /api/batch does',
  type: BatchResult,
  args: { operations: { type: required(listOf(Json)) } },
  resolve: (_, data, execution, info) =>
    execution.write({ method: 'POST', path: ['batch'], data }, info),
};

/** The root fields that change a model's records, as far as the policy allows them. */
export function mutationsOf(
  model: Model,
  types: RecordTypes,
  inputs: InputTypes,
): Record<string, RootField> {
  const { policy } = types;
  const may = (operation: Operation): boolean => policy.on(model).rows(operation) !== NEVER;
  const payloads = new Payloads(model, types);
  const actions = [...model.actions]
    .filter(([, { type, name }]) => type === 'server' && allowsAction(policy, name))
    .map(([key, action]): [string, RootField] => {
      const form = inputs.form(`${model.name}.${key}`, action.form);
      return [`run.${key}`, run(['actions', model.name, key], action, form, payloads)];
    });
  const byVerb: Record<string, RootField> = {
    ...(may('create') && creating(model, inputs.data(model, 'create'), payloads)),
    ...(may('update') && { update: update(model, inputs.data(model, 'update'), payloads) }),
    ...(may('delete') && { delete: remove(model) }),
    ...(may('delete') && model.softDelete && { restore: restore(model, payloads) }),
    ...Object.fromEntries(actions),
  };
  return Object.fromEntries(
    Object.entries(byVerb).map(([verb, field]) => [nameOf(model.name, verb), field]),
  );
}

function creating(
  model: Model,
  input: GraphQLInputObjectType | undefined,
  payloads: Payloads,
): Record<string, RootFieldWith<{ data?: unknown }>> {
  const resolver =
    (under: 'record' | 'items'): RootFieldWith<{ data?: unknown }>['resolve'] =>
    (_, { data }, execution, info) => {
      const query = { fields: payloads.fieldsUnder(under, info) };
      return execution.write(
        { method: 'POST', path: ['records', model.name], query, data: bodyOf(model, data ?? {}) },
        info,
      );
    };
  return {
    create: { type: payloads.one, args: argument('data', input), resolve: resolver('record') },
    ...(input && {
      createMany: {
        description: 'Creates up to 1000 records, all or none',
        type: payloads.many,
        args: { data: { type: required(listOf(input)) } },
        resolve: resolver('items'),
      },
    }),
  };
}

function update(
  model: Model,
  input: GraphQLInputObjectType | undefined,
  payloads: Payloads,
): RootFieldWith<RecordArguments> {
  return {
    description: 'Changes the given fields',
    type: payloads.one,
    args: { id, ...argument('data', input), version },
    resolve(_, given, execution, info) {
      const query = { fields: payloads.fieldsUnder('record', info) };
      const data = bodyOf(model, { ...given.data, version: given.version ?? undefined });
      const path = recordPath(model.name, given.id);
      return execution.write({ method: 'PATCH', path, query, data }, info);
    },
  };
}

function remove(model: Model): RootFieldWith<RecordArguments> {
  return {
    description: 'Deletes a record, and gives its id',
    type: Id,
    args: { id, version },
    async resolve(_, given, execution, info) {
      const path = recordPath(model.name, given.id);
      await execution.write({ method: 'DELETE', path, query: { version: given.version } }, info);
      return given.id;
    },
  };
}

function restore(model: Model, payloads: Payloads): RootFieldWith<RecordArguments> {
  return {
    description: 'Undoes a delete',
    type: payloads.one,
    args: { id },
    resolve(_, given, execution, info) {
      const path = [...recordPath(model.name, given.id), 'restore'];
      const query = { fields: payloads.fieldsUnder('record', info) };
      return execution.write({ method: 'POST', path, query }, info);
    },
  };
}

function run(
  path: readonly string[],
  { label, definition, context }: Action,
  form: GraphQLInputObjectType | undefined,
  payloads: Payloads,
): RootFieldWith<{ ids?: readonly string[]; input?: JsonObject | null }> {
  return {
    description: definition.description ?? label,
    type: payloads.many,
    args: {
      ...(context !== 'contextFree' && { ids: { type: required(listOf(Id)) } }),
      ...argument('input', form),
    },
    async resolve(_, { ids, input }, execution, info): Promise<Written> {
      const data = { ids, input: input ?? undefined };
      const answer = await execution.write({ method: 'POST', path, data }, info);
      return { ...answer, lacksRelations: true };
    },
  };
}

/** An argument that is required when one of its fields is. */
function argument(
  name: string,
  type: GraphQLInputObjectType | undefined,
): Record<string, GraphQLArgumentConfig> {
  if (!type) return {};
  const isNeeded = Object.values(type.getFields()).some(isRequiredInputField);
  return { [name]: { type: isNeeded ? required(type) : type } };
}
