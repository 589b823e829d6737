import { isJsonObject, type JsonObject } from '@orrery/documents';
import { NEVER, type Model } from '@orrery/model';
import { GraphQLInt, GraphQLObjectType, GraphQLString, type GraphQLResolveInfo } from 'graphql';
import type { Answer, Execution } from './execution.js';
import { nameOf } from './names.js';
import type { RecordTypes } from './record-types.js';
import { Id, Json, listOf, required } from './scalars.js';
import { asked, copiesOf, selectionOf } from './selection.js';

/** A write's answer. An action's has every field of its records, and none of their relations. */
export interface Written extends Answer {
  readonly lacksRelations?: boolean;
}

const Message = new GraphQLObjectType({
  name: 'Message',
  description: 'A warning or a note, from a rule, a check or an action',
  fields: {
    level: { type: required(GraphQLString) },
    message: { type: required(GraphQLString) },
    field: { type: GraphQLString },
    index: { type: GraphQLInt },
  },
});

function messagesOf(
  { body }: Written,
  _: unknown,
  execution: Execution,
  info: GraphQLResolveInfo,
): unknown {
  // A record can have a field `messages` of its own, but has an id, which an action's answer lacks.
  const messages = body._messages ?? ('id' in body ? undefined : body.messages) ?? [];
  execution.show({ body, characters: JSON.stringify(messages).length }, copiesOf(info));
  return messages;
}
const messages = { type: listOf(Message), resolve: messagesOf };

export const BatchResult = new GraphQLObjectType<Written, Execution>({
  name: 'BatchResult',
  fields: {
    items: { type: listOf(Json), resolve: (it, _, execution) => execution.show(it, 1).items },
    messages,
  },
});

/**
 * What the mutations of one model answer. Records are resolved under the payload, so that a failure to
 * show them is never taken for a failure to write them.
 */
export class Payloads {
  readonly one: GraphQLObjectType;
  readonly many: GraphQLObjectType;
  private readonly isReadable: boolean;
  private readonly witness: string;

  constructor(
    private readonly model: Model,
    types: RecordTypes,
  ) {
    this.isReadable = types.policy.on(model).rows('read') !== NEVER;
    this.witness = types.witness(model);
    this.one = new GraphQLObjectType<Written, Execution>({
      name: nameOf(model.name, 'Result'),
      fields: {
        id: { type: required(Id), resolve: ({ body }) => body.id },
        ...(this.isReadable && {
          record: {
            type: types.record(model),
            description: 'Null if you may not read it',
            resolve: (written, _, execution, info) =>
              this.shown([execution.show(written, copiesOf(info))])[0],
          },
        }),
        messages,
      },
    });
    this.many = new GraphQLObjectType<Written, Execution>({
      name: nameOf(model.name, 'Results'),
      fields: {
        ids: { type: required(listOf(Id)), resolve: ({ body }) => idsOf(body) },
        ...(this.isReadable && {
          items: {
            type: listOf(types.record(model)),
            description: 'Those of the records that you may read',
            resolve: (written, _, execution, info) => this.items(written, execution, info),
          },
        }),
        messages,
      },
    });
  }

  /** The parameter `fields` for a write whose payload has its records under this name. */
  fieldsUnder(name: 'record' | 'items', info: GraphQLResolveInfo): string | undefined {
    if (!this.isReadable) return undefined;
    return `${selectionOf(this.model, asked(info, name), info).fields},${this.witness}`;
  }

  private async items(
    written: Written,
    execution: Execution,
    info: GraphQLResolveInfo,
  ): Promise<JsonObject[]> {
    const { fields, copies, hasRelations } = selectionOf(this.model, [info.fieldNodes], info);
    const ids = idsOf(written.body);
    if (!written.lacksRelations || !hasRelations || ids.length === 0)
      return this.shown(recordsOf(execution.show(written, copies)));

    const query = { filter: `id=in=(${ids.join()})`, limit: ids.length, fields };
    const page = await execution.read({ path: ['records', this.model.name], query }, copies);
    const byId = new Map(recordsOf(page).map((record) => [record.id, record]));
    return ids.map((id) => byId.get(id)).filter((record) => record !== undefined);
  }

  /** A record that the caller may not read comes back as its id alone. */
  private shown(records: readonly JsonObject[]): JsonObject[] {
    return records.filter((record) => Object.hasOwn(record, this.witness));
  }
}

const recordsOf = ({ items }: JsonObject): JsonObject[] =>
  Array.isArray(items) ? items.filter(isJsonObject) : [];

const idsOf = (answer: JsonObject): string[] => recordsOf(answer).map(({ id }) => String(id));
