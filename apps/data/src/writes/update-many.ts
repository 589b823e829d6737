import { Problem } from '@orrery/contracts';
import { newValues, type Model } from '@orrery/model';
import type { RecordInput } from '../input/record-input.js';
import { readStored } from '../query/read-stored.js';
import { declaredFields } from '../tables/column-sql.js';
import { deferRelationRules, needsStoredRecord, prepareChanges } from '../validation/validate.js';
import type { Work } from '../work.js';
import { lockRows, type Target, type Verdict } from './lock-record.js';
import { updateRows } from './update-record.js';

export interface Change {
  readonly id: string;
  readonly input: RecordInput;
}

/** Changes different records in one statement. Their inputs must write the same fields, and nest nothing. */
export async function updateMany(
  work: Work,
  model: Model,
  changes: readonly Change[],
): Promise<void> {
  const first = changes[0]?.input;
  if (!first) return;
  const ids = changes.map(({ id }) => id);
  const allowed = work.caller.policy.on(model).requireWritable('update', first.written);
  const target: Target = { ids, operation: 'update', allowed };
  const requireAll = (verdicts: readonly Verdict[]): void => {
    if (verdicts.filter((verdict) => verdict.allowed).length < ids.length)
      throw new Problem('forbidden', `You may not update this ${model.name} in this way`);
  };

  const needsStored = needsStoredRecord(first);
  if (needsStored) requireAll(await lockRows(work, model, target));
  const stored = needsStored ? await readStored(work, model, ids) : undefined;
  const drafts = await prepareChanges(
    work,
    model,
    changes.map(({ id, input }) => ({ input, stored: stored?.get(id) })),
  );

  const changed = declaredFields(model).filter(({ name }) =>
    drafts.some((draft) => draft.changed.has(name)),
  );
  const rows = drafts.map(({ record }) =>
    newValues(Object.fromEntries(changed.map(({ name }) => [name, record[name]]))),
  );
  const chosen = (key: string): boolean => first.written.has(key);
  requireAll(await updateRows(work, model, { target, changes: rows, chosen }));
  deferRelationRules(
    work,
    model,
    drafts.map((draft, index) => ({ draft, id: ids[index] ?? '' })),
  );
}
