import type { Policy } from '@orrery/access';
import type { GraphqlBody } from '@orrery/contracts';
import { isJsonObject, type JsonObject } from '@orrery/documents';
import type { Catalog } from '@orrery/model';
import { problemOf, type Logger } from '@orrery/service-kit';
import {
  execute,
  GraphQLError,
  type FormattedExecutionResult,
  type GraphQLFormattedError,
} from 'graphql';
import type { RestApi } from '../inner/rest-api.js';
import { checkOperation } from './check-operation.js';
import { Execution } from './execution.js';
import { schemaFor } from './schema.js';

interface Circumstances {
  readonly catalog: Catalog;
  readonly policy: Policy;
  readonly rest: RestApi;
  readonly idempotencyKey: string | undefined;
  readonly traceId: string;
  readonly logger: Logger;
}

/** The result has `data` unless the document was refused, in which case nothing has run. */
export async function runOperation(
  { query, operationName, variables }: GraphqlBody,
  { catalog, policy, rest, idempotencyKey, traceId, logger }: Circumstances,
): Promise<FormattedExecutionResult> {
  const schema = schemaFor(catalog, policy);
  const variableValues = withoutPrototype(variables ?? {});
  const checked = checkOperation(schema, query, operationName, variableValues);

  function format(error: GraphQLError, code: string): GraphQLFormattedError {
    return { ...error.toJSON(), extensions: { code, ...error.extensions, traceId } };
  }

  function formatFailure(error: GraphQLError): GraphQLFormattedError {
    const cause = error.originalError;
    if (!cause || cause instanceof GraphQLError) return format(error, 'invalid_query');
    const { code, status, message, extras } = problemOf(cause);
    if (status === 500) logger.error({ traceId, err: cause }, 'A GraphQL field failed');
    return { ...error.toJSON(), message, extensions: { code, status, ...extras, traceId } };
  }

  if ('errors' in checked)
    return { errors: checked.errors.map((error) => format(error, 'invalid_query')) };
  const { data, errors } = await execute({
    schema,
    document: checked.document,
    variableValues,
    contextValue: new Execution(rest, idempotencyKey),
  });
  return { data, errors: errors?.map(formatFailure) };
}

/** graphql-js would take what every object inherits for the value of a field named `valueOf`. */
function withoutPrototype(object: JsonObject): JsonObject {
  const copy = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copy);
    return isJsonObject(value) ? withoutPrototype(value) : value;
  };
  const bare = Object.fromEntries(Object.entries(object).map(([key, value]) => [key, copy(value)]));
  Object.setPrototypeOf(bare, null);
  return bare;
}
