import { GraphQLError, type ASTNode } from 'graphql';

export const LIMITS = {
  characters: 100_000,
  tokens: 15_000,
  /** Of any kind, one inside the other. The parser recurses for each. */
  brackets: 64,
  /** A root field, `items`, five relations and a value. */
  depth: 8,
  /** With every fragment written out. */
  fields: 1000,
  /** Validation compares each mention of a field with every other. */
  mentions: 50,
  alias: 100,
  cost: 250_000,
  /** What variables add by being used more than once, in characters of JSON. */
  reusedVariables: 8_000_000,
  /** In characters of JSON. */
  answer: 16_000_000,
  /** Checking a document or its variables stops at so many mistakes. */
  errors: 20,
} as const;

/** What a root field costs by itself, since it is a request to a service. */
export const ROOT_FIELD_COST = 5000;

/** The REST API's own, which therefore holds when `limit` is null too. */
export const DEFAULT_PAGE_SIZE = 50;

/** The length that the cost assumes for a list which no argument bounds. */
export const ASSUMED_LENGTH = 10;

export const tooDeep = (message: string, nodes?: ASTNode): GraphQLError =>
  new GraphQLError(message, { nodes, extensions: { code: 'query_too_deep' } });

export const tooCostly = (message: string, nodes?: ASTNode): GraphQLError =>
  new GraphQLError(message, { nodes, extensions: { code: 'query_too_costly' } });
