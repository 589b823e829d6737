import { quote, type JsonObject } from '@orrery/documents';
import {
  getOperationAST,
  getVariableValues,
  GraphQLError,
  Lexer,
  MaxIntrospectionDepthRule,
  OverlappingFieldsCanBeMergedRule,
  parse,
  separateOperations,
  Source,
  specifiedRules,
  TokenKind,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { costOf } from './cost.js';
import { LIMITS, tooCostly, tooDeep } from './limits.js';
import { limitReuse, wrongValues } from './variables.js';

type Checked = { readonly document: DocumentNode } | { readonly errors: readonly GraphQLError[] };

/** The first takes quadratic time, so it waits for the limits. Those also do the job of the second. */
const QUICK_RULES = specifiedRules.filter(
  (rule) => rule !== OverlappingFieldsCanBeMergedRule && rule !== MaxIntrospectionDepthRule,
);
const MOST_ERRORS = { maxErrors: LIMITS.errors };

const NESTING = new Map([
  [TokenKind.BRACE_L, 1],
  [TokenKind.BRACKET_L, 1],
  [TokenKind.BRACE_R, -1],
  [TokenKind.BRACKET_R, -1],
]);

/** Gives a document with only the chosen operation, if that is valid and within the limits. */
export function checkOperation(
  schema: GraphQLSchema,
  query: string,
  operationName: string | null | undefined,
  given: JsonObject,
): Checked {
  try {
    const whole = parseWithinLimits(query);
    const mistakes = validate(schema, whole, QUICK_RULES, MOST_ERRORS);
    if (mistakes.length > 0) return { errors: mistakes };

    // Some clients send an empty name for none.
    const operation = getOperationAST(whole, operationName === '' ? undefined : operationName);
    const document = operation && separateOperations(whole)[operation.name?.value ?? ''];
    if (!document) {
      throw new GraphQLError(
        operationName
          ? `The document has no operation ${quote(operationName)}`
          : 'The document has several operations. Choose one with operationName',
      );
    }
    const definitions = operation.variableDefinitions ?? [];
    const wrong = wrongValues(schema, definitions, given);
    if (wrong.length > 0) return { errors: wrong };
    const { coerced, errors } = getVariableValues(schema, definitions, given, MOST_ERRORS);
    if (errors) return { errors };

    limitReuse(document, coerced);
    const cost = costOf(schema, document, operation, coerced);
    if (cost > LIMITS.cost) {
      throw tooCostly(
        `The operation costs ${cost}, and the limit is ${LIMITS.cost}. Lower a limit, or ask for fewer fields`,
      );
    }
    const conflicts = validate(schema, document, [OverlappingFieldsCanBeMergedRule], MOST_ERRORS);
    return conflicts.length > 0 ? { errors: conflicts.map(explainAbort) } : { document };
  } catch (error) {
    if (error instanceof GraphQLError) return { errors: [error] };
    throw error;
  }
}

function parseWithinLimits(query: string): DocumentNode {
  if (query.length > LIMITS.characters) {
    throw tooCostly(
      `A document can have at most ${LIMITS.characters} characters. Send large values as variables`,
    );
  }
  const lexer = new Lexer(new Source(query));
  for (let depth = 0; lexer.advance().kind !== TokenKind.EOF;) {
    depth += NESTING.get(lexer.token.kind) ?? 0;
    if (depth > LIMITS.brackets) throw tooDeep(`Brackets can nest at most ${LIMITS.brackets} deep`);
  }
  return parse(query, { maxLexicalTokens: LIMITS.tokens });
}

/** The rule has a budget of its own, past which it says no more than that it has stopped. */
const explainAbort = (error: GraphQLError): GraphQLError =>
  error.message === 'Validation aborted.'
    ? tooCostly('The operation has too many fragments and repeated fields to compare')
    : error;
