import { isJsonObject, parseJson } from '@orrery/documents';
import {
  ALWAYS,
  CLEAR_LENS,
  newValues,
  parseCondition,
  parseSort,
  valueFromText,
  type CodeContext,
  type Model,
  type Values,
} from '@orrery/model';
import type { Cipher } from '../encryption/cipher.js';
import { serversToAsk } from '../shards/narrow.js';
import { compileRecord } from '../sql/compile-record.js';
import type { Liveness } from '../sql/source.js';
import type { Work } from '../work.js';
import { compileList, type ListRow } from './compile-list.js';
import { storedSelection, type Selection } from './selection.js';

const DEFAULT_FIND_LIMIT = 1000;

/** The JSON text of the readable records that have these ids, in no order. */
export async function selectRecords(
  work: Work,
  selection: Selection,
  ids: readonly string[],
  liveness: Liveness = 'live',
): Promise<{ id: string; record: string }[]> {
  const source = work.source(selection.model, ids);
  return work.query(
    source,
    `SELECT ${source.id}::text AS id, ${compileRecord(source, selection)}::text AS record
     FROM ${source.table} WHERE ${source.readable(liveness)} AND ${source.hasId(ids)}`,
  );
}

/** Whole records as the module's expressions and code see them, by id. */
export async function readStored(
  work: Work,
  model: Model,
  ids: readonly string[],
  expand: readonly string[] = [],
  liveness: Liveness = 'any',
): Promise<Map<string, Values>> {
  const selection = storedSelection(model.base, expand);
  const rows = await selectRecords(work.asModule, selection, ids, liveness);
  return new Map(
    rows.map(({ id, record }) => [id, parseRecord(work.context.cipher, selection, record)]),
  );
}

/** Parses a record from PostgreSQL, and decrypts it with the records in it. */
export function parseRecord(cipher: Cipher, selection: Selection, json: string): Values {
  const parsed = parseJson(json);
  const record = isJsonObject(parsed) ? newValues(parsed) : newValues();
  for (const [{ fields }, records] of recordsBySelection(selection, [record])) {
    for (const field of fields.filter(({ encrypted }) => encrypted)) {
      for (const each of records) {
        const sealed = each[field.name];
        if (typeof sealed === 'string')
          each[field.name] = valueFromText(field, cipher.open(sealed));
      }
    }
  }
  return record;
}

/** The records, and then those expanded in them, level by level. */
export function recordsBySelection(
  selection: Selection,
  records: readonly Values[],
): [Selection, readonly Values[]][] {
  const nested = selection.expand.flatMap(({ relation, selection: inner }) =>
    recordsBySelection(
      inner,
      records.flatMap((record) => record[relation.name]).filter(isJsonObject),
    ),
  );
  return [[selection, records], ...nested];
}

export function codeContext(work: Work): CodeContext {
  const { catalog, cipher } = work.context;
  return {
    ...work.context.caches.of(work.caller.identity.tenant),
    user: work.environment.user,
    async find(name, { filter, sort, expand, limit = DEFAULT_FIND_LIMIT } = {}) {
      const model = catalog.get(name);
      // It is the code's mistake, so the caller must not get a 404 for it.
      if (!model || model.internal)
        throw new RangeError(`find was given the unknown model ${name}`);
      if (!Number.isSafeInteger(limit) || limit < 0)
        throw new RangeError('limit must be a whole number');
      const selection = storedSelection(
        model,
        expand?.split(',').map((path) => path.trim()),
      );
      const condition = filter ? parseCondition(CLEAR_LENS, model, filter) : ALWAYS;
      const scope = work.asModule.among(
        model,
        serversToAsk(work.asModule.caller, model, condition),
      );
      const text = compileList(scope, {
        selection,
        filter: condition,
        sort: sort ? parseSort(CLEAR_LENS, model, sort) : model.sort,
        limit,
        liveness: 'live',
      });
      const rows = await work.query<ListRow>(scope.source, text);
      return rows.slice(0, limit).map(({ record }) => parseRecord(cipher, selection, record));
    },
  };
}
