import type { Client, ClientConfig } from 'pg';
import type { Duration } from '../../timing/duration.js';

export interface EmbeddedOptions {
  /** A direct connection, or a pooler in session mode: the broker uses LISTEN and session locks. */
  url: string;
  /** Makes the connections in place of pg's own class, for instance to follow a failover. */
  Client?: new (config?: ClientConfig) => Client;
  /** `notify` by default. Deployments with different topic prefixes can share one. */
  schema?: string;
  /** How long consumed messages are kept for replay; 3 days by default. */
  retention?: Duration;
}
