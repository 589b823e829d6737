import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import {
  Database,
  LOGGER,
  repeat,
  SETTINGS,
  type Logger,
  type Repeating,
  type Settings,
} from '@orrery/service-kit';
import { Files } from '../files/files.service.js';
import { removeOldScratch } from '../files/scratch.js';
import { Jobs } from '../jobs/jobs.repository.js';
import { Templates } from '../templates/templates.service.js';

const SWEEP_EVERY_MS = 60_000;

@Injectable()
export class Sweeper implements OnModuleInit, OnModuleDestroy {
  private sweeping: Repeating | undefined;

  constructor(
    private readonly database: Database,
    private readonly files: Files,
    private readonly jobs: Jobs,
    private readonly templates: Templates,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onModuleInit(): void {
    this.sweeping = repeat('sweep jobs and files', SWEEP_EVERY_MS, this.logger, async () => {
      await this.jobs.announceForgotten();
      await this.database.query(
        'DELETE FROM import_export.jobs WHERE finished_at < now() - make_interval(days => $1)',
        [this.settings.jobRetentionDays],
      );
      await this.database.query('DELETE FROM import_export.idempotency WHERE expires_at < now()');
      await this.templates.followRenames();
      await this.files.removeExpired();
      await removeOldScratch();
    });
  }

  async onModuleDestroy(): Promise<void> {
    await this.sweeping?.stop();
  }
}
