import type { Socket } from 'node:net';
import type { FastifyReply } from 'fastify';
import type { Place } from './budget.js';

const SWEEP_EVERY_MS = 500;
/** By then a statement has timed out, and a handler that never answers must not keep its place. */
const ABANDONED_FOR_MS = 30_000;

/** Keeps each request's place until its work is over, which may be after its caller has gone. */
export class Places {
  private readonly held = new Map<FastifyReply, { place: Place; socket: Socket }>();
  private readonly abandonedAt = new WeakMap<FastifyReply, number>();
  private sweeping: NodeJS.Timeout | undefined;

  keep(reply: FastifyReply, place: Place): void {
    this.sweeping ??= setInterval(() => this.sweep(), SWEEP_EVERY_MS).unref();
    this.held.set(reply, { place, socket: reply.request.raw.socket });
    reply.raw.on('close', () => {
      if (isAnswered(reply)) this.release(reply);
    });
  }

  of(reply: FastifyReply): Place | undefined {
    return this.held.get(reply)?.place;
  }

  close(): void {
    clearInterval(this.sweeping);
    this.sweeping = undefined;
  }

  private release(reply: FastifyReply): void {
    this.held.get(reply)?.place.leave();
    this.held.delete(reply);
  }

  /** No event tells of an answer to a closed connection. */
  private sweep(): void {
    if (this.held.size === 0) this.close();
    const now = performance.now();
    for (const [reply, { socket }] of this.held) {
      if (!socket.destroyed) continue;
      const since = this.abandonedAt.get(reply) ?? now;
      this.abandonedAt.set(reply, since);
      if (isAnswered(reply) || now - since > ABANDONED_FOR_MS) this.release(reply);
    }
  }
}

const isAnswered = (reply: FastifyReply): boolean => reply.sent || reply.raw.headersSent;
