import {
  COMMIT,
  importRecords,
  Problem,
  type BatchOutcome,
  type ImportBatch,
  type ImportSession,
} from '@orrery/contracts';
import type { Calls, Line } from '@orrery/service-kit';

/** `data` has repeated all that earlier runs committed. */
export class NothingMoreToRepeat extends Error {}

/** An import's dialogue with `data`. It is opened by the first batch, since it holds a connection there. */
export class RecordSink {
  private line: Line | undefined;
  private committing = false;

  constructor(
    private readonly calls: Calls,
    private readonly session: ImportSession,
  ) {}

  async write(batch: ImportBatch, records: readonly string[]): Promise<BatchOutcome> {
    this.line ??= this.calls.dialogues.open(importRecords, this.session);
    this.line.send(JSON.stringify(batch));
    this.line.send(`[${records.join()}]`);
    // Only our own signed code is on the other end.
    return JSON.parse(await this.hear(this.line)) as BatchOutcome;
  }

  async commit(): Promise<void> {
    if (!this.line) return;
    this.committing = true;
    this.line.send(COMMIT);
    await this.hear(this.line);
  }

  /** Too late once the commit is under way. */
  abandon(): void {
    if (!this.committing) this.close();
  }

  close(): void {
    this.line?.hangUp();
  }

  private async hear(line: Line): Promise<string> {
    const words = await line.receive().catch((error: unknown) => {
      if (!(error instanceof Problem) || error.code !== 'idempotency_key_reused') throw error;
      const detail =
        'The job was interrupted, and its file is now read differently. Check what was imported';
      throw new Problem('wrong_state', detail);
    });
    if (words !== undefined) return words;
    if (this.session.onlyRepeat) throw new NothingMoreToRepeat();
    throw new Problem('unavailable', 'The data service hung up');
  }
}
