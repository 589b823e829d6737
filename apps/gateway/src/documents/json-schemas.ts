import type { Policy } from '@orrery/access';
import type { Described } from '@orrery/contracts';
import { typeOf, type Field, type Model, type Relation } from '@orrery/model';
import { z } from 'zod';

export type JsonSchema = Readonly<Record<string, unknown>>;

export const reference = (name: string): JsonSchema => ({ $ref: `#/components/schemas/${name}` });
export const arrayOf = (items: JsonSchema): JsonSchema => ({ type: 'array', items });
export const nullable = (schema: JsonSchema): JsonSchema => ({ anyOf: [schema, { type: 'null' }] });

export function objectOf(
  properties: Readonly<Record<string, JsonSchema>>,
  required = Object.keys(properties),
): JsonSchema {
  return { type: 'object', properties, ...(required.length > 0 && { required }) };
}

export const listOf = (items: JsonSchema): JsonSchema => objectOf({ items: arrayOf(items) });

export function toJsonSchema(described: Described, io: 'input' | 'output'): JsonSchema {
  if (!(described instanceof z.ZodType)) return described;
  const { $schema, ...schema } = z.toJSONSchema(described, { io, unrepresentable: 'any' });
  return schema;
}

export function membersOf(
  model: Model,
  policy: Policy,
): { fields: Field[]; relations: Relation[] } {
  const names = policy.names(model);
  return {
    fields: names.flatMap((name) => model.fields.get(name) ?? []),
    relations: names.flatMap((name) => model.relations.get(name) ?? []),
  };
}

function valueSchema(
  field: Field,
  schema: JsonSchema = typeOf(field).jsonSchema(field),
): JsonSchema {
  return {
    ...(field.required ? schema : nullable(schema)),
    title: field.label,
    description: field.description,
    // A reference page would otherwise make up forty digits from the pattern.
    ...((field.type === 'id' || typeOf(field).total === 'exact') && { examples: ['1'] }),
  };
}

const propertiesOf = <Member extends { name: string }>(
  members: readonly Member[],
  schema: (member: Member) => JsonSchema,
): Record<string, JsonSchema> =>
  Object.fromEntries(members.map((member) => [member.name, schema(member)]));

/** Only the id is always there: `fields` and a role can leave out any other. */
export function recordSchema(model: Model, policy: Policy): JsonSchema {
  const { fields, relations } = membersOf(model, policy);
  const related = ({ target, many }: Relation): JsonSchema =>
    (many ? arrayOf : nullable)(reference(target.name));
  const properties = {
    ...propertiesOf(fields, (field) => valueSchema(field)),
    ...propertiesOf(relations, related),
  };
  return { title: model.label, description: model.description, ...objectOf(properties, ['id']) };
}

/** The record as an event has it. */
export function eventRecordSchema(model: Model, policy: Policy): JsonSchema {
  const fields = membersOf(model, policy).fields.filter(
    ({ stored, encrypted }) => stored && !encrypted,
  );
  return {
    title: model.label,
    ...objectOf(
      propertiesOf(fields, (field) => valueSchema(field)),
      [],
    ),
  };
}

/** What the policy may write, and which of those fields the caller must give. */
export function writableOf(
  model: Model,
  policy: Policy,
  operation: 'create' | 'update',
): { fields: Field[]; relations: Relation[]; needed: Field[] } {
  const members = membersOf(model, policy);
  const isOpen = ({ name, readonly }: Field | Relation): boolean =>
    !readonly && policy.on(model).mayWrite(operation, name);
  const fields = members.fields.filter(
    (field) => isOpen(field) && (operation === 'create' || !field.immutable),
  );
  const relations = members.relations.filter(isOpen);

  // A key may come through its relation instead.
  const keys = new Set(relations.flatMap(({ join }) => join.pairs.map(([{ name }]) => name)));
  const isNeeded = (field: Field): boolean =>
    field.required && !field.default && !field.sequence && !keys.has(field.name);
  return { fields, relations, needed: operation === 'create' ? fields.filter(isNeeded) : [] };
}

export function inputSchema(
  model: Model,
  policy: Policy,
  operation: 'create' | 'update',
): JsonSchema {
  const { fields, relations, needed } = writableOf(model, policy, operation);
  const given = (field: Field): JsonSchema => {
    const schema = typeOf(field).jsonSchema(field);
    return valueSchema(
      field,
      typeOf(field).total === 'exact' ? { anyOf: [schema, { type: 'number' }] } : schema,
    );
  };
  const link = {
    anyOf: [{ type: 'string' }, { type: 'object' }],
    description: 'An id, or a record to create or change',
  };
  const links = {
    anyOf: [
      arrayOf(link),
      objectOf({ add: arrayOf(link), remove: arrayOf({ type: 'string' }) }, []),
    ],
  };
  const properties = {
    ...propertiesOf(fields, given),
    ...propertiesOf(relations, ({ many }) => (many ? links : nullable(link))),
    ...(operation === 'update' && {
      version: { type: 'integer', description: 'Refuses the change if the record has another' },
    }),
  };
  const required = needed.map(({ name }) => name);
  return { ...objectOf(properties, required), additionalProperties: false };
}
