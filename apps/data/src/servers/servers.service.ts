import { Inject, Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { Problem, RECORD_SOURCE } from '@orrery/contracts';
import { MAIN, type Catalog } from '@orrery/model';
import type { Notify, Outbox } from '@orrery/notify';
import {
  Database,
  DatabaseMetrics,
  LOGGER,
  NOTIFY,
  openDatabase,
  OUTBOX,
  repeat,
  SETTINGS,
  urlsOfDatabase,
  type Logger,
  type Repeating,
  type Settings,
} from '@orrery/service-kit';
import { Registry } from 'prom-client';
import { STORAGE } from '../storage/storage.js';
import { Links } from './links.js';
import { measureServers } from './server-metrics.js';
import { Server } from './server.js';

const REOPEN_EVERY_MS = 2000;

const used = new WeakMap<Catalog, readonly string[]>();

/** The data sources that hold some model, with the main one first. */
export function dataSourcesOf(catalog: Catalog): readonly string[] {
  const known = used.get(catalog);
  if (known) return known;
  const names = [
    ...new Set([MAIN, ...[...catalog.values()].flatMap(({ placement }) => placement.dataSources)]),
  ];
  used.set(catalog, names);
  return names;
}

/** The data sources. One that is away holds up neither the start nor the models of the others. */
@Injectable()
export class Servers implements OnModuleInit, OnApplicationShutdown {
  readonly main: Server;
  readonly links: Links;
  private readonly others = new Map<string, Promise<Server>>();
  private chores: Repeating[] = [];

  constructor(
    database: Database,
    @Inject(OUTBOX) outbox: Outbox,
    private readonly registry: Registry,
    @Inject(NOTIFY) private readonly notify: Notify,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {
    this.main = this.serverOn(MAIN, database, outbox);
    const names = [MAIN, ...Object.keys(settings.dataSources)];
    this.links = new Links(new Map(names.map((name) => [name, this.urlsOf(name)])));
    measureServers(registry, names, (name) => this.get(name));
  }

  async onModuleInit(): Promise<void> {
    await this.claim(this.main.database, MAIN);
    const names = Object.keys(this.settings.dataSources);
    if (names.length === 0) return;
    await this.links.refresh(this.main.database);
    // An open server relays its outbox, whether or not a request needs it.
    this.chores = [MAIN, ...names].map((name) =>
      repeat(`open the data source ${name}`, REOPEN_EVERY_MS, this.logger, async () =>
        this.links.refresh((await this.get(name)).database),
      ),
    );
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all(this.chores.map((chore) => chore.stop()));
    for (const opened of await Promise.allSettled(this.others.values())) {
      if (opened.status === 'rejected') continue;
      await opened.value.outbox.close();
      await opened.value.close();
      await opened.value.database.close();
    }
    await this.main.close();
  }

  isConfigured(name: string): boolean {
    return this.urlsOf(name).length > 0;
  }

  private urlsOf(name: string): readonly string[] {
    const { dataSources } = this.settings;
    if (name === MAIN) return urlsOfDatabase(this.settings, 'data');
    return (Object.hasOwn(dataSources, name) ? dataSources[name] : undefined) ?? [];
  }

  async get(name: string): Promise<Server> {
    if (name === MAIN) return this.main;
    let server = this.others.get(name);
    if (!server) {
      server = this.open(name).catch((cause: unknown) => {
        this.others.delete(name);
        if (cause instanceof Problem) throw cause;
        throw new Problem(
          'unavailable',
          `The data source ${name} is not available. Try again`,
          {},
          { cause },
        );
      });
      this.others.set(name, server);
    }
    return server;
  }

  private async open(name: string): Promise<Server> {
    const [url, ...standbys] = this.urlsOf(name);
    if (url === undefined)
      throw new Problem(
        'unavailable',
        `The data service has no data source ${name}. Add it to ORRERY_DATA_SOURCES`,
      );
    const { databasePoolSize: poolSize } = this.settings;
    const label = `data@${name}`;
    const database = await openDatabase({
      ...STORAGE,
      url,
      standbys,
      poolSize,
      schema: 'data',
      name: label,
      metrics: DatabaseMetrics.of(this.registry),
      setting: 'ORRERY_DATA_SOURCES',
      logger: this.logger,
    });
    try {
      await this.claim(database, name);
      await this.links.refresh(database);
      const { pool, schema } = database;
      const outbox = await this.notify.openOutbox({
        pool,
        schema,
        source: RECORD_SOURCE,
        name: label,
      });
      return this.serverOn(name, database, outbox);
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  private serverOn(name: string, database: Database, outbox: Outbox): Server {
    const { logger, settings } = this;
    return new Server({
      name,
      urls: this.urlsOf(name),
      database,
      outbox,
      maxLagMs: settings.replicaMaxLag * 1000,
      logger,
    });
  }

  /** A migration would otherwise make another deployment's tables match ours. */
  private async claim(database: Database, name: string): Promise<void> {
    const main = name === MAIN ? undefined : await identityOf(this.main.database);
    await database.query(
      `INSERT INTO data.server (name, deployment) SELECT $1, coalesce($2, gen_random_uuid())
       WHERE $2::uuid IS NULL OR NOT EXISTS (SELECT FROM data.modules) ON CONFLICT DO NOTHING`,
      [name, main?.deployment],
    );
    const own = await identityOf(database);
    const refuse = (fault: string): Problem =>
      new Problem('unavailable', `The database of the data source ${name} ${fault}. Check its URL`);
    if (!own || own.deployment !== (main ?? own).deployment)
      throw refuse('belongs to another deployment');
    if (own.name !== name) throw refuse(`is that of ${own.name}`);
    if (own.collation !== (main ?? own).collation)
      throw refuse('has another collation than the main one, so they would not sort alike');
  }
}

async function identityOf(
  database: Database,
): Promise<{ name: string; deployment: string; collation: string } | undefined> {
  const [row] = await database.query<{ name: string; deployment: string; collation: string }>(
    `SELECT name, deployment, concat(datlocprovider, datcollate, to_jsonb(db) ->> 'datlocale', to_jsonb(db) ->> 'daticulocale') AS collation
     FROM data.server, pg_database db WHERE datname = current_database()`,
  );
  return row;
}
