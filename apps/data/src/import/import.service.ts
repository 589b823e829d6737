import { Inject, Injectable } from '@nestjs/common';
import { callerOf, type Caller } from '@orrery/access';
import {
  COMMIT,
  importRecords,
  type ImportBatch,
  type ImportSession,
  type Once,
} from '@orrery/contracts';
import { parseJson } from '@orrery/documents';
import type { Values } from '@orrery/model';
import {
  Calls,
  LOGGER,
  Policies,
  SETTINGS,
  type Line,
  type Logger,
  type Settings,
} from '@orrery/service-kit';
import { hear, onlyOnce, turnsFor } from '../long-work.js';
import type { Work } from '../work.js';
import { WorkService } from '../work.service.js';
import { writeBatch } from './write-batch.js';

/** Longer than `import-export` keeps trying a job. */
const REMEMBERED_HOURS = 24 * 8;

/** Undoes the transaction, and ends the dialogue without a word. */
class HungUp extends Error {}

/** Writes the rows of imports. What commits does so with its outcome, which a second run gets back. */
@Injectable()
export class ImportService {
  constructor(
    private readonly works: WorkService,
    calls: Calls,
    policies: Policies,
    @Inject(SETTINGS) settings: Settings,
    @Inject(LOGGER) logger: Logger,
  ) {
    const inTurn = turnsFor(settings);
    calls.dialogues.answer(importRecords, logger, async (session, line) => {
      const { identity, traceparent, atomic } = session;
      const caller = callerOf(identity, await policies.of(identity), traceparent);
      await inTurn(() =>
        atomic ? this.allAtOnce(caller, session, line) : this.batchByBatch(caller, session, line),
      ).catch((error: unknown) => {
        if (!(error instanceof HungUp)) throw error;
      });
    });
  }

  private async batchByBatch(caller: Caller, session: ImportSession, line: Line): Promise<void> {
    for (let number = 0; ; number++) {
      const next = await hearBatch(line);
      if (next === COMMIT) return line.send(COMMIT);
      const once = { key: `${session.key} ${number}`, fingerprint: next.batch.place };
      line.send(await this.writeOnce(caller, session, once, next.write));
    }
  }

  private async allAtOnce(caller: Caller, session: ImportSession, line: Line): Promise<void> {
    const said: string[] = [];
    const run = onlyOnce(async (work: Work) => {
      for (let next; (next = await hearBatch(line)) !== COMMIT;) {
        const outcome = await next.write(work);
        said.push(outcome);
        line.send(outcome);
      }
      return [...said, COMMIT].join('\n');
    });
    const committed = await this.writeOnce(
      caller,
      session,
      { key: session.key, fingerprint: '' },
      run,
    );
    if (said.length > 0) return line.send(COMMIT);

    for (const words of committed.split('\n')) {
      await hearBatch(line);
      line.send(words);
    }
  }

  private writeOnce(
    caller: Caller,
    { onlyRepeat }: ImportSession,
    once: Once,
    write: (work: Work) => Promise<string>,
  ): Promise<string> {
    return this.works.write(caller, { ...once, hours: REMEMBERED_HOURS }, () => ({
      isOneStatement: false,
      run: (work) => (onlyRepeat ? Promise.reject(new HungUp()) : write(work)),
    }));
  }
}

async function hearBatch(
  line: Line,
): Promise<{ batch: ImportBatch; write: (work: Work) => Promise<string> } | typeof COMMIT> {
  const head = await hear(line);
  if (head === COMMIT) return COMMIT;
  const records = head && (await hear(line));
  if (!head || !records) throw new HungUp();
  // Only our own signed code sends these.
  const batch = JSON.parse(head) as ImportBatch;
  return {
    batch,
    write: async (work) =>
      JSON.stringify(await writeBatch(work, batch, parseJson(records) as Values[])),
  };
}
