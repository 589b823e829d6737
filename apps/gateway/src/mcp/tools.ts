import type { ToolAnnotations } from '@modelcontextprotocol/server';
import type { Caller } from '@orrery/access';
import { DEFAULT_TENANT, MAX_ACTION_RECORDS, MAX_PAGE_SIZE } from '@orrery/contracts';
import { closedObject, stringifyJson } from '@orrery/documents';
import { moduleJsonSchema } from '@orrery/model';
import { z } from 'zod';
import { recordPath, type RestAnswer, type RestApi } from '../inner/rest-api.js';

interface Tool<Arguments = unknown> {
  readonly description: string;
  readonly inputSchema: z.ZodType<Arguments>;
  readonly annotations: ToolAnnotations;
  readonly isFor?: (caller: Caller) => boolean;
  readonly call: (given: Arguments, rest: RestApi) => Promise<RestAnswer>;
}

/** Ties a tool's arguments to its schema, and turns what it throws into a rejection. */
const tool = <Arguments>(typed: Tool<Arguments>): Tool => ({
  ...typed,
  call: async (given, rest) => typed.call(typed.inputSchema.parse(given), rest),
});

const READS: ToolAnnotations = { readOnlyHint: true, openWorldHint: false };
const isAdministrator = ({ policy }: Caller): boolean => policy.unrestricted;
const mayPlan = (caller: Caller): boolean =>
  isAdministrator(caller) && caller.identity.tenant === DEFAULT_TENANT;

const text = (description: string): z.ZodOptional<z.ZodString> =>
  z.string().describe(description).optional();
const object = z.record(z.string(), z.unknown());
const model = z.string().describe('A full name, such as expenses.Bill');
const moduleName = z.string().describe('Such as expenses');
const filter = text(
  'RSQL, such as status==draft;(amount>100,project.name=like="trade fair"). ";" is and, "," is or. ' +
    'Operators: == != < <= > >= =in=(a,b) =out=(a,b) =like= =starts= =ends= =isnull=true =has=(a,b). ' +
    'Quote a value that has spaces. $user.id is the caller.',
);
const shown = {
  fields: text('The fields to show, such as title,project.name. By default, all.'),
  expand: text('The relations to include, such as project,lines.product'),
};

export const TOOLS: Readonly<Record<string, Tool>> = {
  list_models: tool({
    description: 'Lists the models that you may use.',
    inputSchema: closedObject({}),
    annotations: READS,
    call: (_, rest) => rest.send({ method: 'GET', path: ['models'] }),
  }),
  describe_model: tool({
    description: "Gives a model's fields, relations and rules, and the actions that you may run.",
    inputSchema: closedObject({ model }),
    annotations: READS,
    call: (given, rest) => rest.send({ method: 'GET', path: ['models', given.model] }),
  }),
  query_records: tool({
    description: 'Gives a page of records, as {items, nextCursor, total}.',
    inputSchema: closedObject({
      model,
      filter,
      sort: text('Such as -amount,title'),
      ...shown,
      limit: z.int().min(1).max(MAX_PAGE_SIZE).describe('50 by default').optional(),
      cursor: text('The nextCursor of the page before, with the same sort'),
      count: z.boolean().describe('Adds total').optional(),
    }),
    annotations: READS,
    call: ({ model: name, ...query }, rest) =>
      rest.send({ method: 'GET', path: ['records', name], query }),
  }),
  get_record: tool({
    description: 'Gives one record.',
    inputSchema: closedObject({ model, id: z.string(), ...shown }),
    annotations: READS,
    call: ({ model: name, id, ...query }, rest) =>
      rest.send({ method: 'GET', path: recordPath(name, id), query }),
  }),
  aggregate_records: tool({
    description: 'Counts, sums and groups records. Use it rather than adding up pages.',
    inputSchema: closedObject({
      model,
      filter,
      groupBy: text('Such as status,project.name'),
      select: text('Such as count,sum(amount). Also min, max and avg.'),
    }),
    annotations: READS,
    call: ({ model: name, ...query }, rest) =>
      rest.send({ method: 'GET', path: ['records', name, 'aggregate'], query }),
  }),
  run_action: tool({
    description: 'Runs an action that describe_model lists, on all of the records or on none.',
    inputSchema: closedObject({
      model,
      action: z.string().describe('Such as accept'),
      ids: z.array(z.string()).max(MAX_ACTION_RECORDS).optional(),
      input: object.describe("The values for the action's input fields").optional(),
      idempotencyKey: z
        .string()
        .regex(/^[!-~]{1,255}$/)
        .describe('A repeat with the same key gives the first answer, and changes nothing')
        .optional(),
    }),
    annotations: { readOnlyHint: false, destructiveHint: true, openWorldHint: true },
    isFor: ({ policy }) =>
      policy.unrestricted || policy.roles.some(({ actions }) => actions.length > 0),
    call: ({ model: name, action, idempotencyKey, ...body }, rest) =>
      rest.send({
        method: 'POST',
        path: ['actions', name, action],
        body: stringifyJson(body),
        idempotencyKey,
      }),
  }),
  list_modules: tool({
    description: 'Lists the applied modules. A module declares models, actions and workflows.',
    inputSchema: closedObject({}),
    annotations: READS,
    isFor: isAdministrator,
    call: (_, rest) => rest.send({ method: 'GET', path: ['modules'] }),
  }),
  get_module: tool({
    description: "Gives a module's whole definition, as it is applied.",
    inputSchema: closedObject({ name: moduleName }),
    annotations: READS,
    isFor: isAdministrator,
    call: ({ name }, rest) => rest.send({ method: 'GET', path: ['modules', name] }),
  }),
  get_module_format: tool({
    description: "Gives the JSON Schema of a module's definition. It is long.",
    inputSchema: closedObject({}),
    annotations: READS,
    isFor: mayPlan,
    call: () => Promise.resolve({ status: 200, text: JSON.stringify(moduleJsonSchema()) }),
  }),
  plan_module: tool({
    description:
      'Checks a new or changed module, and gives the changes and the SQL that applying it would take. It applies nothing.',
    inputSchema: closedObject({
      name: moduleName,
      definition: z
        .union([object, z.string()])
        .describe('The whole definition, not only what changes: an object, or YAML text'),
    }),
    annotations: READS,
    isFor: mayPlan,
    call: ({ name, definition }, rest) =>
      rest.send({
        method: 'PUT',
        path: ['modules', name],
        query: { dryRun: true },
        ...(typeof definition === 'string'
          ? { body: definition, contentType: 'application/yaml' }
          : { body: stringifyJson(definition) }),
      }),
  }),
};
