import { invalid } from '@orrery/contracts';
import { isJsonObject } from '@orrery/documents';
import type { Field, Form, Model, Relation } from '@orrery/model';
import { GraphQLInputObjectType, type GraphQLInputFieldConfig } from 'graphql';
import { writableOf } from '../documents/json-schemas.js';
import { nameOf } from './names.js';
import { descriptionOf, type RecordTypes } from './record-types.js';
import { Id, listOf, required } from './scalars.js';

type Entry = readonly [name: string, config: GraphQLInputFieldConfig];

/** The types in which one policy writes records. GraphQL has no empty input, so some are undefined. */
export class InputTypes {
  private readonly made = new Map<string, GraphQLInputObjectType>();

  constructor(private readonly types: RecordTypes) {}

  data(model: Model, operation: 'create' | 'update'): GraphQLInputObjectType | undefined {
    const { fields, relations, needed } = writableOf(model, this.types.policy, operation);
    if (fields.length + relations.length === 0) return undefined;
    // A hook may fill in what is required.
    const isNeeded = (field: Field): boolean => model.hooks.length === 0 && needed.includes(field);
    return this.object([model.name, operation === 'create' ? 'Create' : 'Update'], () => [
      ...fields.map((field) => this.field(model.name, field, isNeeded(field))),
      ...relations.map((relation) => this.relation(relation)),
    ]);
  }

  /** `owner` is the dotted name of the action. */
  form(owner: string, form: Form | undefined): GraphQLInputObjectType | undefined {
    const fields = [...(form?.model.fields.values() ?? [])].filter(({ readonly }) => !readonly);
    if (fields.length === 0) return undefined;
    return this.object([owner, 'Input'], () =>
      fields.map((field) => this.field(owner, field, field.required && !field.default)),
    );
  }

  /** An id alone links a record. With more it changes that record, and without an id it creates one. */
  private link(model: Model): GraphQLInputObjectType {
    return this.object([model.name, 'Link'], () => [
      ['id', { type: Id }],
      ...(['create', 'update'] as const).flatMap((operation) => {
        const { fields, relations } = writableOf(model, this.types.policy, operation);
        return [
          ...fields.map((field) => this.field(model.name, field, false)),
          ...relations.map((relation) => this.relation(relation)),
        ];
      }),
    ]);
  }

  private relation(relation: Relation): Entry {
    const { name, target, many } = relation;
    const type = many
      ? this.object([target.name, 'Links'], () => [
          ['set', { type: listOf(this.link(target)), description: 'Replaces the list' }],
          ['add', { type: listOf(this.link(target)) }],
          ['remove', { type: listOf(Id) }],
        ])
      : this.link(target);
    return [name, { type, description: descriptionOf(relation) }];
  }

  private field(owner: string, field: Field, isNeeded: boolean): Entry {
    const type = this.types.value(owner, field);
    return [
      field.name,
      { type: isNeeded ? required(type) : type, description: descriptionOf(field) },
    ];
  }

  private object(parts: readonly string[], entries: () => Entry[]): GraphQLInputObjectType {
    const name = nameOf(...parts);
    const type =
      this.made.get(name) ??
      new GraphQLInputObjectType({ name, fields: () => Object.fromEntries(entries()) });
    this.made.set(name, type);
    return type;
  }
}

/** The record as the REST API takes it. The two differ only in `set`, which there is a bare array. */
export function bodyOf(model: Model, data: unknown): unknown {
  if (Array.isArray(data)) return data.map((record) => bodyOf(model, record));
  if (!isJsonObject(data)) return data;
  const members = Object.entries(data).map(([name, value]) => {
    const relation = model.relations.get(name);
    if (!relation) return [name, value];
    return [name, relation.many ? linksOf(relation, value) : bodyOf(relation.target, value)];
  });
  return Object.fromEntries(members);
}

function linksOf({ name, target }: Relation, links: unknown): unknown {
  if (!isJsonObject(links)) return links;
  const { set, add, remove } = links;
  if (!set) return { add: bodyOf(target, add ?? []), remove: remove ?? [] };
  if (!add && !remove) return bodyOf(target, set);
  throw invalid([{ field: name, code: 'invalid', message: 'Give either set, or add and remove' }]);
}
