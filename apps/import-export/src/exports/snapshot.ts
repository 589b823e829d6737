import { exportRecords, Problem, type ExportQuery, type Identity } from '@orrery/contracts';
import { parseJson } from '@orrery/documents';
import type { Values } from '@orrery/model';
import type { Block, Template } from '@orrery/model/templates';
import type { Calls, Line } from '@orrery/service-kit';
import { z } from 'zod';
import type { ExportRequest } from '../jobs/job.js';

/** The records of a template's blocks, as the caller could see them at one moment. */
export class Snapshot {
  private readonly line: Line;
  private readonly blocks: readonly Block[];
  private cursors = 0;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    calls: Calls,
    identity: Identity,
    request: ExportRequest,
    template: Template,
    mostRows: number,
  ) {
    this.blocks = template.blocks.filter(({ parent }) => !parent);
    const queries = this.blocks.map((block): ExportQuery => {
      const isAsked = block.model.name === request.model;
      return {
        model: block.model.name,
        paths: pathsOf(template, block),
        strict: request.strict,
        within: block.filter,
        filter: isAsked ? request.filter : undefined,
        sort: (isAsked ? request.sort : undefined) ?? block.sort,
      };
    });
    this.line = calls.dialogues.open(exportRecords, { identity, queries, mostRows });
  }

  /** Ask for this first. It rejects when the caller may not have a block, or a parameter is wrong. */
  async count(): Promise<number> {
    const counts = z.array(z.int()).parse(JSON.parse(await this.hear()));
    return counts.reduce((sum, count) => sum + count, 0);
  }

  /** The next page is on its way while one is being written. */
  async *records(block: string): AsyncGenerator<readonly Values[]> {
    const query = this.blocks.findIndex(({ name }) => name === block);
    if (query < 0) throw new RangeError(`The template has no block ${block} of its own`);
    const question = JSON.stringify({ query, cursor: this.cursors++ });
    for (let next = this.ask(question), page; (page = await next) !== '[]';) {
      next = this.ask(question);
      // Only our own signed code is on the other end.
      yield parseJson(page) as Values[];
    }
  }

  close(): void {
    this.line.hangUp();
  }

  /** A hook may read two blocks at once, and answers come in the order of their questions. */
  private ask(question: string): Promise<string> {
    const answer = this.turn.then(() => {
      this.line.send(question);
      return this.hear();
    });
    this.turn = answer.catch(() => undefined);
    return answer;
  }

  private async hear(): Promise<string> {
    const words = await this.line.receive();
    if (words === undefined) throw new Problem('unavailable', 'The data service hung up');
    return words;
  }
}

function pathsOf(template: Template, block: Block): string[] {
  const nested = template.blocks.flatMap((child) =>
    child.parent?.block === block.name
      ? ['id', ...pathsOf(template, child)].map((path) => `${child.parent?.relation ?? ''}.${path}`)
      : [],
  );
  return [...block.paths.map((path) => path.replaceAll('[*]', '')), ...nested];
}
