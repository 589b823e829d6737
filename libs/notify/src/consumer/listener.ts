import type { Link } from '../broker/link.js';
import { describeError, isRefusal, NotifyError } from '../errors.js';
import type { Feed } from '../port/feed.js';
import type { Runtime } from '../runtime.js';
import { backoff, deferred, rest, within } from '../timing/waits.js';
import { ConsumerMeter } from './consumer-meter.js';
import type { ConsumerHealth } from './consumer.types.js';
import { Intake } from './intake.js';
import { KeyScheduler } from './key-scheduler.js';
import type { ListenPlan } from './listen-plan.js';
import type { Ticket } from './open-lease.js';
import type { Consume } from './pipeline.js';
import { Processor, type Task } from './processor.js';

const SUBSCRIBE_TIMEOUT_MS = 120_000;
const CLOSE_TIMEOUT_MS = 15_000;
const STABLE_MS = 5000;

/** Keeps one subscription fed, through lost feeds and lost connections. */
export class Listener<T> {
  readonly #ready = deferred();
  readonly #processor: Processor<T>;
  readonly #scheduler: KeyScheduler<Task<T>>;
  readonly #meter: ConsumerMeter | undefined;
  readonly #stopWatching: (() => void) | undefined;
  /** Who wants it paused: the user, or a rewind. */
  readonly #pausedBy = new Set<unknown>();
  #stop = new AbortController();
  #running: Promise<void>;
  #intake: Intake | undefined;
  #state: 'starting' | 'running' | 'reconnecting' | 'closed' = 'starting';
  #failure: unknown;

  constructor(
    private readonly runtime: Runtime,
    readonly plan: ListenPlan,
    consume: Consume<T>,
    pausedBy?: symbol,
  ) {
    const { metrics } = runtime;
    const meter = (this.#meter = metrics && new ConsumerMeter(metrics, plan));
    this.#processor = new Processor(runtime, plan, consume, meter);
    this.#scheduler = new KeyScheduler(plan.concurrency, (task) => this.#processor.run(task));
    if (pausedBy) {
      this.#pausedBy.add(pausedBy);
      this.#scheduler.hold(true);
    }
    if (meter && plan.feed.group) {
      this.#stopWatching = metrics.watch(() =>
        this.#pausedBy.size > 0 && !this.#intake?.leases.size
          ? []
          : meter.read(this.#intake?.leases ?? []),
      );
    }
    this.ready.catch(() => undefined);
    this.#running = this.#run(this.#stop.signal);
  }

  /** Rejects if the broker refuses the subscription, or it is closed first. */
  get ready(): Promise<void> {
    return this.#ready.promise;
  }

  async pause(by: unknown): Promise<void> {
    this.#pausedBy.add(by);
    if (this.plan.feed.group) {
      this.#stop.abort();
      await this.#running;
    } else {
      this.#scheduler.hold(true);
    }
  }

  resume(by: unknown): void {
    this.#pausedBy.delete(by);
    if (this.#pausedBy.size > 0 || this.#state === 'closed') return;
    this.#scheduler.hold(false);
    if (!this.#stop.signal.aborted) return;
    const { signal } = (this.#stop = new AbortController());
    this.#running = this.#running.then(() => this.#run(signal));
  }

  async close(): Promise<void> {
    this.#state = 'closed';
    this.#ready.reject(new NotifyError('closed', 'The subscription was closed before it began'));
    this.#stop.abort();
    if (this.#pausedBy.size > 0 && !this.plan.feed.group) void this.#intake?.revokeAll(0);
    await this.#running;
    this.#stopWatching?.();
  }

  health(): ConsumerHealth {
    const { channel, feed, group, type } = this.plan;
    const leases = [...(this.#intake?.leases ?? [])];
    return {
      channel,
      topic: feed.topic,
      ...(group && { group }),
      consumerType: type,
      state: this.#pausedBy.size > 0 && this.#state !== 'closed' ? 'paused' : this.#state,
      inFlight: leases.reduce((sum, lease) => sum + lease.unfinished.size, 0),
      ...(this.#failure !== undefined && { error: describeError(this.#failure) }),
    };
  }

  async #run(stop: AbortSignal): Promise<void> {
    for (let failures = 1; !stop.aborted; failures++) {
      const startedAt = Date.now();
      try {
        await this.#consume(await this.plan.broker.link(Infinity, stop), stop);
      } catch (error) {
        this.#noteFailure(error, stop);
      }
      if (Date.now() - startedAt > STABLE_MS) failures = 1;
      await rest(backoff(failures), stop);
    }
  }

  /** One life of a feed. */
  async #consume(link: Link, stop: AbortSignal): Promise<void> {
    const intake = (this.#intake = new Intake({
      prefetch: this.plan.feed.prefetch,
      accept: (tickets) => this.#accept(tickets),
      onFull: () => this.#meter?.throttled(),
    }));
    link.moveDelayedMessages();
    const opening = link.connection.subscribe(this.plan.feed, intake);
    let feed: Feed | undefined;
    try {
      feed = await within(SUBSCRIBE_TIMEOUT_MS, opening, link.signal, stop);
      this.#enter('running');
      this.#failure = undefined;
      this.#ready.resolve();
      // One that starts paused has joined only so that its group exists.
      if (this.#pausedBy.size > 0 && this.plan.feed.group) this.#stop.abort();
      await rest(Infinity, stop, link.signal, intake.signal);
      if (intake.signal.aborted) void link.probe();
      this.#noteFailure(intake.signal.reason ?? new Error('the connection ended'), stop);
    } finally {
      this.#enter('reconnecting');
      await intake.revokeAll(stop.aborted ? this.plan.drainMs : 0);
      const closing = opening.then((opened) => opened.close());
      await within(feed ? CLOSE_TIMEOUT_MS : 0, closing).catch((err: unknown) => {
        this.runtime.logger.debug({ err }, 'A subscription did not close cleanly');
      });
    }
  }

  #accept(tickets: Ticket[]): void {
    this.#scheduler.add(tickets.map((ticket) => this.#processor.toTask(ticket)));
  }

  #enter(state: 'running' | 'reconnecting'): void {
    if (this.#state === 'closed' || (this.#state === 'starting' && state !== 'running')) return;
    this.#state = state;
  }

  #noteFailure(error: unknown, stop: AbortSignal): void {
    if (stop.aborted) return;
    if (isRefusal(error)) this.#ready.reject(error);
    const { feed, group } = this.plan;
    const fields = { topic: feed.topic, group, error: describeError(error) };
    this.runtime.logger[this.#failure ? 'debug' : 'warn'](fields, 'A subscription is interrupted');
    this.#failure = error;
  }
}
