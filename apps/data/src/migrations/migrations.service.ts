import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import {
  applyMigration,
  invalid,
  planMigration as planCall,
  Problem,
  type MigrationPlan,
} from '@orrery/contracts';
import { MAIN, type Catalog, type DeployedCode } from '@orrery/model';
import {
  Calls,
  CODE,
  databaseError,
  LOGGER,
  readDefinition,
  repeat,
  resolveWith,
  type Logger,
  type Repeating,
} from '@orrery/service-kit';
import { CatalogService, loadModules } from '../catalog/catalog.service.js';
import { CopiesService } from '../copies/copies.service.js';
import { Cipher } from '../encryption/cipher.js';
import { Sequences } from '../sequences/sequences.js';
import { dataSourcesOf, Servers } from '../servers/servers.service.js';
import { reasonFor, refuseDestruction } from './explain-failure.js';
import { planMigration } from './plan-migration.js';
import { Site, type Switch } from './site.js';
import { StepRunner } from './step-runner.js';
import { catchUp, switchTogether } from './switch-together.js';

interface Request {
  readonly definition: string;
  readonly revision: number;
  readonly allowDestructive: boolean;
}

type Plan = Omit<Switch, 'applied'>;

const RESUME_EVERY_MS = 30_000;
/** A data source that has missed a migration takes no writes until it has caught up. */
const CATCH_UP_EVERY_MS = 2000;

/**
 * Brings the record tables in line with a module. One migration runs at a time, across all replicas.
 * Every data source has every table, so all of them take the same steps.
 */
@Injectable()
export class MigrationsService implements OnModuleInit, OnModuleDestroy {
  private chores: Repeating[] = [];

  constructor(
    private readonly servers: Servers,
    private readonly catalogs: CatalogService,
    private readonly copies: CopiesService,
    private readonly cipher: Cipher,
    private readonly sequences: Sequences,
    @Inject(CODE) private readonly code: DeployedCode,
    @Inject(LOGGER) private readonly logger: Logger,
    calls: Calls,
  ) {
    calls.answer(planCall, ({ definition }) =>
      this.at(MAIN, (main) => this.dryRun(main, definition)),
    );
    calls.answer(applyMigration, (request) => this.at(MAIN, (main) => this.apply(main, request)));
  }

