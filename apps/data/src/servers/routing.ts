import { Problem, userValues, type Identity } from '@orrery/contracts';
import { isJsonObject, numberText } from '@orrery/documents';
import {
  evaluateField,
  InvalidValue,
  keysOf,
  MAIN,
  newValues,
  parseValue,
  type Catalog,
  type Field,
  type Model,
  type Values,
} from '@orrery/model';

// Chooses the server of a write before anything is read. What is wrong with the write is left for the
// write itself to say, so these never refuse: they fall back on the model's first server.

const firstOf = ({ placement }: Model): string => placement.dataSources[0] ?? MAIN;

/** The place among its model's data sources that an id was made for. */
export const shardOfId = (id: string): number =>
  /^\d{1,19}$/.test(id) ? Number(BigInt(id) & 63n) : 0;

export function serverOfId(model: Model, id: unknown): string {
  const { databases, dataSources } = model.placement;
  if (!databases) return firstOf(model);
  return (
    dataSources[shardOfId(typeof id === 'string' ? id : (numberText(id) ?? ''))] ?? firstOf(model)
  );
}

/** The model's own fields that choose a record's server. */
export const serverKeyOf = ({ placement: { databases, boundTo } }: Model): readonly Field[] =>
  databases && boundTo ? keysOf(boundTo) : (databases?.key ?? []);

/** Whether a request that gives these fields tells the one server where a match can be. */
export const coversServerKey = (model: Model, fields: readonly Field[]): boolean =>
  serverKeyOf(model).every((key) => !key.builtIn && fields.some(({ name }) => name === key.name));

/** For a record as a request gives it. Undefined when it does not tell. */
export function serverOfBody(identity: Identity, model: Model, body: unknown): string | undefined {
  const { databases, dataSources, boundTo } = model.placement;
  if (!databases) return firstOf(model);
  if (!isJsonObject(body)) return undefined;
  if (boundTo) {
    const parent = boundTo.pairs.map(([key]) => givenValue(model, key, body))[0];
    if (isJsonObject(parent)) return serverOfBody(identity, boundTo.to, parent);
    return parent === undefined ? undefined : serverOfId(boundTo.to, parent);
  }

  const key = newValues({ createdBy: identity.id });
  try {
    for (const { name } of databases.key) {
      const field = model.fields.get(name);
      if (field && !field.builtIn)
        key[name] = parseValue(
          field,
          givenValue(model, field, body) ?? defaultOf(identity, field, body),
        );
    }
    return dataSources[databases.shardOf(key)];
  } catch (error) {
    if (error instanceof InvalidValue) return undefined;
    throw error;
  }
}

export const serverOfNew = (identity: Identity, model: Model, body: unknown): string =>
  serverOfBody(identity, model, body) ?? firstOf(model);

/** A batch runs where its first operation does. */
export function serverOfBatch(
  identity: Identity,
  catalog: Catalog,
  [first]: readonly { op: string; model: string; id?: unknown; data?: unknown }[],
): string {
  const model = first && catalog.get(first.model);
  if (!model) return MAIN;
  return first.id === undefined
    ? serverOfNew(identity, model, first.data)
    : serverOfId(model, first.id);
}

/** A key may also be given through its relation: as an id, or as a nested record with or without one. */
function givenValue(model: Model, { name }: Field, body: Values): unknown {
  if (Object.hasOwn(body, name)) return body[name] ?? undefined;
  for (const relation of model.relations.values()) {
    const reference =
      relation.onDelete && relation.join.pairs.find(([key]) => key.name === name)?.[1];
    if (!reference || !Object.hasOwn(body, relation.name)) continue;
    const given = body[relation.name];
    return isJsonObject(given) ? (given[reference.name] ?? given) : (given ?? undefined);
  }
  return undefined;
}

function defaultOf(identity: Identity, field: Field, body: Values): unknown {
  if (!field.default || 'value' in field.default) return field.default?.value;
  return evaluateField(field, field.default, newValues(body), { user: userValues(identity) });
}

/** A query that asks several is planned on one of them, which has its own part at hand. */
export const serverToRun = (servers: readonly string[]): string =>
  servers.includes(MAIN) ? MAIN : (servers[0] ?? MAIN);

/** For a read whose model may not exist, and that says so itself. */
export function serverOfRead(catalog: Catalog, name: string, ids: readonly string[] = []): string {
  const model = catalog.get(name);
  return model ? serverOfId(model, ids[0]) : MAIN;
}

export const spansServers = (model: Model, other: string, server: string): Problem =>
  new Problem(
    'spans_servers',
    `This ${model.name} belongs on the data source ${other}, and the rest of the request on ${server}. Nothing is atomic across servers, so send a request for each`,
  );
