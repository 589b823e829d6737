import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { durationMs } from '@orrery/model';
import {
  LOGGER,
  repeat,
  SETTINGS,
  type Database,
  type Logger,
  type Repeating,
  type Settings,
} from '@orrery/service-kit';
import { CatalogService } from '../catalog/catalog.service.js';
import { dataSourcesOf, Servers } from '../servers/servers.service.js';

const LONGEST_PAUSE_MS = 600_000;
const HAS_INDEX =
  "SELECT FROM pg_index WHERE indexrelid = to_regclass('data.history_time') AND indisvalid";
const FORGET = `WITH forgotten AS (
    DELETE FROM data.history WHERE ctid = ANY(ARRAY(
      SELECT ctid FROM data.history WHERE time < now() - $1::interval ORDER BY time LIMIT 5000 FOR UPDATE SKIP LOCKED))
    RETURNING 1
  ) SELECT FROM forgotten LIMIT 1`;

/** Removes the history that is older than `historyRetention`. Without that setting, all of it is kept. */
@Injectable()
export class RetentionService implements OnModuleInit, OnModuleDestroy {
  private sweeping: Repeating | undefined;
  private stopping = false;

  constructor(
    private readonly servers: Servers,
    private readonly catalogs: CatalogService,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onModuleInit(): void {
    const { historyRetention: retention } = this.settings;
    if (retention === undefined) return;
    const pause = Math.min(durationMs(retention) / 10, LONGEST_PAUSE_MS);
    this.sweeping = repeat('remove old history', pause, this.logger, async () => {
      for (const name of dataSourcesOf(await this.catalogs.refresh())) {
        const { database } = await this.servers.get(name);
        await requireIndex(database);
        while (!this.stopping && (await database.query(FORGET, [retention])).length > 0);
      }
    });
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping = true;
    await this.sweeping?.stop();
  }
}

/** Every write pays for it, so only a deployment that forgets has it. An interrupted build leaves an invalid one. */
async function requireIndex(database: Database): Promise<void> {
  if ((await database.query(HAS_INDEX)).length > 0) return;
  await database.withLock('tables', async (session) => {
    if ((await session.query(HAS_INDEX)).length > 0) return;
    await session.client.query('DROP INDEX CONCURRENTLY IF EXISTS data.history_time');
    await session.client.query('CREATE INDEX CONCURRENTLY history_time ON data.history (time)');
  });
}
