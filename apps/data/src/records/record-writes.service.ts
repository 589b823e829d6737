import { Injectable } from '@nestjs/common';
import type { Caller } from '@orrery/access';
import { Problem, type Once, type ShowParameters } from '@orrery/contracts';
import type { Model } from '@orrery/model';
import { requireModel } from '@orrery/service-kit';
import { deleteRecord, isSimpleDelete } from '../deletion/delete-record.js';
import { restoreRecord } from '../deletion/restore-record.js';
import { located } from '../input/locate.js';
import { InputParser, WRITE_LIMITS } from '../input/parse-input.js';
import { isNested } from '../input/record-input.js';
import { changeRecord, createRecords } from '../nested/write-tree.js';
import { readBack } from '../query/read-records.js';
import { givesNumber } from '../sequences/given-numbers.js';
import { serverOfId, serverOfNew } from '../servers/routing.js';
import { needsStoredRecord, runsCode } from '../validation/validate.js';
import type { PlannedWrite } from '../planned-work.js';
import { WorkService } from '../work.service.js';
import { answersTo, inStatement, settle, withNotes } from './answer.js';
import { idOf, selectionOf } from './record-parameters.js';

/** Who writes to which model, and whether a repeat must change nothing. */
export interface WriteRequest {
  readonly caller: Caller;
  readonly model: string;
  readonly once: Once | undefined;
}

/** Writes records. Each method gives the answer's JSON text. */
@Injectable()
export class RecordWrites {
  constructor(private readonly works: WorkService) {}

  create(request: WriteRequest, body: unknown, show: ShowParameters): Promise<string> {
    const { policy } = request.caller;
    return this.writing(request, 'create', (model) => {
      const bodies: unknown[] = Array.isArray(body) ? body : [body];
      if (bodies.length > WRITE_LIMITS.records) {
        throw new Problem(
          'body_too_large',
          `One request can create at most ${WRITE_LIMITS.records} records, and this has ${bodies.length}`,
        );
      }
      const parser = new InputParser(policy);
      const inputs = bodies.map((each) => parser.record(model, 'create', each));
      const selection = selectionOf(policy, model, show);
      const answer = inStatement(selection);
      return {
        server: serverOfNew(request.caller.identity, model, bodies[0]),
        isOneStatement:
          answer !== undefined &&
          !inputs.some(isNested) &&
          !inputs.some(givesNumber) &&
          !createNeedsTransaction(model),
        isBrief: inputs.length === 1,
        async run(work) {
          const locations = Array.isArray(body) ? inputs.map((_, index) => ({ index })) : [];
          const written = await located(locations, () =>
            createRecords(work, model, inputs, answer),
          );
          await settle(work);
          const records = (await answersTo(work, selection, written)).join();
          return withNotes(work, Array.isArray(body) ? `{"items":[${records}]}` : records);
        },
      };
    });
  }

  update(request: WriteRequest, id: string, body: unknown, show: ShowParameters): Promise<string> {
    const { policy } = request.caller;
    return this.writing(request, 'update', (model) => {
      const input = new InputParser(policy).record(model, 'update', body);
      const selection = selectionOf(policy, model, show);
      const answer = inStatement(selection);
      return {
        server: serverOfId(model, id),
        isOneStatement:
          answer !== undefined &&
          !isNested(input) &&
          !givesNumber(input) &&
          !needsStoredRecord(input),
        async run(work) {
          const written = await changeRecord(work, idOf(model, id), input, answer);
          await settle(work);
          return withNotes(work, (await answersTo(work, selection, [written])).join());
        },
      };
    });
  }

  delete(request: WriteRequest, id: string, version: number | undefined): Promise<string> {
    return this.writing(request, 'delete', (model) => ({
      server: serverOfId(model, id),
      isOneStatement: isSimpleDelete(model),
      async run(work) {
        await deleteRecord(work, model, idOf(model, id), version);
        await settle(work);
        return '';
      },
    }));
  }

  restore(request: WriteRequest, id: string, show: ShowParameters): Promise<string> {
    return this.writing(request, 'delete', (model) => ({
      server: serverOfId(model, id),
      isOneStatement: false,
      async run(work) {
        await restoreRecord(work, model, idOf(model, id));
        return (await readBack(work, selectionOf(request.caller.policy, model, show), [id])).join();
      },
    }));
  }

  private writing(
    { caller, model: name, once }: WriteRequest,
    operation: 'create' | 'update' | 'delete',
    plan: (model: Model) => PlannedWrite,
  ): Promise<string> {
    return this.works.write(caller, once, (catalog) => {
      const model = requireModel(catalog, name, caller.policy);
      caller.policy.on(model).require(operation);
      return plan(model);
    });
  }
}

function createNeedsTransaction(model: Model): boolean {
  return (
    runsCode(model) ||
    model.rules.some(({ expand }) => expand.length > 0) ||
    [...model.fields.values()].some(({ sequence }) => sequence?.gapless)
  );
}
