import { PassThrough } from 'node:stream';
import { Problem, type Dialogue, type ServiceName } from '@orrery/contracts';
import type { FastifyInstance } from 'fastify';
import { problemOf } from '../http/problems.js';
import type { Logger } from '../observability/logger.js';
import { IDENTITY_HEADER, type Signer } from '../trust/signer.js';
import { FRAMES, Inbox, lineBetween, readFrames, writeFrame, type Line } from './line.js';
import { problemFrom, unknownCall } from './sibling-problems.js';
import { noAnswer, type Siblings } from './siblings.js';

export const DIALOGUE_PATH = '/internal/dialogues/:name';

type Handler = (request: never, line: Line) => Promise<void>;

/**
 * Calls with many turns, which one replica answers from start to end, and so can keep in one transaction.
 * Between two processes a dialogue is one HTTP request, whose body and answer both stay open.
 */
export class Dialogues {
  private readonly handlers = new Map<string, Handler>();

  constructor(
    private readonly siblings: Siblings,
    private readonly signer: Signer,
  ) {}

  /** The dialogue ends when the handler does. */
  answer<Request>(
    dialogue: Dialogue<Request>,
    logger: Logger,
    handler: (request: Request, line: Line) => Promise<void>,
  ): void {
    this.handlers.set(dialogue.name, (request: Request, line) =>
      handler(request, line).catch((error: unknown) => {
        if (problemOf(error).status === 500)
          logger.error({ err: error }, `${dialogue.name} failed`);
        throw error;
      }),
    );
  }

  /** The caller must hang up, however it ends. */
  open<Request>({ service, name }: Dialogue<Request>, request: Request): Line {
    const line = this.siblings.isLocal(service) ? this.join(name) : this.dial(service, name);
    line.send(JSON.stringify(request));
    return line;
  }

  /** Never called in the gateway's process. */
  mount(fastify: FastifyInstance): void {
    // The body of a dialogue takes as long as its work does, and only signed requests get that far.
    fastify.server.requestTimeout = 0;
    fastify.post<{ Params: { name: string } }>(DIALOGUE_PATH, async ({ params, raw }, reply) => {
      const out = reply.hijack().raw.writeHead(200, { connection: 'close' });
      out.flushHeaders();
      const line = this.join(params.name);
      const listen = async (): Promise<void> => {
        for await (const { text } of readFrames(raw)) line.send(text);
      };
      const hangUp = (): void => line.hangUp();
      listen().then(hangUp, hangUp);
      try {
        for (let text; (text = await line.receive()) !== undefined;)
          writeFrame(out, FRAMES.text, text);
        writeFrame(out, FRAMES.end);
      } catch (error) {
        const { code, message, extras } = problemOf(error);
        writeFrame(out, FRAMES.problem, JSON.stringify({ ...extras, code, detail: message }));
      }
      // The caller hangs up. Closing first could reset the connection before it has read the last frame.
      raw.once('close', () => out.end());
      if (raw.closed) out.end();
    });
  }

  private join(name: string): Line {
    const [caller, callee] = [new Inbox(), new Inbox()];
    const to = (own: Inbox, other: Inbox): Line =>
      lineBetween(
        own,
        (text) => other.put(text),
        () => other.end(),
      );
    this.run(name, to(callee, caller)).then(
      () => caller.end(),
      (error: unknown) => caller.end(problemOf(error)),
    );
    return to(caller, callee);
  }

  private async run(name: string, line: Line): Promise<void> {
    const handler = this.handlers.get(name);
    if (!handler) throw unknownCall(name);
    const request = await line.receive();
    // The contract types both ends, and only our own signed code is on the other one.
    if (request !== undefined) await handler(JSON.parse(request) as never, line);
  }

  private dial(service: ServiceName, name: string): Line {
    const [inbox, out] = [new Inbox(), new PassThrough()];
    const listen = async (): Promise<void> => {
      const { statusCode, body } = await this.siblings.stream(service, {
        method: 'POST',
        path: DIALOGUE_PATH.replace(':name', name),
        headers: { [IDENTITY_HEADER]: await this.signer.sign({ kind: 'call' }) },
        body: out,
        bodyTimeout: 0,
      });
      if (statusCode !== 200) throw problemFrom(service, statusCode, await body.text());
      for await (const { kind, text } of readFrames(body)) {
        if (kind === FRAMES.problem) throw problemFrom(service, statusCode, text);
        if (kind === FRAMES.end) return;
        inbox.put(text);
      }
      throw noAnswer(service);
    };
    out.on('error', () => undefined);
    listen().then(
      () => inbox.end(),
      (error: unknown) => inbox.end(error instanceof Problem ? error : noAnswer(service, error)),
    );
    return lineBetween(
      inbox,
      (text) => writeFrame(out, FRAMES.text, text),
      () => out.end(),
    );
  }
}
