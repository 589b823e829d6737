import type { Call } from '@orrery/contracts';
import type { FastifyInstance } from 'fastify';
import { IDENTITY_HEADER, type Signer } from '../trust/signer.js';
import { Dialogues } from './dialogues.js';
import { parseOrEmpty, problemFrom, unknownCall } from './sibling-problems.js';
import type { Siblings } from './siblings.js';

export const CALL_PATH = '/internal/:name';
const CALL_BODY_LIMIT = 128 * 1024 * 1024;

type Handler = (request: never) => unknown;

/** Questions between services: a function call within one process, and signed HTTP between two. */
export class Calls {
  readonly dialogues: Dialogues;
  private readonly handlers = new Map<string, Handler>();

  constructor(
    private readonly siblings: Siblings,
    private readonly signer: Signer,
  ) {
    this.dialogues = new Dialogues(siblings, signer);
  }

  /** Register in a constructor, so that siblings can call from their `onModuleInit`. */
  answer<Request, Answer>(
    call: Call<Request, Answer>,
    handler: (request: Request) => Answer | Promise<Answer>,
  ): void {
    this.handlers.set(call.name, handler);
  }

  /** Rejects with the problem that the handler threw, or with `unavailable`. */
  async make<Request, Answer>(call: Call<Request, Answer>, request: Request): Promise<Answer> {
    const answer = this.siblings.isLocal(call.service)
      ? this.run(call.name, request)
      : this.send(call, request);
    // The contract types both ends, and only our own signed code is on the other one.
    return (await answer) as Answer;
  }

  /** Never called in the gateway's process, so no internal route stands on the public port. */
  mount(fastify: FastifyInstance): void {
    this.dialogues.mount(fastify);
    fastify.post<{ Params: { name: string }; Body: Buffer }>(
      CALL_PATH,
      { bodyLimit: CALL_BODY_LIMIT },
      async ({ params, body }) => ({
        answer: await this.run(params.name, JSON.parse(body.toString())),
      }),
    );
  }

  private run(name: string, request: unknown): unknown {
    const handler = this.handlers.get(name);
    if (!handler) throw unknownCall(name);
    return handler(request as never);
  }

  private async send(
    { service, name, timeoutMs = 10_000 }: Omit<Call<never, never>, 'signature'>,
    request: unknown,
  ): Promise<unknown> {
    const { status, body } = await this.siblings.request(service, {
      method: 'POST',
      path: CALL_PATH.replace(':name', name),
      headers: {
        [IDENTITY_HEADER]: await this.signer.sign({ kind: 'call' }),
        'content-type': 'application/json',
      },
      body: JSON.stringify(request),
      headersTimeout: timeoutMs,
    });
    const text = body.toString();
    const json = parseOrEmpty(text);
    if (status === 200 && 'answer' in json) return json.answer;
    throw problemFrom(service, status, text);
  }
}
