import { Problem, type BatchOutcome, type ImportBatch } from '@orrery/contracts';
import type { Field, Model } from '@orrery/model';
import { requireModel, retryOnContention } from '@orrery/service-kit';
import { Work } from '../work.js';
import { planRows, RowPlan, upsertKey } from './plan-rows.js';
import type { Row } from './route-batch.js';
import { RowsRefused, writeRows, type Findings } from './write-rows.js';

/**
 * Writes the rows that can be written, and says why the others cannot. The result is that of writing them
 * one by one. It tries many at once under a savepoint, and fewer after a refusal that names no row.
 */
export async function writeBatch(
  { caller, context }: Work,
  batch: ImportBatch,
  all: readonly Row[],
): Promise<BatchOutcome> {
  const model = requireModel(context.catalog, batch.model, caller.policy);
  caller.policy.on(model).require('import');
  const importer = { ...caller, policy: caller.policy.importing(model) };
  const begin = (): Work =>
    new Work(importer, { ...context, now: new Date(), notes: [], deferred: [] });
  const key = upsertKey(begin(), model, batch.upsertBy);

  const tally = new Tally(batch.mostRefused);
  let pending = all;
  let size = pending.length;
  while (pending.length > 0) {
    const rows = pending.slice(0, size);
    try {
      const { plans, notes } = await retryOnContention(() => tryRows(begin(), model, key, rows));
      tally.written(plans, notes);
      pending = pending.slice(plans.length);
      size = plans.length * 2;
    } catch (error) {
      if (!(error instanceof RowsRefused)) throw error;
      tally.refuse(error.findings);
      const before = rows.findIndex(({ index }) => index === error.suspect);
      if (error.findings.length === 0) size = before < 0 ? rows.length >> 1 : Math.max(before, 1);
    }
    pending = tally.stillWanted(pending);
  }
  return tally.outcome;
}

async function tryRows(
  work: Work,
  model: Model,
  key: readonly Field[],
  rows: readonly Row[],
): Promise<{ plans: RowPlan[]; notes: Findings }> {
  const { client } = work.session;
  const forgetNumbers = work.context.numbers.mark();
  await client.query('SAVEPOINT rows');
  try {
    const fresh = rows.map(({ index, values }) => new RowPlan(model, index, values));
    const plans = await planRows(work, model, key, fresh).catch((error: unknown) => {
      // Only this one is about some row. Any other is about the whole import.
      if (!(error instanceof Problem) || error.code !== 'validation_failed') throw error;
      const mistakes = rows.length === 1 ? (error.extras.errors ?? []) : [];
      throw new RowsRefused(
        mistakes.map((it) => ({ ...it, index: rows[0]?.index ?? 0, level: 'error' })),
      );
    });
    const notes = await writeRows(work, model, plans);
    await client.query('RELEASE rows');
    return { plans, notes };
  } catch (error) {
    forgetNumbers();
    await client.query('ROLLBACK TO rows; RELEASE rows');
    throw error;
  }
}

class Tally {
  private readonly counts = { created: 0, updated: 0, unchanged: 0 };
  private readonly findings: Findings = [];
  private readonly refused = new Set<number>();

  constructor(private readonly mostRefused: number) {}

  get outcome(): BatchOutcome {
    const last = this.lastWanted();
    const findings = this.findings.filter(({ index }) => index <= last);
    return { ...this.counts, findings: findings.sort((left, right) => left.index - right.index) };
  }

  written(plans: readonly RowPlan[], notes: Findings): void {
    for (const note of notes) this.findings.push(note);
    for (const { index, id, input, mistakes } of plans) {
      if (mistakes.length > 0)
        this.refuse(mistakes.map((it) => ({ ...it, index, level: 'error' })));
      else this.counts[id ? (input ? 'updated' : 'unchanged') : 'created']++;
    }
  }

  refuse(findings: Findings): void {
    for (const finding of findings) {
      this.findings.push(finding);
      this.refused.add(finding.index);
    }
  }

  stillWanted(rows: readonly Row[]): readonly Row[] {
    const last = this.lastWanted();
    return rows.filter(({ index }) => index <= last && !this.refused.has(index));
  }

  /** Rows before the last refusal that is wanted are still tried, since one of them may be an earlier one. */
  private lastWanted(): number {
    if (this.refused.size < this.mostRefused) return Infinity;
    return [...this.refused].sort((left, right) => left - right)[this.mostRefused - 1] ?? Infinity;
  }
}
