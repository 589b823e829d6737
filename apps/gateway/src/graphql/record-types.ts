import type { Policy } from '@orrery/access';
import type { JsonObject } from '@orrery/documents';
import { ALWAYS, typeOf, type Field, type Model, type Relation } from '@orrery/model';
import {
  GraphQLBoolean,
  GraphQLEnumType,
  GraphQLInt,
  GraphQLObjectType,
  GraphQLString,
  type GraphQLFieldConfig,
  type GraphQLList,
  type GraphQLNonNull,
  type GraphQLScalarType,
} from 'graphql';
import { membersOf } from '../documents/json-schemas.js';
import { isEnumValue, nameOf } from './names.js';
import { DateTime, Day, Decimal, Float, Id, Json, listOf, required } from './scalars.js';

type Leaf = GraphQLScalarType | GraphQLEnumType;
export type ValueType = Leaf | GraphQLList<GraphQLNonNull<Leaf>>;

/** By the `format` or `type` of a field type's JSON Schema, so that a new field type needs no entry. */
const SCALARS = new Map<unknown, GraphQLScalarType>([
  ['date', Day],
  ['date-time', DateTime],
  ['string', GraphQLString],
  ['integer', GraphQLInt],
  ['number', Float],
  ['boolean', GraphQLBoolean],
]);

export const descriptionOf = ({ label, description }: Field | Relation | Model): string =>
  description ? `${label}. ${description}` : label;

/** The types in which one policy sees records. Each is made once, as a schema demands. */
export class RecordTypes {
  private readonly records = new Map<Model, GraphQLObjectType>();
  private readonly enums = new Map<string, GraphQLEnumType>();

  constructor(readonly policy: Policy) {}

  record(model: Model): GraphQLObjectType {
    const type =
      this.records.get(model) ??
      new GraphQLObjectType<JsonObject>({
        name: nameOf(model.name),
        description: descriptionOf(model),
        fields: () =>
          Object.fromEntries(this.readable(model).map((it) => [it.name, this.member(model, it)])),
      });
    this.records.set(model, type);
    return type;
  }

  /** `owner` is the dotted name of the model or the form that has the field. */
  value(owner: string, field: Field): ValueType {
    if (field.type === 'id') return Id;
    if (typeOf(field).total === 'exact') return Decimal;
    const { type, format } = typeOf(field).jsonSchema(field);
    if (!field.options) return SCALARS.get(format) ?? SCALARS.get(type) ?? Json;
    const key = this.enumOf(nameOf(owner, field.name, 'Enum'), field.options);
    return type === 'array' ? listOf(key) : key;
  }

  /** A field that every readable record shows, and whose absence therefore marks one that is not. */
  witness(model: Model): string {
    const access = this.policy.on(model);
    const isWitness = ({ name }: Field): boolean => name !== 'id' && access.shown(name) === ALWAYS;
    return membersOf(model, this.policy).fields.find(isWitness)?.name ?? 'id';
  }

  private readable(model: Model): (Field | Relation)[] {
    const { fields, relations } = membersOf(model, this.policy);
    return [...fields, ...relations].filter((member) => this.policy.canRead(model, member));
  }

  private member(model: Model, member: Field | Relation): GraphQLFieldConfig<JsonObject, unknown> {
    const { name } = member;
    const [type, hasValue] =
      member.kind === 'field'
        ? [this.value(model.name, member), member.required && member.stored]
        : [
            member.many ? listOf(this.record(member.target)) : this.record(member.target),
            member.many,
          ];
    return {
      // Roles add up row by row, so a field can be hidden on some rows only.
      type: hasValue && this.policy.on(model).shown(name) === ALWAYS ? required(type) : type,
      description: descriptionOf(member),
      resolve: (record) => (Object.hasOwn(record, name) ? record[name] : null),
    };
  }

  private enumOf(name: string, options: ReadonlyMap<string, string>): Leaf {
    if (options.size === 0 || ![...options.keys()].every(isEnumValue)) return GraphQLString;
    const values = Object.fromEntries(
      [...options].map(([key, description]) => [key, { description }]),
    );
    const type = this.enums.get(name) ?? new GraphQLEnumType({ name, values });
    this.enums.set(name, type);
    return type;
  }
}
