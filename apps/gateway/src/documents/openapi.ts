import type { Policy } from '@orrery/access';
import { AUTH_ROUTES, OPEN_ROUTES, PROBLEM_STATUS, type RouteDescription } from '@orrery/contracts';
import { isJsonObject } from '@orrery/documents';
import { moduleJsonSchema, NEVER, type Model } from '@orrery/model';
import { HEALTH_PATHS } from '@orrery/service-kit';
import { ACTION_ROUTES } from './action-routes.js';
import { CONSOLE_ROUTES } from './console-routes.js';
import {
  arrayOf,
  inputSchema,
  objectOf,
  recordSchema,
  reference,
  toJsonSchema,
  type JsonSchema,
} from './json-schemas.js';
import { PLATFORM_ROUTES } from './platform-routes.js';
import { recordRoutes } from './record-routes.js';
import { TRANSFER_ROUTES } from './transfer-routes.js';

/** The version of the API, which is not that of a release. */
export const API_VERSION = '1';

const [text, object] = [{ type: 'string' }, { type: 'object' }];
const mistake = objectOf({ field: text, code: text, message: text, index: { type: 'integer' } }, [
  'field',
  'code',
  'message',
]);
const problem = objectOf(
  {
    type: text,
    title: text,
    status: { type: 'integer' },
    code: { ...text, examples: Object.keys(PROBLEM_STATUS) },
    detail: text,
    traceId: text,
    errors: arrayOf(mistake),
  },
  ['type', 'title', 'status', 'code', 'detail', 'traceId'],
);

/** Steps hold steps, so it refers to its own parts, and those references must follow it here. */
const moduleSchema = (): unknown =>
  JSON.parse(
    JSON.stringify({ ...moduleJsonSchema(), $schema: undefined }).replaceAll(
      '"#/definitions/',
      '"#/components/schemas/Module/definitions/',
    ),
  );

/** Every route, and typed ones for each of these models, with only the fields that the policy shows. */
export function describeApi(models: readonly Model[], policy: Policy): object {
  const routes = [
    ...AUTH_ROUTES,
    ...PLATFORM_ROUTES,
    ...ACTION_ROUTES,
    ...TRANSFER_ROUTES,
    ...CONSOLE_ROUTES,
    ...recordRoutes({
      model: '{model}',
      record: objectOf({ id: text }),
      create: object,
      update: object,
    }),
    ...models.flatMap((model) => routesOf(model, policy)),
  ];
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes)
    (paths[route.path] ??= {})[route.method.toLowerCase()] = describeRoute(route);

  const schemas = models.flatMap((model): [string, JsonSchema][] => [
    [model.name, recordSchema(model, policy)],
    [`${model.name}.create`, inputSchema(model, policy, 'create')],
    [`${model.name}.update`, inputSchema(model, policy, 'update')],
  ]);
  return {
    openapi: '3.1.0',
    info: { title: 'Orrery', version: API_VERSION },
    servers: [{ url: '/' }],
    security: [{ bearer: [] }],
    paths,
    components: {
      securitySchemes: {
        bearer: { type: 'http', scheme: 'bearer', description: 'A session token or an API key' },
      },
      responses: {
        Problem: {
          description: 'An error',
          content: { 'application/problem+json': { schema: reference('Problem') } },
        },
      },
      schemas: { Problem: problem, Module: moduleSchema(), ...Object.fromEntries(schemas) },
    },
  };
}

function routesOf(model: Model, policy: Policy): RouteDescription[] {
  const { name } = model;
  return recordRoutes({
    model: name,
    record: reference(name),
    create: reference(`${name}.create`),
    update: reference(`${name}.update`),
  }).filter(
    ({ needs, softDeleteOnly }) =>
      policy.on(model).rows(needs) !== NEVER && (model.softDelete || !softDeleteOnly),
  );
}

function describeRoute(route: RouteDescription): object {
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
  const content = answer && { [answerType]: { schema: toJsonSchema(answer, 'output') } };
  return {
    operationId,
    summary,
    tags: [tag],
    security: isOpen ? [] : undefined,
    parameters: parametersOf(route),
    requestBody: requestBodyOf(route),
    responses: {
      [status]: { description: summary, content },
      default: { $ref: '#/components/responses/Problem' },
    },
  };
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
      ['publishEvent', 'runAction', 'startInstance'].includes(operationId));
  const once = {
    name: 'Idempotency-Key',
    in: 'header',
    description: 'A repeat gives the first answer, and changes nothing',
    schema: { ...text, maxLength: 255 },
  };
  return [...inPath, ...inQuery, ...(isRepeatable ? [once] : [])];
}
