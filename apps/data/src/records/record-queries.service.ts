import { Injectable } from '@nestjs/common';
import type { Caller } from '@orrery/access';
import type {
  AggregateParameters,
  HistoryParameters,
  ListParameters,
  ShowParameters,
} from '@orrery/contracts';
import { stringifyJson } from '@orrery/documents';
import type { Model } from '@orrery/model';
import { requireModel } from '@orrery/service-kit';
import { readHistory } from '../history/history.js';
import { aggregate, parseGroups, parseMeasures } from '../query/aggregate.js';
import { countRecords, readPage, readRecord } from '../query/read-records.js';
import { serverOfId, serverToRun } from '../servers/routing.js';
import { serversToAsk } from '../shards/narrow.js';
import type { PlannedRead } from '../planned-work.js';
import { WorkService } from '../work.service.js';
import { filterOf, idOf, listQueryOf, parameter, selectionOf } from './record-parameters.js';

/** Reads records. Each method gives the answer's JSON text. */
@Injectable()
export class RecordQueries {
  constructor(private readonly works: WorkService) {}

  get(caller: Caller, name: string, id: string, parameters: ShowParameters): Promise<string> {
    return this.reading(caller, name, (model) => {
      const server = serverOfId(model, id);
      const selection = selectionOf(caller.policy, model, parameters);
      return {
        server,
        isBrief: selection.expand.length === 0,
        run: (work) => readRecord(work, selection, idOf(model, id)),
      };
    });
  }

  list(caller: Caller, name: string, parameters: ListParameters): Promise<string> {
    return this.reading(caller, name, (model) => {
      const query = listQueryOf(caller.policy, model, parameters);
      const servers = serversToAsk(caller, model, query.filter, parameters.dataSource);
      return {
        server: serverToRun(servers),
        async run(work) {
          const { records, nextCursor } = await readPage(work, query, servers);
          const total = parameters.count
            ? `,"total":${await countRecords(work, query, servers)}`
            : '';
          return `{"items":[${records.join()}],"nextCursor":${JSON.stringify(nextCursor)}${total}}`;
        },
      };
    });
  }

  aggregate(
    caller: Caller,
    name: string,
    { filter, groupBy = '', select = '', dataSource }: AggregateParameters,
  ): Promise<string> {
    const { policy } = caller;
    return this.reading(caller, name, (model) => {
      const query = {
        filter: filterOf(policy, model, filter),
        groups: parameter('groupBy', () => parseGroups(policy, model, groupBy)),
        ...parameter('select', () => parseMeasures(policy, model, select)),
      };
      const servers = serversToAsk(caller, model, query.filter, dataSource);
      return {
        server: serverToRun(servers),
        run: async (work) =>
          `{"items":[${(await aggregate(work, work.among(model, servers), query)).join()}]}`,
      };
    });
  }

  history(
    caller: Caller,
    name: string,
    id: string,
    { limit = 1000, cursor = 0 }: HistoryParameters,
  ): Promise<string> {
    return this.reading(caller, name, (model) => ({
      server: serverOfId(model, id),
      run: async (work) =>
        stringifyJson(await readHistory(work, model, idOf(model, id), { limit, skip: cursor })),
    }));
  }

  private reading(
    caller: Caller,
    name: string,
    plan: (model: Model) => PlannedRead<string>,
  ): Promise<string> {
    return this.works.read(caller, (catalog) => {
      const model = requireModel(catalog, name, caller.policy);
      caller.policy.on(model).require('read');
      return { ...plan(model), mayLag: true };
    });
  }
}
