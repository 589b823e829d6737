import type { FieldDefinition } from '../definition/field-definition.js';
import { labelFor } from '../definition/names.js';
import { keysOf, reverseJoin, type Join, type Relation } from '../model.js';
import { literalDefault, newField } from './fields.js';
import {
  assertHolds,
  assertShareable,
  buildJoin,
  joinField,
  uniqueWithin,
  type Side,
} from './joins.js';
import {
  Refusal,
  within,
  type Declared,
  type Draft,
  type Resolution,
  type Writable,
} from './resolution.js';

export function targetOf(resolution: Resolution, declared: Declared<FieldDefinition>): Draft {
  const place = within(declared, 'target');
  const { target, type } = declared.definition;
  if (target === undefined) throw new Refusal(place, `A ${type} needs a target model`);
  return resolution.storedModel(place, target);
}

export function setRelation(
  draft: Draft,
  { name, definition }: Declared<FieldDefinition>,
  relation: Pick<Relation, 'type' | 'target' | 'join' | 'onward' | 'onDelete' | 'unenforced'>,
): Writable<Relation> {
  const complete: Relation = {
    kind: 'relation',
    name,
    label: definition.label ?? labelFor(name),
    description: definition.description,
    many: relation.type.endsWith('many'),
    readonly: definition.readonly ?? false,
    renamedFrom: definition.renamedFrom,
    ...relation,
  };
  draft.relations.set(name, complete);
  return complete;
}

/** Adds a many2one or a one2one whose key is on this model, with the key fields that it lacks. */
export function addOwningRelation(
  draft: Draft,
  target: Draft,
  declared: Declared<FieldDefinition>,
): Relation {
  const { name, definition } = declared;
  const references = definition.references ?? ['id'];
  const keys =
    definition.keys ??
    references.map((term) => (typeof term === 'string' ? keyName(name, term) : term));
  const near: Side = { model: draft, terms: keys, place: within(declared, 'keys') };
  const far: Side = { model: target, terms: references, place: within(declared, 'references') };

  createMissingKeys(declared, near, far);
  const join = buildJoin(near, far);
  applyKeyOptions(draft, declared, join);

  const type = definition.type === 'one2one' ? 'one2one' : 'many2one';
  const fields = keysOf(join).map((key) => key.name);
  if (type === 'one2one') draft.indexes.push({ fields, unique: true });
  else draft.indexes.push({ fields: [...fields, 'id'], unique: false });

  const onDelete = definition.onDelete ?? 'restrict';
  const unenforced = definition.foreignKey === false;
  if (unenforced && definition.onDelete)
    throw new Refusal(
      within(declared, 'onDelete'),
      'A relation with "foreignKey: false" has no onDelete',
    );
  const foreignKey = !unenforced && join.fromConstants.length + join.toConstants.length === 0;
  // With no foreign key to follow a change of these values, they must not change.
  if (!foreignKey)
    for (const { name: referenced } of keysOf(reverseJoin(join))) freeze(target, referenced);
  if (!unenforced) target.referrers.push({ join, onDelete, foreignKey });
  return setRelation(draft, declared, { type, target, join, onDelete, unenforced });
}

/** Runs once every index is known. */
export function checkOwningRelation(
  draft: Draft,
  target: Draft,
  declared: Declared<FieldDefinition>,
  relation: Relation,
): void {
  const references = keysOf(reverseJoin(relation.join));
  if (!uniqueWithin(target, references)) {
    const names = references.map(({ name }) => name).join(', ');
    throw new Refusal(
      within(declared, 'references'),
      `A ${relation.type} points at one record, so ${target.name} must be unique by ${names}. Add "unique: true" to that field, or a unique index on those fields`,
    );
  }
  assertHolds(within(declared, 'keys'), relation.join);
  if (relation.type === 'many2one') {
    assertShareable(
      declared,
      draft,
      keysOf(relation.join),
      'Remove "unique", or make the relation a one2one',
    );
  }
  if (relation.onDelete === 'setNull' && relation.join.pairs.every(([key]) => key.required)) {
    throw new Refusal(
      within(declared, 'onDelete'),
      'setNull cannot empty a required key. Use cascade or restrict, or remove "required"',
    );
  }
}

const keyName = (relation: string, reference: string): string =>
  relation + reference.charAt(0).toUpperCase() + reference.slice(1);

function createMissingKeys(declared: Declared<FieldDefinition>, near: Side, far: Side): void {
  const { label = labelFor(declared.name), renamedFrom, keys } = declared.definition;
  for (const [index, name] of near.terms.entries()) {
    const term = far.terms[index];
    if (typeof name !== 'string' || typeof term !== 'string') continue;
    if (near.model.fields.has(name)) continue;
    if (
      name === declared.name ||
      near.model.declared.has(name) ||
      !/^[A-Za-z]\w{0,62}$/.test(name)
    ) {
      throw new Refusal(
        near.place,
        `The key cannot be named ${name}. Give "keys" another name of at most 63 letters and digits`,
      );
    }
    const reference = joinField(far, term);
    const { type, maxLength, precision, scale, options } = reference;
    const former = keyName(renamedFrom ?? declared.name, reference.renamedFrom ?? term);
    near.model.fields.set(
      name,
      newField(name, type, {
        label: near.terms.length === 1 ? label : labelFor(name),
        renamedFrom: keys || former === name ? undefined : former,
        maxLength,
        precision,
        scale,
        options,
      }),
    );
  }
}

/** Options written on the relation are about its key. */
function applyKeyOptions(draft: Draft, declared: Declared<FieldDefinition>, join: Join): void {
  const { required = false, readonly = false, immutable = false, unique } = declared.definition;
  for (const [{ name }] of join.pairs) {
    const key = draft.fields.get(name);
    if (!key) continue;
    if (key.builtIn)
      throw new Refusal(
        within(declared, 'keys'),
        `${name} is filled by the server, so it cannot be a key. Name another field`,
      );
    key.required ||= required;
    key.readonly ||= readonly;
    key.immutable ||= immutable;
    key.default ??= literalDefault(declared, key);
  }
  if (unique) draft.indexes.push({ fields: keysOf(join).map(({ name }) => name), unique });
}

function freeze(model: Draft, name: string): void {
  const field = model.fields.get(name);
  if (field) field.immutable = true;
}