  onModuleInit(): void {
    this.chores = [
      repeat('finish an interrupted migration', RESUME_EVERY_MS, this.logger, () =>
        this.resume(MAIN),
      ),
      repeat('bring a data source up to date', CATCH_UP_EVERY_MS, this.logger, async () => {
        const others = dataSourcesOf(this.catalogs.catalog).slice(1);
        const outcomes = await Promise.allSettled(others.map((name) => this.resume(name)));
        for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
      }),
    ];
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.chores.map((chore) => chore.stop()));
  }

  private async resume(name: string): Promise<void> {
    const { database } = await this.servers.get(name);
    const owed = await database.query(
      'SELECT FROM data.catalog WHERE stamp < $1 OR EXISTS (SELECT FROM data.pending_steps)',
      [name === MAIN ? 0 : this.catalogs.stamp],
    );
    if (owed.length === 0) return;
    await this.at(MAIN, async (main) => {
      await this.settle([main]);
      if (name !== MAIN) await this.at(name, (site) => catchUp(site, main));
    });
  }

  /** Whoever locks another server's tables holds the main one's already. */
  private async at<Result>(name: string, work: (site: Site) => Promise<Result>): Promise<Result> {
    const { servers, cipher, code, sequences, logger } = this;
    return (await servers.get(name)).database.withLock('tables', (session) => {
      const runner = new StepRunner({ server: name, session, cipher, sequences, logger });
      return work(new Site(name, session, runner, { cipher, code, urlsOf: servers.links.urlsOf }));
    });
  }

  /** Runs `work` with every server that the plan concerns, each up to date, and the main one last. */
  private everywhere<Result>(
    main: Site,
    { before, after }: Plan,
    work: (sites: readonly Site[]) => Promise<Result>,
  ): Promise<Result> {
    const names = [...new Set([...dataSourcesOf(before), ...dataSourcesOf(after)])].slice(1);
    const gather = async (sites: readonly Site[]): Promise<Result> => {
      const name = names[sites.length];
      if (name === undefined) {
        await this.copies.send();
        return work([...sites, main]);
      }
      return this.at(name, async (site) => {
        await catchUp(site, main);
        return gather([...sites, site]);
      });
    };
    return gather([]);
  }

  private async dryRun(main: Site, definition: string): Promise<MigrationPlan> {
    await this.settle([main]);
    const plan = await this.plan(main, definition);
    await this.everywhere(main, plan, async (sites) => {
      for (const site of sites) await site.check(plan.migration);
    });
    return { changes: plan.migration.changes, sql: plan.migration.sql };
  }

  private async plan({ session }: Site, definition: string): Promise<Plan> {
    const applied = (await loadModules(session, ''))?.definitions ?? [];
    const after = resolveWith(readDefinition(definition), applied, this.code);
    this.requireConfigured(after);
    const before = await this.catalogs.refresh();
    return { migration: planMigration(before, after), before, after };
  }

  private requireConfigured(catalog: Catalog): void {
    const mistakes = dataSourcesOf(catalog)
      .filter((name) => !this.servers.isConfigured(name))
      .map((name) => ({
        field: 'dataSource',
        code: 'invalid',
        message: `There is no data source ${name}. Add it to ORRERY_DATA_SOURCES, and restart`,
      }));
    if (mistakes.length > 0) throw invalid(mistakes, 'invalid_definition');
  }

  private async apply(main: Site, request: Request): Promise<MigrationPlan> {
    const { definition, revision } = request;
    const { name } = readDefinition(definition);
    const committed = async (): Promise<MigrationPlan | undefined> => {
      const [stored] = await main.session.query<{
        revision: number;
        definition: string;
        plan: MigrationPlan;
      }>('SELECT revision, definition, plan FROM data.modules WHERE name = $1', [name]);
      if (stored && stored.revision > revision)
        throw new Problem(
          'version_conflict',
          `The tables of ${name} are already at revision ${stored.revision}`,
        );
      if (stored?.revision !== revision || stored.definition !== definition) return undefined;
      await this.settle([main]);
      return stored.plan;
    };

    const earlier = await committed();
    if (earlier) return earlier;
    try {
      return await this.migrate(main, name, request);
    } catch (error) {
      // The main server decides, and only losing it leaves the outcome unknown. Any other catches up later.
      const plan = await committed();
      if (plan) return plan;
      throw this.explain(error);
    }
  }

  private async migrate(
    main: Site,
    name: string,
    { definition, revision, allowDestructive }: Request,
  ): Promise<MigrationPlan> {
    await main.runner.settle(await this.catalogs.refresh());
    const planned = await this.plan(main, definition);
    const { migration } = planned;
    const plan = { changes: migration.changes, sql: migration.sql };
    if (!allowDestructive) refuseDestruction(plan);

    await this.everywhere(main, planned, async (sites) => {
      const { stamp, modules } = await main.applied();
      const module = { name, revision, definition, plan: JSON.stringify(plan) };
      const applied = {
        stamp: String(BigInt(stamp) + 1n),
        modules: [...modules.filter((other) => other.name !== name), module],
      };
      for (const site of sites) await site.check(migration);
      try {
        await switchTogether(sites, { ...planned, applied });
      } catch (error) {
        await this.settle([main]);
        // Records that were written since the first look can now be named.
        if (databaseError(error)?.code?.startsWith('23'))
          for (const site of sites) await site.check(migration);
        throw error;
      }
      await this.settle(sites);
    });
    await this.copies.sendSoon();
    return plan;
  }

  /** The outcome is decided by now, so a failure here only leaves work for the next attempt. */
  private async settle(sites: readonly Site[]): Promise<void> {
    for (const { runner, name } of sites) {
      try {
        await runner.settle(await this.catalogs.refresh());
      } catch (error) {
        this.logger.warn({ err: error, server: name }, 'The end of a migration is put off');
      }
    }
  }

  private explain(error: unknown): unknown {
    if (error instanceof Problem && error.code !== 'unavailable') return error;
    this.logger.warn({ err: error }, 'A migration was undone');
    return new Problem('data_conflict', `${reasonFor(error)}. Nothing was changed`);
  }
}
