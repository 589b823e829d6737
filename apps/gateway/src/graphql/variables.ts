import { stringifyJson, type JsonObject } from '@orrery/documents';
import {
  coerceInputValue,
  GraphQLError,
  isInputType,
  typeFromAST,
  visit,
  type DocumentNode,
  type GraphQLSchema,
  type VariableDefinitionNode,
} from 'graphql';
import { LIMITS, tooCostly } from './limits.js';

const LONGEST_MESSAGE = 400;

/** Finds wrong values before the library does, which would print a whole record in each of its errors. */
export function wrongValues(
  schema: GraphQLSchema,
  definitions: readonly VariableDefinitionNode[],
  given: JsonObject,
): GraphQLError[] {
  const errors: GraphQLError[] = [];
  try {
    for (const node of definitions) {
      const name = node.variable.name.value;
      const type = typeFromAST(schema, node.type);
      if (!isInputType(type) || !Object.hasOwn(given, name)) continue;
      coerceInputValue(given[name], type, (path, _, { message }) => {
        const text = `Variable "$${[name, ...path].join('.')}" is invalid. ${message}`;
        const error = new GraphQLError(shortened(text), { nodes: node });
        if (errors.push(error) === LIMITS.errors) throw error;
      });
    }
  } catch (error) {
    if (error !== errors.at(-1)) throw error;
  }
  return errors;
}

const shortened = (text: string): string =>
  text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text;

/** `[$large, $large, …]` would make a small request into a huge one. */
export function limitReuse(document: DocumentNode, variables: JsonObject): void {
  const used = new Set<string>();
  let added = 0;
  visit(document, {
    VariableDefinition: () => false,
    Variable(node) {
      const name = node.name.value;
      if (used.has(name)) added += stringifyJson(variables[name]).length;
      used.add(name);
      if (added <= LIMITS.reusedVariables) return;
      throw tooCostly(
        `Repeated variables can add at most ${LIMITS.reusedVariables} characters`,
        node,
      );
    },
  });
}
