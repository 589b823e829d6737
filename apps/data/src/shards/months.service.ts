import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { LOGGER, repeat, type Logger, type Repeating } from '@orrery/service-kit';
import { CatalogService } from '../catalog/catalog.service.js';
import { Servers } from '../servers/servers.service.js';
import { tablesOf } from '../tables/layout.js';
import { requirePartitions } from './partitions.js';

const CHECK_EVERY_MS = 3_600_000;

/** Makes next month's partitions ahead of time, so that no request at midnight has to. */
@Injectable()
export class MonthsService implements OnModuleInit, OnModuleDestroy {
  private checking: Repeating | undefined;

  constructor(
    private readonly catalogs: CatalogService,
    private readonly servers: Servers,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onModuleInit(): void {
    this.checking = repeat("add next month's partitions", CHECK_EVERY_MS, this.logger, async () => {
      const next = new Date();
      next.setUTCMonth(next.getUTCMonth() + 1, 1);
      const month = next.getUTCFullYear() * 100 + next.getUTCMonth() + 1;
      for (const model of tablesOf(await this.catalogs.refresh())) {
        const { tables, dataSources } = model.placement;
        for (const name of tables && tables.count === undefined ? dataSources : [])
          await requirePartitions((await this.servers.get(name)).database, name, model, [month]);
      }
    });
  }

  async onModuleDestroy(): Promise<void> {
    await this.checking?.stop();
  }
}
