import { rest, within } from '../../../timing/waits.js';
import type { Membership } from '../client/calls.js';
import { isFault } from '../client/faults.js';
import type { Group } from '../group.js';
import { partitionKey } from '../offsets.js';
import type { Store } from '../store.js';
import type { Cursor } from './cursor.js';
import { Fetcher } from './fetcher.js';

/** Also how soon a member learns of a rebalance, and how much a crash repeats. */
const HEARTBEAT_MS = 1000;
/** For running consumers at a rebalance, during which the whole group waits. */
const GRACE_MS = 20_000;

/** A member's hold on its partitions, from one rebalance to the next. */
export class Generation {
  readonly #ending = new AbortController();
  readonly #released = new AbortController();
  #failure: { error: unknown } | undefined;

  constructor(
    private readonly store: Store,
    private readonly group: Group,
    private readonly membership: Membership,
    private readonly cursors: readonly Cursor[],
    private readonly committed: Map<string, number>,
  ) {}

  /** Aborts when the partitions are to be given up. */
  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  /** Resolves when the partitions have been given up and their offsets stored. */
  async serve(stop: AbortSignal): Promise<void> {
    const fetcher = new Fetcher(this.store, this.cursors, (error) => this.fail(error));
    const beating = this.#beat();
    await rest(Infinity, this.signal, stop, this.store.cluster.signal);
    this.end();
    fetcher.stop();
    await this.#revoke(GRACE_MS);
    this.#released.abort();
    await beating;
    if (this.#failure) throw this.#failure.error;
    await this.#commit();
  }

  end(): void {
    this.#ending.abort();
  }

  /** Another member may have the partitions already, so running consumers get no grace. */
  fail(error: unknown): void {
    this.#failure ??= { error };
    this.end();
    void this.#revoke(0);
  }

  /** On a timer of its own, however slow the consumers are, and also while they wind down. */
  async #beat(): Promise<void> {
    const beatOnce = async (): Promise<void> => {
      await this.#commit();
      await this.group.call('Heartbeat', this.membership);
    };
    while (!this.#failure) {
      // On the same beat as the process's other groups, which then share one wake-up.
      await rest(
        HEARTBEAT_MS + 100 - ((performance.now() + 100) % HEARTBEAT_MS),
        this.#released.signal,
      );
      if (this.#released.signal.aborted) return;
      try {
        await within(this.store.sessionTimeoutMs - HEARTBEAT_MS, beatOnce());
      } catch (error) {
        if (isFault(error, 'REBALANCE_IN_PROGRESS')) this.end();
        else this.fail(error);
      }
    }
  }

  async #commit(): Promise<void> {
    const moved = this.cursors
      .map(({ position }) => position)
      .filter((position) => this.committed.get(partitionKey(position)) !== position.offset);
    await this.group.commit(this.membership, moved);
    for (const position of moved) this.committed.set(partitionKey(position), position.offset);
  }

  async #revoke(graceMs: number): Promise<void> {
    await Promise.all(this.cursors.map((cursor) => cursor.revoke(graceMs)));
  }
}
