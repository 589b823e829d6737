import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { LOGGER, repeat, type Logger, type Repeating } from '@orrery/service-kit';
import { CatalogService } from '../catalog/catalog.service.js';
import { dataSourcesOf, Servers } from '../servers/servers.service.js';
import { forgetExpiredKeys } from './idempotency.js';

const PRUNE_EVERY_MS = 600_000;

@Injectable()
export class ExpiredKeysService implements OnModuleInit, OnModuleDestroy {
  private pruning: Repeating | undefined;

  constructor(
    private readonly servers: Servers,
    private readonly catalogs: CatalogService,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onModuleInit(): void {
    this.pruning = repeat(
      'forget expired idempotency keys',
      PRUNE_EVERY_MS,
      this.logger,
      async () => {
        for (const name of dataSourcesOf(this.catalogs.catalog))
          await forgetExpiredKeys((await this.servers.get(name)).database);
      },
    );
  }

  async onModuleDestroy(): Promise<void> {
    await this.pruning?.stop();
  }
}
