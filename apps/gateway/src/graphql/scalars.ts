import { numberText, parseJson } from '@orrery/documents';
import {
  GraphQLError,
  GraphQLFloat,
  GraphQLID,
  GraphQLList,
  GraphQLNonNull,
  GraphQLScalarType,
  GraphQLString,
  Kind,
  type GraphQLNullableType,
  type ValueNode,
} from 'graphql';

export const required = <Type extends GraphQLNullableType>(type: Type): GraphQLNonNull<Type> =>
  new GraphQLNonNull(type);

export const listOf = <Type extends GraphQLNullableType>(
  type: Type,
): GraphQLList<GraphQLNonNull<Type>> => new GraphQLList(required(type));

// JSON keeps a long number as its digits, which the standard ID and Float would refuse.

export const Id = new GraphQLScalarType({
  ...GraphQLID.toConfig(),
  parseValue: (value) => GraphQLID.parseValue(numberText(value) ?? value),
});

const rounded = (value: unknown): unknown =>
  numberText(value) === undefined ? value : Number(numberText(value));

export const Float = new GraphQLScalarType({
  ...GraphQLFloat.toConfig(),
  serialize: (value) => GraphQLFloat.serialize(rounded(value)),
  parseValue: (value) => GraphQLFloat.parseValue(rounded(value)),
});

/** The records service checks the values themselves, and reports every bad one at once. */
export const Decimal = new GraphQLScalarType({
  name: 'Decimal',
  description: 'An exact number. It is shown as a string, and may be given as a number too.',
  parseValue: decimalText,
  parseLiteral: (node) => decimalText(jsonOf(node)),
});

function decimalText(value: unknown): string {
  const text = numberText(value) ?? value;
  if (typeof text === 'string') return text;
  throw new GraphQLError('A Decimal is a number, or one in a string such as "12.50"');
}

const textScalar = (name: string, description: string): GraphQLScalarType =>
  new GraphQLScalarType({ ...GraphQLString.toConfig(), name, description });

export const Day = textScalar('Date', 'Such as 2026-03-01');
export const DateTime = textScalar('DateTime', 'Such as 2026-03-01T09:30:00.000Z');

export const Json = new GraphQLScalarType({
  name: 'JSON',
  description: 'Any JSON value',
  parseValue: (value) => value,
  parseLiteral: jsonOf,
});

/** Unlike the library's reading of a literal, this keeps long numbers exact. */
function jsonOf(node: ValueNode, variables?: Readonly<Record<string, unknown>> | null): unknown {
  switch (node.kind) {
    case Kind.INT:
    case Kind.FLOAT:
      return parseJson(node.value);
    case Kind.NULL:
      return null;
    case Kind.VARIABLE:
      return variables?.[node.name.value] ?? null;
    case Kind.LIST:
      return node.values.map((value) => jsonOf(value, variables));
    case Kind.OBJECT:
      return Object.fromEntries(
        node.fields.map(({ name, value }) => [name.value, jsonOf(value, variables)]),
      );
    default:
      return node.value;
  }
}
