import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { MAIN, type Model } from '@orrery/model';
import { LOGGER, repeat, type Logger, type Repeating } from '@orrery/service-kit';
import { CatalogService } from '../catalog/catalog.service.js';
import { gathered } from '../replicas/gather.js';
import { dataSourcesOf, Servers } from '../servers/servers.service.js';
import { tableName } from '../tables/names.js';
import { applyCopies, type Entry } from './apply-copies.js';
import { copiedTables } from './plan-copies.js';

const SEND_EVERY_MS = 1000;
/** How long a write waits for the copies. A server that is away gets its copy later. */
const PATIENCE_MS = 1000;
/** So many of the largest records fit in one answer. */
const PAGE = 25;

/** Brings the changes of copied models to the other servers, in order, from a log that commits with them. */
@Injectable()
export class CopiesService implements OnModuleInit, OnModuleDestroy {
  private sending: Repeating | undefined;
  private readonly senders = new Map<string, (_: null) => Promise<void>>();
  private readonly waiting = new Map<string, number>();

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
      const [log] = await main.query<{ positions: string[]; stamp: string }>(
        `SELECT ARRAY(SELECT position::text FROM data.copy_log log WHERE target = $1 ORDER BY log.position) AS positions,
           stamp::text FROM data.catalog`,
        [target],
      );
      const { catalog, stamp } = this.catalogs;
      // A migration is under way, and the entries may not fit these tables.
      if (last?.stamp !== stamp || log?.stamp !== stamp) return [];
      const waiting = new Set(
        await applyCopies(session, () => this.read(target, copiedTables(catalog), log.positions)),
      );
      this.warnOf(target, waiting.size);
      const positions = log.positions.filter((position) => !waiting.has(position));
      await session.query('UPDATE data.copied SET positions = $1::bigint[]', [positions]);
      return positions;
    });
    await forget(applied);
  }

  private async *read(
    target: string,
    models: readonly Model[],
    positions: readonly string[],
  ): AsyncIterable<Entry> {
    const byTable = new Map(models.map((model) => [tableName(model), model]));
    for (let start = 0; start < positions.length; start += PAGE) {
      const rows = await this.servers.main.database.query<
        Omit<Entry, 'model'> & { table: string | null }
      >(
        `SELECT position::text, relname AS table, deleted, record ->> 'id' AS id, record::text
         FROM data.copy_log log LEFT JOIN pg_class ON oid = source
         WHERE target = $1 AND position = ANY($2::bigint[]) ORDER BY log.position`,
        [target, positions.slice(start, start + PAGE)],
      );
      for (const { table, ...entry } of rows) yield { ...entry, model: byTable.get(table ?? '') };
    }
  }

  private warnOf(server: string, waiting: number): void {
    if (waiting > (this.waiting.get(server) ?? 0))
      this.logger.warn(
        { server, waiting },
        'The copy of a deleted record stays, because a record there points at it. Changes that conflict with it wait',
      );
    this.waiting.set(server, waiting);
  }
}
