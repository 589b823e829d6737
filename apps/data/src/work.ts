import { withModuleAuthority, type Caller } from '@orrery/access';
import { userValues } from '@orrery/contracts';
import type { Environment } from '@orrery/expression';
import type { Catalog, Finding, Model } from '@orrery/model';
import type { Outbox } from '@orrery/notify';
import type { Caches, Calls, Session, Sql } from '@orrery/service-kit';
import type { Cipher } from './encryption/cipher.js';
import type { Sequences } from './sequences/sequences.js';
import { Source } from './sql/source.js';
import { Statement } from './sql/statement.js';

/** What all the steps of one request share, whatever authority each of them has. */
export interface WorkContext {
  /** The pool for a request that is one statement, and otherwise its transaction. */
  readonly sql: Sql | Session;
  readonly catalog: Catalog;
  /** The stamp of `catalog`. A write is undone when the stored one differs. */
  readonly stamp: string;
  readonly outbox: Outbox;
  readonly cipher: Cipher;
  readonly sequences: Sequences;
  readonly caches: Caches;
  readonly calls: Calls;
  readonly now: Date;
  /** Warnings and notes of rules and checks, for the answer. */
  readonly notes: Finding[];
  /** Checks that must see all of the request's writes, run just before it commits. */
  readonly deferred: (() => Promise<void>)[];
}

/** One request's reading and writing, on behalf of a caller. */
export class Work {
  constructor(
    readonly caller: Caller,
    readonly context: WorkContext,
  ) {}

  /** For what the module does by itself: the same actor and tenant, with nothing hidden. */
  get asModule(): Work {
    return this.caller.policy.unrestricted
      ? this
      : new Work(withModuleAuthority(this.caller), this.context);
  }

  get environment(): Environment & { user: Readonly<Record<string, unknown>> } {
    return { user: userValues(this.caller.identity), now: this.context.now };
  }

  /** The connection of a work that is a transaction. */
  get session(): Session {
    const { sql } = this.context;
    if ('client' in sql) return sql;
    throw new TypeError('This needs a transaction');
  }

  /** Begins a statement about a model's rows. */
  source(model: Model): Source {
    return new Source(new Statement(this.caller.identity), model, this.caller.policy);
  }

  query<Row extends object>({ statement }: Source, text: string): Promise<Row[]> {
    return this.context.sql.query<Row>(text, statement.values);
  }
}
