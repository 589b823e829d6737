import { closedObject, isJsonObject, type JsonObject } from '@orrery/documents';
import { z } from 'zod';
import { flagParameter, numberParameter, textParameter } from './parameter-types.js';

export const MAX_PAGE_SIZE = 1000;
export const MAX_BATCH_OPERATIONS = 1000;

const text = (description: string): z.ZodOptional<z.ZodString> =>
  textParameter.describe(description).optional();
const filter = text('RSQL, such as status==draft;amount>100');
const dataSource = text("Asks only this one of a sharded model's servers");
const limit = numberParameter(1, MAX_PAGE_SIZE).optional();
const shown = {
  fields: text('The fields to show, such as title,project.name. The id is always shown.'),
  expand: text('The relations to include, such as project,tags'),
};

export const showParameters = closedObject(shown);

export const listParameters = closedObject({
  ...shown,
  filter,
  dataSource,
  sort: text('Such as -amount,title'),
  limit,
  offset: numberParameter(0, 10 ** 15 - 1).optional(),
  cursor: text('The nextCursor of the page before'),
  count: flagParameter.describe('Adds total').optional(),
  deleted: flagParameter.describe('Lists the soft-deleted records instead').optional(),
});

export const aggregateParameters = closedObject({
  filter,
  dataSource,
  groupBy: text('Such as status,project.name'),
  select: text('Such as count,sum(amount). Also min, max and avg.'),
});

export const historyParameters = closedObject({
  limit,
  cursor: numberParameter(0, 2 ** 31).optional(),
});

export const deleteParameters = closedObject({
  version: numberParameter(0, 2 ** 31 - 1).optional(),
});

export type ShowParameters = z.output<typeof showParameters>;
export type ListParameters = z.output<typeof listParameters>;
export type AggregateParameters = z.output<typeof aggregateParameters>;
export type HistoryParameters = z.output<typeof historyParameters>;

const object = z
  .custom<JsonObject>(isJsonObject, 'Must be an object')
  .meta({ type: 'object' })
  .optional();
const [model, id, version] = [z.string(), z.unknown().optional(), z.int32().min(0).optional()];

const batchOperation = z.discriminatedUnion(
  'op',
  [
    closedObject({ op: z.literal('create'), model, data: object }),
    closedObject({ op: z.literal('update'), model, id, version, data: object, increment: object }),
    closedObject({
      op: z.literal('upsert'),
      model,
      by: z.array(z.string()).min(1).max(16),
      version,
      data: object,
      increment: object,
    }),
    closedObject({ op: z.literal('delete'), model, id, version }),
  ],
  'An operation is an object whose op is create, update, upsert or delete',
);

export const batchBody = closedObject({
  operations: z.array(batchOperation).max(MAX_BATCH_OPERATIONS),
});

export type BatchOperation = z.output<typeof batchOperation>;
