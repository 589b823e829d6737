import type { Policy } from '@orrery/access';
import { AUTH_ROUTES, PROBLEM_STATUS, type RouteDescription } from '@orrery/contracts';
import { isJsonObject } from '@orrery/documents';
import { moduleJsonSchema, NEVER, type Model } from '@orrery/model';
import { ACTION_ROUTES } from './action-routes.js';
import { CONSOLE_ROUTES } from './console-routes.js';
import { describeRoute } from './describe-route.js';
import {
  arrayOf,
  inputSchema,
  objectOf,
  recordSchema,
  reference,
  type JsonSchema,
} from './json-schemas.js';
import { PLATFORM_ROUTES } from './platform-routes.js';
import { PROTOCOL_ROUTES } from './protocol-routes.js';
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
function moduleSchema(): unknown {
  const { $schema, definitions: $defs, ...schema } = moduleJsonSchema();
  const example = { name: 'notes', models: { Note: { fields: { text: { type: 'string' } } } } };
  return JSON.parse(
    JSON.stringify({ ...schema, $defs, examples: [example] }, unwrapReference).replaceAll(
      '"#/definitions/',
      '"#/components/schemas/Module/$$defs/',
    ),
  );
}

/** Draft 7 wraps a reference in an `allOf`, where Swagger UI cannot follow one that recurses. */
function unwrapReference(_: string, part: unknown): unknown {
  if (!isJsonObject(part) || !Array.isArray(part.allOf) || part.allOf.length > 1) return part;
  const only: unknown = part.allOf[0];
  return isJsonObject(only) && '$ref' in only ? { ...part, allOf: undefined, ...only } : part;
}

/** Every route, and typed ones for each of these models, with only the fields that the policy shows. */
export function describeApi(models: readonly Model[], policy: Policy): object {
  const routes = [
    ...AUTH_ROUTES,
    ...PLATFORM_ROUTES,
    ...ACTION_ROUTES,
    ...TRANSFER_ROUTES,
    ...CONSOLE_ROUTES,
    ...PROTOCOL_ROUTES,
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
    info: {
      title: 'Orrery',
      version: API_VERSION,
      description:
        'The routes of the platform, and those of each model with the fields that you may see.',
    },
    tags: models.map(({ name, label, description = label }) => ({ name, description })),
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
