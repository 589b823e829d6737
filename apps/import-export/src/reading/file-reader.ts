import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Problem } from '@orrery/contracts';
import type { RowFailure } from '@orrery/workbook';
import { workbookProblem } from '../workbook.js';
import type { Answer, FileBatch, Question, Reading } from './protocol.js';

/** The build puts the thread's entry point beside every other chunk. */
const THREAD = new URL('./reader-thread.js', import.meta.url);
/** A file that needs more than this ends its thread, and not the service. */
const LIMITS = { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 16 };

/** Reads one file in a thread of its own, one batch ahead of whoever asks. */
export class FileReader {
  private readonly thread: Worker;
  private readonly answers: AsyncIterator<unknown[], unknown>;

  constructor(reading: Reading, signal: AbortSignal) {
    this.thread = new Worker(THREAD, { workerData: reading, resourceLimits: LIMITS });
    this.answers = on(this.thread, 'message', { signal });
    this.thread.on('error', () => undefined);
  }

  async *batches(): AsyncGenerator<FileBatch> {
    let next = this.ask({ kind: 'next' });
    for (;;) {
      const answer = await next;
      if (answer.kind !== 'batch' || !answer.batch) return;
      next = this.ask({ kind: 'next' });
      // Nobody awaits it if the import ends here.
      next.catch(() => undefined);
      yield answer.batch;
    }
  }

  async writeErrorFile(path: string, failures: readonly RowFailure[]): Promise<'csv' | 'xlsx'> {
    const answer = await this.ask({ kind: 'errorFile', path, failures });
    if (answer.kind === 'errorFile') return answer.format;
    throw new TypeError('The thread answered out of turn');
  }

  async close(): Promise<void> {
    await this.answers.return?.();
    await this.thread.terminate();
  }

  private async ask(question: Question): Promise<Answer> {
    this.thread.postMessage(question);
    const result = await this.answers.next().catch((error: unknown) => {
      if (!(error instanceof Error && 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY'))
        throw error;
      throw new Problem(
        'unreadable_file',
        'The file needs too much memory. Split it, or save it as CSV',
      );
    });
    if (result.done) throw new TypeError('The reader is closed');
    const answer = result.value[0] as Answer;
    if (answer.kind === 'refusal') throw workbookProblem(answer);
    return answer;
  }
}
