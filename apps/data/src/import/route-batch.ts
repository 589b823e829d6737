import type { Caller } from '@orrery/access';
import type { BatchOutcome, ImportBatch } from '@orrery/contracts';
import { keysOf, MAIN, newValues, type Field, type Model, type Values } from '@orrery/model';
import { requireModel } from '@orrery/service-kit';
import { coversServerKey, serverKeyOf, serverOfBody, serverOfId } from '../servers/routing.js';
import type { Work } from '../work.js';
import type { WorkService } from '../work.service.js';
import { findByValues } from './find-by-values.js';
import { upsertKey } from './plan-rows.js';
import { keyOf, resolveReferences, type Entry } from './references.js';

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
    const [first = MAIN] = dataSources;
    const rows = records.map((values, index) => ({ index, values }));
    return {
      server: MAIN,
      async run(work) {
        if (!databases || rows.length === 0) return new Map([[first, rows]]);
        const homes = await homesOf(work, model, upsertKey(work, model, batch.upsertBy), records);
        // A row that tells no server is refused for that, and not for spanning two.
        const usual = homes.find(Boolean) ?? first;
        const routed = new Map<string, Row[]>();
        for (const row of rows) {
          const server = homes[row.index] ?? usual;
          if (!routed.get(server)?.push(row)) routed.set(server, [row]);
        }
        return routed;
      },
    };
  });
}

/** The server of the record that each row changes, or else of the one that it would create. */
async function homesOf(
  work: Work,
  model: Model,
  upsertBy: readonly Field[],
  records: readonly Values[],
): Promise<(string | undefined)[]> {
  const needed = new Set([...serverKeyOf(model), ...upsertBy].map(({ name }) => name));

  // A key may be a record that the file describes. What is not found is refused with its row, later.
  const entries = records.map((values): Entry => {
    const keyed = newValues(values);
    for (const { name, join, onDelete } of model.relations.values())
      if (!onDelete || !keysOf(join).some((key) => needed.has(key.name)))
        Reflect.deleteProperty(keyed, name);
    return { values: keyed, refuse: () => undefined };
  });
  await resolveReferences(work, model, entries);
  const homes = entries.map(({ values }) => serverOfBody(work.caller.identity, model, values));
  if (upsertBy.length === 0 || coversServerKey(model, upsertBy)) return homes;

  const isById = upsertBy[0]?.name === 'id';
  const doubtful = entries.flatMap((entry, index) => {
    const key = keyOf(entry, upsertBy);
    if (!key || key.includes(null)) return [];
    if (isById) homes[index] ??= serverOfId(model, key[0]);
    return isById && homes[index] === serverOfId(model, key[0]) ? [] : [{ index, key }];
  });
  const matches = await findByValues(
    work,
    work.source(model),
    upsertBy,
    doubtful.map(({ key }) => key),
  );
  for (const [position, { index }] of doubtful.entries())
    if (matches[position]) homes[index] = serverOfId(model, matches[position].id);
  return homes;
}

export const mergeOutcomes = (outcomes: readonly BatchOutcome[]): BatchOutcome =>
  outcomes.reduce((all, one) => ({
    created: all.created + one.created,
    updated: all.updated + one.updated,
    unchanged: all.unchanged + one.unchanged,
    findings: [...all.findings, ...one.findings],
  }));
