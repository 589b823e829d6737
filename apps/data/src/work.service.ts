import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '@orrery/access';
import { Problem, type Once } from '@orrery/contracts';
import type { Catalog } from '@orrery/model';
import type { Outbox } from '@orrery/notify';
import {
  Caches,
  Calls,
  Database,
  databaseError,
  LOGGER,
  OUTBOX,
  repeat,
  retryOnContention,
  type Logger,
  type Repeating,
  type Sql,
} from '@orrery/service-kit';
import { CatalogService } from './catalog/catalog.service.js';
import { Cipher } from './encryption/cipher.js';
import { forgetExpiredKeys, runOnce } from './idempotency/idempotency.js';
import { Sequences } from './sequences/sequences.js';
import { MAX_EXPANDED_RECORDS } from './sql/compile-record.js';
import { refusalOf } from './sql/refusal.js';
import { Work } from './work.js';

/** A write whose request has been read, and that has yet to touch the database. */
export interface PlannedWrite {
  /** One statement is atomic by itself, and saves the two round trips of a transaction. */
  readonly isOneStatement: boolean;
  /** Gives the answer's JSON. It runs again after a deadlock. */
  run(work: Work): Promise<string>;
}

const PRUNE_EVERY_MS = 600_000;

/** Gives each request its `Work`, against the current models. */
@Injectable()
export class WorkService implements OnModuleInit, OnModuleDestroy {
  private pruning: Repeating | undefined;

  constructor(
    private readonly database: Database,
    private readonly catalogs: CatalogService,
    private readonly cipher: Cipher,
    private readonly sequences: Sequences,
    private readonly caches: Caches,
    private readonly calls: Calls,
    @Inject(OUTBOX) private readonly outbox: Outbox,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onModuleInit(): void {
    this.pruning = repeat('forget expired idempotency keys', PRUNE_EVERY_MS, this.logger, () =>
      forgetExpiredKeys(this.database),
    );
  }

  async onModuleDestroy(): Promise<void> {
    await this.pruning?.stop();
  }

  read<Result>(caller: Caller, read: (work: Work) => Promise<Result>): Promise<Result> {
    return this.withCurrentModels((models) =>
      retryOnContention(() => read(this.begin(caller, models, this.database))),
    );
  }

  /** For many reads that must all see the data as it was at one moment. */
  async readSnapshot(caller: Caller, read: (work: Work) => Promise<void>): Promise<void> {
    await this.catalogs.refresh();
    await this.withCurrentModels((models) =>
      this.database.transaction(async (session) => {
        await session.client.query(
          'SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY; SET LOCAL cursor_tuple_fraction = 1',
        );
        await read(this.begin(caller, models, session));
      }),
    );
  }

  async write(
    caller: Caller,
    once: Once | undefined,
    plan: (catalog: Catalog) => PlannedWrite,
  ): Promise<string> {
    const answer = await this.withCurrentModels((models) => {
      const planned = plan(models.catalog);
      const run = (sql: Sql): Promise<string> => {
        const work = this.begin(caller, models, sql);
        return once ? runOnce(work, once, () => planned.run(work)) : planned.run(work);
      };
      return planned.isOneStatement && !once
        ? retryOnContention(() => run(this.database))
        : this.database.transaction(run);
    });
    this.outbox.wake();
    return answer;
  }

  private begin(caller: Caller, { catalog, stamp }: Models, sql: Sql): Work {
    const { outbox, cipher, sequences, caches, calls } = this;
    return new Work(caller, {
      sql,
      catalog,
      stamp,
      outbox,
      cipher,
      sequences,
      caches,
      calls,
      now: new Date(),
      notes: [],
      deferred: [],
    });
  }

  /** A request that fails because a migration has just committed is run again on the new models. */
  private async withCurrentModels<Result>(
    attempt: (models: Models) => Promise<Result>,
  ): Promise<Result> {
    for (;;) {
      const { catalog, stamp } = this.catalogs;
      try {
        return await attempt({ catalog, stamp });
      } catch (error) {
        const mayBeStale = /^(0A|2[23]|42|OR)/.test(databaseError(error)?.code ?? '');
        if (!mayBeStale || (await this.catalogs.refresh()) === catalog) throw explainLimit(error);
      }
    }
  }
}

type Models = Pick<CatalogService, 'catalog' | 'stamp'>;

function explainLimit(error: unknown): unknown {
  const refusal = refusalOf(error);
  if (refusal?.reason === 'too_many') {
    return new Problem(
      'result_too_large',
      `A record has too many ${refusal.subject} to expand: the limit is ${MAX_EXPANDED_RECORDS}. List them with a filter`,
    );
  }
  const code = databaseError(error)?.code ?? '';
  if (code === '22003')
    return new Problem('result_too_large', 'A result is out of the range of its type');
  return code.startsWith('54')
    ? new Problem('result_too_large', 'The query or its answer is too large. Ask for less')
    : error;
}
