import { Problem } from '@orrery/contracts';
import { ALWAYS, type Model } from '@orrery/model';
import { compileGuards } from '../sql/refusal.js';
import { DELETED_AT } from '../tables/names.js';
import type { Work } from '../work.js';
import { linkGuards } from '../writes/compile-guards.js';
import { lockRows, requireProceeded, type Target } from '../writes/lock-record.js';
import { runWrite } from '../writes/run-write.js';
import { lockReferring } from './find-referring.js';
import { chunked, removeRows } from './remove-rows.js';

interface Returning {
  readonly model: Model;
  readonly ids: readonly string[];
}

/** Undoes a soft delete, and its cascade. Whoever may delete a record may restore it. */
export async function restoreRecord(work: Work, model: Model, id: string): Promise<void> {
  const target: Target = {
    ids: [id],
    operation: 'delete',
    allowed: work.caller.policy.on(model).require('delete'),
  };
  if (!model.softDelete)
    throw new Problem('not_found', `${model.name} has no softDelete, so nothing can be restored`);
  requireProceeded(model, target, await lockRows(work, model, { ...target, liveness: 'any' }));
  if ((await lockRows(work, model, target)).length > 0)
    throw new Problem('not_deleted', `This ${model.name} is not deleted`);

  const returning = await collect(work, { model: model.base, ids: [id] });
  const chunks = returning.flatMap((group) =>
    chunked(group.ids).map((ids) => ({ model: group.model, ids })),
  );
  for (const { model: each, ids } of chunks) {
    await removeRows(
      work.asModule,
      each,
      { ids, operation: 'delete', allowed: ALWAYS, liveness: 'deleted' },
      'unmark',
    );
  }
  for (const chunk of chunks) await requireLiveTargets(work.asModule, chunk);
}

/** What was deleted before, by itself, stays deleted. */
async function collect(work: Work, root: Returning): Promise<Returning[]> {
  const returning = [root];
  const seen = new Set(root.ids);
  for (const { model, ids: parents } of returning) {
    for (const { join } of model.referrers.filter(
      (it) => it.onDelete === 'cascade' && it.join.from.softDelete,
    )) {
      const found = await lockReferring(work, {
        join,
        ids: parents,
        liveness: 'deleted',
        also: (child, parent) => `${child.alias}.${DELETED_AT} = ${parent.alias}.${DELETED_AT}`,
      });
      const ids = found.filter((id) => !seen.has(id));
      for (const id of ids) seen.add(id);
      if (ids.length > 0) returning.push({ model: join.from, ids });
    }
  }
  return returning;
}

async function requireLiveTargets(work: Work, { model, ids }: Returning): Promise<void> {
  const row = work.own(model, ids);
  const guards = linkGuards(row, { changed: () => true, chosen: () => false, isRestore: true });
  if (guards.length === 0) return;
  const text = `SELECT ${compileGuards(guards)} FROM ${row.table} WHERE ${row.existing()} AND ${row.hasId(ids)}`;
  await runWrite({ work, model, operation: 'restore' }, row, text);
}
