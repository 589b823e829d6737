import { invalid, Problem, type BatchOperation } from '@orrery/contracts';
import type { JsonObject, Mistake } from '@orrery/documents';
import {
  InvalidValue,
  NEVER,
  parseValue,
  QueryError,
  resolveSinglePath,
  valueToText,
  type Constant,
  type Model,
} from '@orrery/model';
import { attempt } from '../input/parse-input.js';
import { serverKeyOf, serverOfNew, spansServers } from '../servers/routing.js';
import { and } from '../sql/statement.js';
import type { Work } from '../work.js';

/**
 * The id of the record that an upsert means, among those that the caller can read. Upserts of one key
 * take turns until the transaction ends, so two of them never both create it.
 */
export async function findByKey(
  work: Work,
  model: Model,
  by: readonly string[],
  data: JsonObject,
): Promise<string | undefined> {
  const { policy } = work.caller;
  if (policy.on(model).rows('read') === NEVER)
    throw new Problem('forbidden', `An upsert needs permission to read ${model.name}`);
  const key = parseKey(work, model, by, data);

  requireOneServer(work, model, by, data);
  await lockKeys(work, [lockName(work, model, key)]);

  const source = work.own(model);
  const where = and([source.readable(), source.hasValues(key)]);
  const rows = await work.query<{ id: string }>(
    source,
    `SELECT ${source.id}::text AS id FROM ${source.table} WHERE ${where} LIMIT 2 FOR NO KEY UPDATE`,
  );
  if (rows.length > 1)
    throw new Problem(
      'data_conflict',
      `Several records have this ${by.join(' and ')}. Upsert by fields that are unique`,
    );
  return rows[0]?.id;
}

/** Takes the turns of a batch's upserts in one order that all batches share, so that they never deadlock. */
export async function lockKeysAhead(
  work: Work,
  operations: readonly BatchOperation[],
): Promise<void> {
  const names = operations.flatMap((operation) => {
    const model = work.context.catalog.get(operation.model);
    if (operation.op !== 'upsert' || !model || work.caller.policy.on(model).rows('read') === NEVER)
      return [];
    try {
      return [lockName(work, model, parseKey(work, model, operation.by, operation.data ?? {}))];
    } catch (error) {
      // The operation itself says what is wrong with it.
      if (error instanceof Problem) return [];
      throw error;
    }
  });
  if (names.length > 0) await lockKeys(work, names.sort());
}

/** An upsert looks only on the server that it would create the record on. */
function requireOneServer(
  { caller, context }: Work,
  model: Model,
  by: readonly string[],
  data: JsonObject,
): void {
  if (!model.placement.databases) return;
  const names = serverKeyOf(model).map(({ name }) => name);
  if (!names.every((name) => name === 'createdBy' || by.includes(name))) {
    const message = `${model.name} is on several servers, so an upsert must be by ${names.join(' and ')} too`;
    throw invalid([{ field: 'by', code: 'required', message }]);
  }
  const home = serverOfNew(caller.identity, model, data);
  if (home !== context.server) throw spansServers(model, home, context.server);
}

const lockName = ({ caller }: Work, model: Model, key: readonly Constant[]): string =>
  JSON.stringify([
    caller.identity.tenant,
    model.base.name,
    key.map(([field, value]) => [field.name, valueToText(field, value)]).sort(),
  ]);

async function lockKeys({ context }: Work, names: readonly string[]): Promise<void> {
  await context.sql.query(
    'SELECT pg_advisory_xact_lock(hashtextextended(name, 0)) FROM unnest($1::text[]) name',
    [names],
  );
}

function parseKey(work: Work, model: Model, by: readonly string[], data: JsonObject): Constant[] {
  const mistakes: Mistake[] = [];
  const key: Constant[] = [];
  for (const name of by) {
    attempt({ mistakes }, name, () => {
      const field = keyField(work, model, name);
      const value = parseValue(field, Object.hasOwn(data, name) ? data[name] : null);
      if (value === null)
        mistakes.push({
          field: name,
          code: 'required',
          message: 'An upsert needs a value for each field in "by"',
        });
      key.push([field, value]);
    });
  }
  if (mistakes.length > 0) throw invalid(mistakes);
  return key;
}

function keyField({ caller }: Work, model: Model, name: string): Constant[0] {
  try {
    const { relations, field } = resolveSinglePath(caller.policy, model, name);
    if (relations.length === 0) return field;
    throw new QueryError("Name one of the model's own fields, such as a relation's key");
  } catch (error) {
    throw error instanceof QueryError ? new InvalidValue('type', error.message) : error;
  }
}
