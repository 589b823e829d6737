import { Injectable } from '@nestjs/common';
import { callerOf, Policy, type Caller } from '@orrery/access';
import {
  commitForModule,
  DEFAULT_TENANT,
  findForModule,
  readForModule,
  readVisible,
  recallAnswer,
  reserveId,
  systemIdentity,
  type Identity,
  type ModuleWork,
} from '@orrery/contracts';
import { parseJson, stringifyJson } from '@orrery/documents';
import { MAIN, NEVER } from '@orrery/model';
import { Calls, Policies, requireModel } from '@orrery/service-kit';
import { recall } from '../idempotency/idempotency.js';
import { completeRecords } from '../query/complete-records.js';
import { recordNotFound } from '../query/read-records.js';
import { codeContext, parseRecord, selectRecords } from '../query/read-stored.js';
import { storedSelection, type Selection } from '../query/selection.js';
import { selectionOf } from '../records/record-parameters.js';
import { serverOfBatch, serverOfNew, serverOfRead } from '../servers/routing.js';
import { compileNewId } from '../shards/place-new.js';
import type { Work } from '../work.js';
import { WorkService } from '../work.service.js';
import { commitWork } from './commit-work.js';

/** Reads and writes for actions and workflows, which run with their module's authority inside a tenant. */
@Injectable()
export class ModuleWorkService {
  constructor(
    private readonly works: WorkService,
    calls: Calls,
    private readonly policies: Policies,
  ) {
    calls.answer(readForModule, async ({ identity, model: name, ids, expand, checked }) =>
      this.read(await this.callerFor(identity, checked), name, ids, async (work) => {
        const model = requireModel(work.context.catalog, name, work.caller.policy);
        if (checked) {
          const readable = await select(
            work,
            { model, fields: [...model.fields.values()].slice(0, 1), expand: [] },
            ids,
          );
          const missing = ids.find((id) => !readable.has(id));
          if (missing !== undefined) throw recordNotFound(model, missing);
        }
        const selection = storedSelection(model, expand);
        const records = [...(await select(work.asModule, selection, ids)).values()];
        return stringifyJson(
          records.map((record) => parseRecord(work.context.cipher, selection, record)),
        );
      }),
    );

    calls.answer(readVisible, async ({ identity, model: name, ids, expand = [] }) =>
      this.read(await this.callerFor(identity, true), name, ids, async (work) => {
        const { policy } = work.caller;
        const model = requireModel(work.context.catalog, name, policy);
        if (policy.on(model).rows('read') === NEVER) return '[]';
        const selection = selectionOf(policy, model, { expand: expand.join() });
        return `[${(await completeRecords(work, selection, [...(await select(work, selection, ids)).values()])).join()}]`;
      }),
    );

    calls.answer(findForModule, async ({ identity, model, query }) =>
      this.read(await this.callerFor(identity, false), model, [], async (work) =>
        stringifyJson(await codeContext(work).find(model, query)),
      ),
    );

    calls.answer(
      commitForModule,
      async ({ identity, traceparent, depth, once, work: json, show }) => {
        const caller = {
          ...(await this.callerFor(identity, show !== undefined)),
          traceparent,
          depth,
        };
        // Only our own signed code sends it.
        const given = parseJson(json) as ModuleWork;
        return works.write(caller, once, (catalog) => ({
          server: serverOfBatch(identity, catalog, given.operations),
          isOneStatement: false,
          run: (work) => commitWork(work, given, show),
        }));
      },
    );

    calls.answer(recallAnswer, async ({ identity, once, lenient = false }) =>
      works.search(await this.callerFor(identity, false), (work) => recall(work, once), {
        lenient,
      }),
    );

    calls.answer(reserveId, async (request) => {
      const {
        identity = systemIdentity(DEFAULT_TENANT),
        model: name = '',
        data = '{}',
      } = request ?? {};
      return works.read(await this.callerFor(identity, false), (catalog) => {
        const model = catalog.get(name);
        return {
          server: model ? serverOfNew(identity, model, parseJson(data)) : MAIN,
          async run(work) {
            const id = model ? compileNewId(work, model) : 'data.next_id()';
            return (
              (await work.context.sql.query<{ id: string }>(`SELECT ${id}::text AS id`))[0]?.id ??
              ''
            );
          },
        };
      });
    });
  }

  private read(
    caller: Caller,
    model: string,
    ids: readonly string[],
    run: (work: Work) => Promise<string>,
  ): Promise<string> {
    return this.works.read(caller, (catalog) => ({
      server: serverOfRead(catalog, model, ids),
      run,
    }));
  }

  private async callerFor(identity: Identity, restricted: boolean): Promise<Caller> {
    return callerOf(identity, restricted ? await this.policies.of(identity) : Policy.UNRESTRICTED);
  }
}

/** By id, in the order asked. What cannot be an id names no record. */
async function select(
  work: Work,
  selection: Selection,
  asked: readonly string[],
): Promise<Map<string, string>> {
  const ids = asked.filter((id) => /^\d{1,19}$/.test(id) && BigInt(id) < 2n ** 63n);
  const found = new Map(
    (await selectRecords(work, selection, ids)).map(({ id, record }) => [id, record]),
  );
  return new Map(ids.flatMap((id) => (found.has(id) ? [[id, found.get(id) ?? '']] : [])));
}
