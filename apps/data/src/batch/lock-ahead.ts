import type { BatchOperation } from '@orrery/contracts';
import { ALWAYS, NEVER, type Model } from '@orrery/model';
import type { Work } from '../work.js';
import { lockRows } from '../writes/lock-record.js';

export interface Wanted {
  readonly model: string;
  readonly id?: unknown;
  /** Also keeps other records from coming to point at it. */
  readonly againstLinks?: boolean;
}

export const updatedBy = (operations: readonly BatchOperation[]): Wanted[] =>
  operations.filter(({ op }) => op === 'update');

export const deletedBy = (operations: readonly BatchOperation[]): Wanted[] =>
  operations.filter(({ op }) => op === 'delete').map((it) => ({ ...it, againstLinks: true }));

/**
 * Locks records in one order that all batches share. Two transfers in opposite directions then queue,
 * where they would deadlock. What is wrong with an operation is left for the operation itself to say.
 */
export async function lockAhead(work: Work, wanted: readonly Wanted[]): Promise<void> {
  const byModel = new Map<Model, { ids: string[]; againstLinks: boolean }>();
  for (const { model: name, id, againstLinks = false } of wanted) {
    const model = work.context.catalog.get(name);
    const isId = typeof id === 'string' && /^\d{1,19}$/.test(id) && BigInt(id) < 2n ** 63n;
    const operation = againstLinks ? 'delete' : 'update';
    if (!model || !isId || work.caller.policy.on(model).rows(operation) === NEVER) continue;
    // What an action only read may be on another server, where it is compared without a lock.
    if (!work.holds(model, [id])) continue;
    const group = byModel.get(model) ?? { ids: [], againstLinks };
    group.ids.push(id);
    group.againstLinks ||= againstLinks;
    byModel.set(model, group);
  }
  for (const [model, { ids, againstLinks }] of [...byModel].sort(([left], [right]) =>
    left.base.name < right.base.name ? -1 : 1,
  )) {
    await lockRows(work, model, {
      ids,
      operation: againstLinks ? 'delete' : 'update',
      allowed: ALWAYS,
    });
  }
}
