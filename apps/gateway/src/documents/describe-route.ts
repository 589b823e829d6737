import { OPEN_ROUTES, type AnswerDescription, type RouteDescription } from '@orrery/contracts';
import { isJsonObject } from '@orrery/documents';
import { HEALTH_PATHS } from '@orrery/service-kit';
import { objectOf, reference, toJsonSchema } from './json-schemas.js';

const text = { type: 'string' };

/** A route as an operation of OpenAPI. */
export function describeRoute(route: RouteDescription): object {
  const {
    method,
    path,
    operationId,
    tag,
    summary,
    status = 200,
    answer,
    answerType = 'application/json',
  } = route;
  const isOpen =
    HEALTH_PATHS.has(path) ||
    OPEN_ROUTES.some((open) => open.path === path && open.method === method);
  const answers = {
    [status]: { description: summary, content: answer && { [answerType]: answer } },
    ...route.otherAnswers,
  };
  return {
    operationId,
    summary,
    tags: [tag],
    security: isOpen ? [] : undefined,
    parameters: parametersOf(route),
    requestBody: requestBodyOf(route),
    responses: {
      ...Object.fromEntries(Object.entries(answers).map(describeAnswer)),
      default: { $ref: '#/components/responses/Problem' },
    },
  };
}

function describeAnswer([status, answer]: [string, AnswerDescription]): [string, object] {
  const types = Object.entries({
    ...answer.content,
    ...(Number(status) >= 400 && { 'application/problem+json': reference('Problem') }),
  }).map(([type, schema]): [string, object] => [type, { schema: toJsonSchema(schema, 'output') }]);
  return [status, { ...answer, content: answer.content && Object.fromEntries(types) }];
}

function requestBodyOf({ body, upload }: RouteDescription): object | undefined {
  const file = { ...text, contentMediaType: 'application/octet-stream' };
  const content = upload
    ? {
        'multipart/form-data': { schema: objectOf({ file }, ['file']) },
        'application/octet-stream': { schema: file },
      }
    : body && { 'application/json': { schema: toJsonSchema(body, 'input') } };
  return content && { required: true, content };
}

function parametersOf({ method, path, query, operationId }: RouteDescription): object[] {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: text,
  }));
  // A parameter arrives as text, and is described as what that text must mean.
  const { properties, required } = toJsonSchema(query ?? {}, 'output');
  const inQuery = Object.entries(isJsonObject(properties) ? properties : {}).map(
    ([name, schema]) => ({
      name,
      in: 'query',
      required:
        Array.isArray(required) &&
        required.includes(name) &&
        !(isJsonObject(schema) && 'default' in schema),
      schema,
    }),
  );
  const isRepeatable =
    method !== 'GET' &&
    (/^\/api\/(records|batch|tasks|imports|exports|files)/.test(path) ||
      ['publishEvent', 'runAction', 'runGraphql', 'startInstance'].includes(operationId));
  const once = {
    name: 'Idempotency-Key',
    in: 'header',
    description: 'A repeat gives the first answer, and changes nothing',
    schema: { ...text, maxLength: 255 },
  };
  return [...inPath, ...inQuery, ...(isRepeatable ? [once] : [])];
}
