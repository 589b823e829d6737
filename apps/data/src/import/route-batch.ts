import type { Caller } from '@orrery/access';
import type { BatchOutcome, ImportBatch } from '@orrery/contracts';
import { MAIN, type Values } from '@orrery/model';
import { requireModel } from '@orrery/service-kit';
import { serverOfBody, serverOfId } from '../servers/routing.js';
import type { WorkService } from '../work.service.js';
import { resolveReferences } from './references.js';

export interface Row {
  /** Its place in the batch. */
  readonly index: number;
  readonly values: Values;
}

/** A batch's rows, by the server that each is written on. A second run must get the same, so it reads only keys. */
export function routeBatch(
  works: WorkService,
  caller: Caller,
  batch: ImportBatch,
  records: readonly Values[],
): Promise<Map<string, Row[]>> {
  return works.read(caller, (catalog) => {
    const model = requireModel(catalog, batch.model, caller.policy);
    const { databases, dataSources } = model.placement;
    const rows = records.map((values, index) => ({ index, values }));
    return {
      server: MAIN,
      async run(work) {
        if (!databases || rows.length === 0) return new Map([[dataSources[0] ?? MAIN, rows]]);
        // The key may be a record that the file describes. What is not found is refused with its row.
        await resolveReferences(
          work,
          model,
          records.map((values) => ({ values, refuse: () => undefined })),
        );
        const routed = new Map<string, Row[]>();
        for (const row of rows) {
          const server =
            serverOfBody(caller.identity, model, row.values) ?? serverOfId(model, row.values.id);
          if (!routed.get(server)?.push(row)) routed.set(server, [row]);
        }
        return routed;
      },
    };
  });
}

export const mergeOutcomes = (outcomes: readonly BatchOutcome[]): BatchOutcome =>
  outcomes.reduce((all, one) => ({
    created: all.created + one.created,
    updated: all.updated + one.updated,
    unchanged: all.unchanged + one.unchanged,
    findings: [...all.findings, ...one.findings],
  }));
