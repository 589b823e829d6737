import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { MAIN, type Model } from '@orrery/model';
import {
  databaseError,
  LOGGER,
  repeat,
  type Logger,
  type Repeating,
  type Session,
} from '@orrery/service-kit';
import { CatalogService } from '../catalog/catalog.service.js';
import { gathered } from '../replicas/gather.js';
import { dataSourcesOf, Servers } from '../servers/servers.service.js';
import { columnsOf } from '../tables/layout.js';
import { tableName, tableOf, TENANT } from '../tables/names.js';
import { copiedTables } from './plan-copies.js';

const SEND_EVERY_MS = 1000;
/** How long a write waits for the copies. A server that is away gets its copy later. */
const PATIENCE_MS = 1000;

interface Entry {
  readonly position: string;
  readonly table: string | null;
  readonly deleted: boolean;
  readonly record: string;
  readonly stamp: string;
}

/** Brings the changes of copied models to the other servers, in order, from a log that commits with them. */
@Injectable()
export class CopiesService implements OnModuleInit, OnModuleDestroy {
  private sending: Repeating | undefined;
  private readonly senders = new Map<string, (_: null) => Promise<void>>();

  constructor(
    private readonly servers: Servers,
    private readonly catalogs: CatalogService,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onModuleInit(): void {
    this.sending = repeat('copy records to a data source', SEND_EVERY_MS, this.logger, () =>
      this.send(),
    );
  }

  async onModuleDestroy(): Promise<void> {
    await this.sending?.stop();
  }

  /** Gives the servers that have got everything by then. Never rejects. */
  async sendSoon(): Promise<string[]> {
    const reached: string[] = [];
    const sent = this.targets().map((target) =>
      this.sendTo(target).then(() => reached.push(target)),
    );
    await Promise.race([Promise.allSettled(sent), sleep(PATIENCE_MS, undefined, { ref: false })]);
    return [...reached];
  }

  async send(): Promise<void> {
    await Promise.all(this.targets().map((target) => this.sendTo(target)));
  }

  private targets(): string[] {
    const { catalog } = this.catalogs;
    const others = dataSourcesOf(catalog).filter((name) => name !== MAIN);
    return others.length > 0 && copiedTables(catalog).length > 0 ? others : [];
  }

  private sendTo(target: string): Promise<void> {
    const sender = this.senders.get(target) ?? gathered(() => this.ship(target));
    this.senders.set(target, sender);
    return sender(null);
  }

  /** It holds a connection only to the target, so one that stalls takes nothing from the main pool. */
  private async ship(target: string): Promise<void> {
    const main = this.servers.main.database;
    if (
      (await main.query('SELECT FROM data.copy_log WHERE target = $1 LIMIT 1', [target])).length ===
      0
    )
      return;
    const forget = (positions: readonly string[]): Promise<unknown> =>
      main.query('DELETE FROM data.copy_log WHERE target = $1 AND position = ANY($2::bigint[])', [
        target,
        positions,
      ]);

    const applied = await (
      await this.servers.get(target)
    ).database.transaction(async (session) => {
      const [last] = await session.query<{ positions: string[]; stamp: string }>(
        'SELECT positions::text[], stamp::text FROM data.copied, data.catalog FOR UPDATE OF copied FOR SHARE OF catalog',
      );
      await forget(last?.positions ?? []);
      const entries = await main.query<Entry>(
        `SELECT position::text, relname AS table, deleted, record::text, stamp::text
         FROM data.copy_log log LEFT JOIN pg_class ON oid = source, data.catalog WHERE target = $1 ORDER BY log.position`,
        [target],
      );
      const { catalog, stamp } = this.catalogs;
      // A migration is under way, and the entries may not fit these tables.
      if (last?.stamp !== stamp || entries[0]?.stamp !== stamp) return [];
      await this.apply(session, target, copiedTables(catalog), entries);
      const positions = entries.map(({ position }) => position);
      await session.query('UPDATE data.copied SET positions = $1::bigint[]', [positions]);
      return positions;
    });
    await forget(applied);
  }

  private async apply(
    session: Session,
    target: string,
    models: readonly Model[],
    entries: readonly Entry[],
  ): Promise<void> {
    const byTable = new Map(models.map((model) => [tableName(model), model]));
    await session.client.query('SET CONSTRAINTS ALL DEFERRED');
    for (const { table, deleted, record } of entries) {
      const model = byTable.get(table ?? '');
      if (!model) continue;
      if (deleted) await this.remove(session, target, model, record);
      else await session.query(compileUpsert(model), [record]);
    }
  }

  /** A record of the target's may have come to point at it while it was being deleted, and then keeps its copy. */
  private async remove(
    session: Session,
    target: string,
    model: Model,
    record: string,
  ): Promise<void> {
    await session.client.query('SAVEPOINT removal');
    try {
      await session.query(
        `DELETE FROM ${tableOf(model)} WHERE ${TENANT} = $1::jsonb ->> '${TENANT}' AND id = ($1::jsonb ->> 'id')::bigint`,
        [record],
      );
      await session.client.query(
        'SET CONSTRAINTS ALL IMMEDIATE; SET CONSTRAINTS ALL DEFERRED; RELEASE removal',
      );
    } catch (error) {
      if (databaseError(error)?.code !== '23503') throw error;
      await session.client.query('ROLLBACK TO removal; RELEASE removal');
      this.logger.warn(
        { server: target, model: model.name },
        'The copy of a deleted record stays, because a record there points at it',
      );
    }
  }
}

function compileUpsert(model: Model): string {
  const columns = columnsOf(model).map(({ name }) => name);
  return `INSERT INTO ${tableOf(model)} SELECT * FROM jsonb_populate_record(NULL::${tableOf(model)}, $1::jsonb)
    ON CONFLICT (${TENANT}, id) DO UPDATE SET ${columns.map((name) => `${name} = excluded.${name}`).join(', ')}`;
}
