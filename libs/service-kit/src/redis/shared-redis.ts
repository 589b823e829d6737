import { once } from 'node:events';
import { Problem } from '@orrery/contracts';
import type { Cluster, Redis } from 'ioredis';
import type { Logger } from '../observability/logger.js';
import type { GivenSettings } from '../settings/settings.js';
import { parseRedisUrl, type RedisAddress } from './redis-url.js';

export type RedisClient = Redis | Cluster;

/** Inject it for a `SharedRedis`, or null when none is set. */
export const REDIS = Symbol('SharedRedis');

const TIMEOUT_MS = 1500;
/** Error replies that are about the server's state. Any other is about the command. */
const OUTAGE_REPLIES =
  /^(LOADING|READONLY|MASTERDOWN|CLUSTERDOWN|TRYAGAIN|BUSY|OOM|MISCONF|NO[ARP])/;

/** A process's one connection. While Redis is away, commands fail at once and nothing queues. */
export class SharedRedis {
  /** Starts the keys of caches and rate limits. */
  readonly cachePrefix: string;
  /** Starts the keys of sessions, which deployments side by side may share. */
  readonly sessionPrefix: string;

  private constructor(
    private readonly client: RedisClient,
    settings: GivenSettings,
  ) {
    this.cachePrefix = settings.cachePrefix ?? settings.topicPrefix;
    this.sessionPrefix = settings.sessionPrefix ?? this.cachePrefix;
  }

  /** A Redis that is away does not stop the start, because API keys work without it. */
  static async open(settings: GivenSettings, logger: Logger): Promise<SharedRedis | null> {
    const address = parseRedisUrl(settings.redisUrl ?? '');
    if (!address) return null;
    const client = await connect(address);
    let reported = false;
    client.on('error', (error: unknown) => {
      if (!reported) logger.warn({ err: error }, 'Cannot reach Redis. Check ORRERY_REDIS_URL');
      reported = true;
    });
    client.on('ready', () => {
      if (reported) logger.info('Redis is back');
      reported = false;
    });
    await once(client, 'ready', { signal: AbortSignal.timeout(5000) }).catch(() => undefined);
    return new SharedRedis(client, settings);
  }

  get connected(): boolean {
    return this.client.status === 'ready';
  }

  /** Rejects with the problem `unavailable` when Redis is away, or does not answer in time. */
  async run<Result>(commands: (client: RedisClient) => Promise<Result>): Promise<Result> {
    let timer: NodeJS.Timeout | undefined;
    // A cluster client retries beyond its own command timeout.
    const deadline = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error('Redis did not answer in time')), TIMEOUT_MS);
    });
    try {
      return await Promise.race([commands(this.client), deadline]);
    } catch (cause) {
      if (
        cause instanceof Error &&
        cause.name === 'ReplyError' &&
        !OUTAGE_REPLIES.test(cause.message)
      )
        throw cause;
      throw new Problem('unavailable', 'Redis is not available. Try again', {}, { cause });
    } finally {
      clearTimeout(timer);
    }
  }

  close(): void {
    this.client.disconnect();
  }
}

async function connect(address: RedisAddress): Promise<RedisClient> {
  // Loaded here, so that a start without Redis does not wait for it.
  const { Cluster, Redis } = await import('ioredis');
  const { shape, nodes, username, password, db } = address;
  const pause = (attempt: number): number => Math.min(attempt * 50, 500);
  const tls = address.tls ? {} : undefined;
  const common = {
    username,
    password,
    tls,
    connectTimeout: 3000,
    // Gives up a connection whose other end vanished without closing it.
    socketTimeout: 5000,
    commandTimeout: TIMEOUT_MS,
  };

  if (shape === 'cluster') {
    return new Cluster([...nodes], {
      redisOptions: common,
      enableOfflineQueue: false,
      clusterRetryStrategy: pause,
      // A certificate names a host, not its address.
      dnsLookup: (host, done) => done(null, host),
    });
  }
  const single = {
    ...common,
    db,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    retryStrategy: pause,
    // After a failover, the former master is a replica.
    reconnectOnError: ({ message }: Error) => message.startsWith('READONLY'),
  };
  if (shape === 'single') return new Redis({ ...single, ...nodes[0] });
  return new Redis({
    ...single,
    name: address.master,
    sentinels: [...nodes],
    sentinelPassword: address.sentinelPassword,
    sentinelTLS: tls,
    enableTLSForSentinelMode: address.tls,
    sentinelCommandTimeout: TIMEOUT_MS,
    sentinelRetryStrategy: pause,
    failoverDetector: true,
  });
}
