import { createHash } from 'node:crypto';
import { Problem } from '@orrery/contracts';
import { isJsonObject, parseJson, stringifyJson, type JsonObject } from '@orrery/documents';
import { GraphQLError, type GraphQLFieldConfig, type GraphQLResolveInfo } from 'graphql';
import type { RestApi, RestRequest } from '../inner/rest-api.js';
import { LIMITS } from './limits.js';

export type RootField = GraphQLFieldConfig<unknown, Execution>;

/** GraphQL has checked a field's arguments against its declaration before its resolver runs. */
export type RootFieldWith<Arguments> = GraphQLFieldConfig<unknown, Execution, Arguments>;

export interface Answer {
  readonly body: JsonObject;
  readonly characters: number;
}

/** What the resolvers of one operation share. A refusal of the REST API becomes the field's error. */
export class Execution {
  private characters = 0;

  constructor(
    private readonly rest: RestApi,
    private readonly idempotencyKey: string | undefined,
  ) {}

  /** `copies` is how often aliases may repeat any part of the answer. */
  async read(request: Omit<RestRequest, 'method'>, copies: number): Promise<JsonObject> {
    return this.show(await this.send({ ...request, method: 'GET' }), copies);
  }

  /** Each mutation of an operation has an idempotency key of its own, made from its name in the answer. */
  write(
    { data, ...request }: RestRequest & { readonly data?: unknown },
    { path }: GraphQLResolveInfo,
  ): Promise<Answer> {
    const idempotencyKey =
      this.idempotencyKey &&
      createHash('sha256').update(`${path.key} ${this.idempotencyKey}`).digest('base64url');
    const body = data === undefined ? undefined : stringifyJson(data);
    return this.send({ ...request, body, idempotencyKey });
  }

  /** Counts an answer towards the size of the whole. */
  show({ body, characters }: Answer, copies: number): JsonObject {
    this.characters += characters * copies;
    if (this.characters <= LIMITS.answer) return body;
    throw new Problem(
      'result_too_large',
      `The answer would have over ${LIMITS.answer} characters. Ask for less`,
    );
  }

  private async send(request: RestRequest): Promise<Answer> {
    const { status, text } = await this.rest.send(request);
    const json = text === '' ? undefined : parseJson(text);
    const body = isJsonObject(json) ? json : {};
    if (status < 400) return { body, characters: text.length };
    const { type, title, detail, ...extensions } = body;
    throw new GraphQLError(String(detail), { extensions });
  }
}
