import { Problem } from '@orrery/contracts';
import { quote } from '@orrery/documents';
import { NEVER, type Model } from '@orrery/model';
import { z } from 'zod';
import type { Work } from '../work.js';
import { compileCount, compileList, type ListQuery, type ListRow } from './compile-list.js';
import { completeRecords } from './complete-records.js';
import { encodeCursor } from './cursor.js';
import { selectRecords } from './read-stored.js';
import type { Selection } from './selection.js';

const positionSchema = z.array(z.string().nullable());

export const recordNotFound = (model: Model, id: string): Problem =>
  new Problem('not_found', `There is no ${model.name} with the id ${quote(id)}`);

export async function readRecord(work: Work, selection: Selection, id: string): Promise<string> {
  const rows = await selectRecords(work, selection, [id]);
  const [record] = await completeRecords(
    work,
    selection,
    rows.map((row) => row.record),
  );
  if (record === undefined) throw recordNotFound(selection.model, id);
  return record;
}

/** Records just written, in the order of their ids. Of one that the caller may not read, only the id. */
export async function readBack(
  work: Work,
  selection: Selection,
  ids: readonly string[],
): Promise<string[]> {
  const readsAny = work.caller.policy.on(selection.model).rows('read') !== NEVER;
  const rows = readsAny ? await selectRecords(work, selection, ids) : [];
  const found = new Map(rows.map(({ id, record }) => [id, record]));
  return completeRecords(
    work,
    selection,
    ids.map((id) => found.get(id) ?? `{"id":"${id}"}`),
  );
}

export async function readPage(
  work: Work,
  query: ListQuery,
  servers: readonly string[],
): Promise<{ records: string[]; nextCursor: string | null }> {
  const { selection, sort, limit } = query;
  const scope = work.among(selection.model, servers);
  const rows = await work.query<ListRow>(scope.source, compileList(scope, query));
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    records: await completeRecords(
      work,
      selection,
      rows.slice(0, limit).map(({ record }) => record),
    ),
    nextCursor: last ? encodeCursor(sort, positionSchema.parse(JSON.parse(last.position))) : null,
  };
}

export async function countRecords(
  work: Work,
  query: ListQuery,
  servers: readonly string[],
): Promise<number> {
  const scope = work.among(query.selection.model, servers);
  const [row] = await work.query<{ total: string }>(scope.source, compileCount(scope, query));
  return Number(row?.total);
}
