import { on } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { Problem } from '@orrery/contracts';
import type { Failure } from '@orrery/workbook';
import { workbookProblem } from '../workbook.js';
import type { Answer, FileBatch, Question, Reading } from './protocol.js';
import { giveBack, takeThread } from './threads.js';

/** Reads one file in a thread of its own, one batch ahead of whoever asks. */
export class FileReader {
  private readonly thread: Worker;
  private readonly answers: AsyncIterator<unknown[], unknown>;

  /** Questions that the thread has yet to answer. */
  private unanswered = 0;

  constructor(
    private readonly reading: Reading,
    signal: AbortSignal,
  ) {
    signal.throwIfAborted();
    this.thread = takeThread();
    this.answers = on(this.thread, 'message', { signal });
  }

  async *batches(): AsyncGenerator<FileBatch> {
    let next = this.ask({ kind: 'open', reading: this.reading });
    for (;;) {
      const answer = await next;
      if (answer.kind !== 'batch' || !answer.batch) return;
      next = this.ask({ kind: 'next' });
      // Nobody awaits it if the import ends here.
      next.catch(() => undefined);
      yield answer.batch;
    }
  }

  async writeErrorFile(path: string, failures: readonly Failure[]): Promise<'csv' | 'xlsx'> {
    const answer = await this.ask({ kind: 'errorFile', path, failures });
    if (answer.kind === 'errorFile') return answer.format;
    throw new TypeError('The thread answered out of turn');
  }

  async close(): Promise<void> {
    const isBusy = this.unanswered > 0;
    await this.answers.return?.();
    if (isBusy) await this.thread.terminate();
    else giveBack(this.thread);
  }

  private async ask(question: Question): Promise<Answer> {
    this.unanswered++;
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
    this.unanswered--;
    const answer = result.value[0] as Answer;
    if (answer.kind === 'refusal') throw workbookProblem(answer);
    return answer;
  }
}
