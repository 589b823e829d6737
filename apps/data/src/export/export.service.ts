import { Inject, Injectable } from '@nestjs/common';
import { callerOf } from '@orrery/access';
import { exportRecords } from '@orrery/contracts';
import { Calls, LOGGER, Policies, SETTINGS, type Logger, type Settings } from '@orrery/service-kit';
import { z } from 'zod';
import { hear, onlyOnce, turnsFor } from '../long-work.js';
import { serverOfRead } from '../servers/routing.js';
import type { Work } from '../work.js';
import { WorkService } from '../work.service.js';
import { ExportedRecords } from './exported-records.js';

const questionSchema = z.object({ query: z.int(), cursor: z.int().nonnegative() });

/** Reads the records of exports, a page for each question, so a slow reader holds up nothing but itself. */
@Injectable()
export class ExportService {
  constructor(
    works: WorkService,
    calls: Calls,
    policies: Policies,
    @Inject(SETTINGS) settings: Settings,
    @Inject(LOGGER) logger: Logger,
  ) {
    const inTurn = turnsFor(settings);
    calls.dialogues.answer(exportRecords, logger, async ({ identity, queries, mostRows }, line) => {
      const serve = onlyOnce(async (work: Work) => {
        const blocks = queries.map((query) => new ExportedRecords(work, query));
        const counts: number[] = [];
        for (const block of blocks) counts.push(await block.count(mostRows + 1));
        line.send(JSON.stringify(counts));
        for (let question; (question = await hear(line)) !== undefined;) {
          const { query, cursor } = questionSchema.parse(JSON.parse(question));
          line.send((await blocks[query]?.page(cursor)) ?? '[]');
        }
      });
      const caller = callerOf(identity, await policies.of(identity));
      await inTurn(() =>
        works.readSnapshot(caller, (catalog) => ({
          server: serverOfRead(catalog, queries[0]?.model ?? ''),
          run: serve,
        })),
      );
    });
  }
}
