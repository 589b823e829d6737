import { isJsonObject, type JsonObject } from '@orrery/documents';
import { z } from 'zod';

/** Clients add keys of their own, such as `extensions`, which are ignored. */
export const graphqlBody = z.object({
  query: z.string().meta({ examples: ['{ models }'] }),
  operationName: z.string().nullish(),
  variables: z
    .custom<JsonObject>(isJsonObject, 'Must be an object')
    .meta({ type: 'object' })
    .nullish(),
});

export type GraphqlBody = z.output<typeof graphqlBody>;
