import { MAIN, type Catalog, type Model } from '@orrery/model';
import {
  inTransaction,
  isContention,
  isOutage,
  retryOnContention,
  type Logger,
  type Session,
} from '@orrery/service-kit';
import type { Cipher } from '../encryption/cipher.js';
import type { Sequences } from '../sequences/sequences.js';
import { scanTable, storeColumn, type ScannedRow } from '../tables/scan-table.js';
import { fillBatch } from './fill-rows.js';
import type { Step } from './migration.js';
import { reshard } from './reshard.js';

/**
 * Requests queue behind a statement that waits for a table's lock, so it waits only briefly, lets them
 * through, and tries again. This is below `deadlock_timeout`, so a request is never the one to give way.
 */
const LOCK_TIMEOUT_MS = 500;
export const LOCK_ATTEMPTS = 60;

/** Runs a migration's steps on the connection that holds the lock of the tables. */
export class StepRunner {
  private readonly session: Session;

  constructor(
    private readonly parts: {
      server: string;
      session: Session;
      cipher: Cipher;
      sequences: Sequences;
      logger: Logger;
    },
  ) {
    this.session = parts.session;
  }

  transaction<Result>(work: () => Promise<Result>, attempts = LOCK_ATTEMPTS): Promise<Result> {
    const attempt = (): Promise<Result> =>
      inTransaction(this.session, async () => {
        await this.session.client.query(`SET LOCAL lock_timeout = ${LOCK_TIMEOUT_MS}`);
        return work();
      });
    return retryOnContention(attempt, attempts);
  }

  /** Within a transaction that is already open. */
  async run(step: Step, catalog: Catalog): Promise<void> {
    if (typeof step === 'string') await this.session.client.query(step);
    else if ('fill' in step) await this.fill(step, catalog, { strict: true });
    else if ('recode' in step) await this.recode(step);
    else if ('reshard' in step) await reshard(this.session, requireModel(catalog, step.reshard));
    else if (this.parts.server !== MAIN)
      await this.session.client.query(`DELETE FROM ${step.dropCopies}`);
  }

  /** Outside a transaction, holding up no request for long. */
  async runAlone(step: Step, catalog: Catalog): Promise<void> {
    if (typeof step === 'object' && 'fill' in step)
      await this.fill(step, catalog, { strict: false });
    else if (typeof step === 'string' && /^(CREATE|DROP) (UNIQUE )?INDEX CONCURRENTLY/.test(step))
      await this.run(step, catalog);
    else await this.transaction(() => this.run(step, catalog));
  }

  /** Replaces what is owed, except for fills. Within the migration's transaction, this commits with it. */
  async owe(steps: readonly Step[]): Promise<void> {
    await this.session.query(
      `WITH paid AS (DELETE FROM data.pending_steps WHERE step ->> 'fill' IS NULL)
       INSERT INTO data.pending_steps (step) SELECT step FROM json_array_elements($1::json) WITH ORDINALITY AS owed (step, place) ORDER BY place`,
      [JSON.stringify(steps)],
    );
  }

  /** Runs what is owed. Each step can safely run twice, so a crash here only means another go. */
  async settle(catalog: Catalog): Promise<void> {
    const owed = await this.session.query<{ position: string; step: Step }>(
      'SELECT position, step FROM data.pending_steps ORDER BY position',
    );
    for (const { position, step } of owed) {
      try {
        await this.runAlone(step, catalog);
      } catch (error) {
        // A fill follows the definition in force, so it can wait. SQL must not outlast its tables.
        const canWait = typeof step === 'object' && 'fill' in step;
        if (!canWait && (isContention(error) || isOutage(error))) throw error;
        const outcome = canWait ? 'will be tried again' : 'is given up';
        this.parts.logger.error(
          { err: error, step },
          `A step of a migration failed, and ${outcome}`,
        );
        if (canWait) continue;
      }
      await this.session.query('DELETE FROM data.pending_steps WHERE position = $1', [position]);
    }
  }

  private async fill(
    step: Extract<Step, { fill: string }>,
    catalog: Catalog,
    { strict }: { strict: boolean },
  ): Promise<void> {
    const model = catalog.get(step.fill);
    if (!model) return;
    const fill = {
      ...this.parts,
      model,
      names: step.fields,
      strict,
    };
    const next = (after?: ScannedRow): Promise<ScannedRow[]> =>
      strict ? fillBatch(fill, after) : this.transaction(() => fillBatch(fill, after));
    for (let rows = await next(); rows.length > 0;) rows = await next(rows.at(-1));
  }

  private async recode({
    recode,
    table,
    column,
  }: Extract<Step, { recode: string }>): Promise<void> {
    for await (const rows of scanTable(this.session, {
      table,
      select: [column],
      where: `${column} IS NOT NULL`,
    })) {
      const texts = rows.map(({ values }) => this.parts.cipher[recode](values[0] ?? ''));
      await storeColumn(this.session, { table, assignment: `${column} = new.value` }, rows, texts);
    }
  }
}

function requireModel(catalog: Catalog, name: string): Model {
  const model = catalog.get(name);
  if (model) return model;
  throw new RangeError(`The catalog has no model ${name}`);
}
