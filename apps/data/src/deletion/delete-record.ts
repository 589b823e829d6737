import { ALWAYS, newValues, type Model, type Referrer } from '@orrery/model';
import { newInput } from '../input/record-input.js';
import { needsStoredRecord } from '../validation/validate.js';
import type { Work } from '../work.js';
import { lockRows, requireProceeded, type Target } from '../writes/lock-record.js';
import { keysToEmpty } from '../writes/relation-keys.js';
import { updateRecord, updateRows } from '../writes/update-record.js';
import { deleteRestricted } from '../writes/write-errors.js';
import { isReferred, lockReferring, type Referring } from './find-referring.js';
import { chunked, removeRows } from './remove-rows.js';

/** Records of one model that a delete takes with it. */
interface Doomed {
  readonly model: Model;
  readonly ids: readonly string[];
  readonly removal: 'erase' | 'mark';
}

/** PostgreSQL's own keys are enough when they only restrict, or remove links that have no events. */
export function isSimpleDelete({ softDelete, referrers, placement }: Model): boolean {
  // A copy's referrers are on other servers, and a partition's keys have names that tell nothing.
  const keysSuffice = !placement.copied && !placement.tables;
  return (
    !softDelete &&
    referrers.every(
      ({ join, onDelete, foreignKey }) =>
        join.from.internal || (keysSuffice && foreignKey && onDelete === 'restrict'),
    )
  );
}

/** What follows from a delete is the module's doing, so it needs no grant of the caller's. */
export async function deleteRecord(
  work: Work,
  model: Model,
  id: string,
  version?: number,
): Promise<void> {
  const target: Target = {
    ids: [id],
    operation: 'delete',
    allowed: work.caller.policy.on(model).require('delete'),
    version,
  };
  if (isSimpleDelete(model)) {
    requireProceeded(model, target, await removeRows(work, model, target, 'erase'));
    return;
  }
  requireProceeded(model, target, await lockRows(work, model, target));
  const doomed = await collect(work, {
    model: model.base,
    ids: [id],
    removal: model.softDelete ? 'mark' : 'erase',
  });
  for (const group of doomed) await releaseSurvivors(work, group, doomed);

  // Records may point at each other in a circle, so the keys are checked once all are gone.
  await work.context.sql.query('SET CONSTRAINTS ALL DEFERRED');
  for (const { model: each, ids, removal } of doomed.toReversed()) {
    for (const chunk of chunked(ids)) {
      await removeRows(
        work.asModule,
        each,
        { ids: chunk, operation: 'delete', allowed: ALWAYS, liveness: 'any' },
        removal,
      );
    }
  }
  await work.context.sql.query('SET CONSTRAINTS ALL IMMEDIATE');
}

/** The relations that this removal concerns. An erased record must also leave soft-deleted referrers. */
function concerned({ model, ids, removal }: Doomed): (Referrer & Referring)[] {
  return model.referrers
    .filter(({ join, links }) => !join.from.internal && !(links && removal === 'mark'))
    .map((referrer) => ({ ...referrer, ids, liveness: removal === 'erase' ? 'any' : 'live' }));
}

/** Follows the cascades, and locks all that they reach so that nothing new can point at it. */
async function collect(work: Work, root: Doomed): Promise<Doomed[]> {
  const doomed = [root];
  const seen = { mark: new Set<string>(), erase: new Set<string>() };
  for (const group of doomed) {
    for (const referrer of concerned(group).filter(({ onDelete }) => onDelete === 'cascade')) {
      const model = referrer.join.from;
      const removal = group.removal === 'mark' && model.softDelete ? 'mark' : 'erase';
      const ids = (await lockReferring(work, referrer)).filter(
        (id) => !root.ids.includes(id) && !seen.erase.has(id) && !seen[removal].has(id),
      );
      for (const id of ids) seen[removal].add(id);
      if (ids.length > 0) doomed.push({ model, ids, removal });
    }
  }
  // A record that one cascade marks and another erases is erased.
  return doomed.map((group) =>
    group.removal === 'mark'
      ? { ...group, ids: group.ids.filter((id) => !seen.erase.has(id)) }
      : group,
  );
}

/** Refuses the delete for a record that must keep its target, and empties the key of one that need not. */
async function releaseSurvivors(
  work: Work,
  group: Doomed,
  doomed: readonly Doomed[],
): Promise<void> {
  for (const referrer of concerned(group)) {
    const { from } = referrer.join;
    // A marked row keeps its keys, so it still holds on to a row that is erased.
    const leaving = doomed
      .filter(
        ({ model, removal }) => model === from && (removal === 'erase' || group.removal === 'mark'),
      )
      .flatMap(({ ids }) => ids);
    if (referrer.onDelete === 'setNull') {
      const gone = new Set(leaving);
      await emptyKeys(
        work.asModule,
        referrer,
        (await lockReferring(work, referrer)).filter((id) => !gone.has(id)),
      );
    } else if (await isReferred(work, referrer, leaving)) {
      throw deleteRestricted(work, group.model, from);
    }
  }
}

async function emptyKeys(
  work: Work,
  referrer: Referrer & Referring,
  ids: readonly string[],
): Promise<void> {
  const model = referrer.join.from;
  const changes = newValues(
    Object.fromEntries(keysToEmpty(referrer.join).map((key) => [key.name, null])),
  );
  const input = newInput(model, 'update', changes);

  // Live records whose model has something to say about the change are updated one by one.
  const live = new Set(
    needsStoredRecord(input) ? await lockReferring(work, { ...referrer, liveness: 'live' }) : [],
  );
  for (const id of ids.filter((each) => live.has(each))) await updateRecord(work, id, input);
  for (const chunk of chunked(ids.filter((each) => !live.has(each)))) {
    await updateRows(work, model, {
      target: { ids: chunk, operation: 'update', allowed: ALWAYS, liveness: 'any' },
      changes,
    });
  }
}
