import { quote, suggest } from '@orrery/documents';
import type { FieldDefinition, JoinTerm } from '../definition/field-definition.js';
import { keysOf, reverseJoin, type Join, type Relation } from '../model.js';
import { addOwningRelation, setRelation } from './owning-relations.js';
import { Refusal, within, type Declared, type Draft } from './resolution.js';

/**
 * Adds a one2many, or the side of a one2one that holds no key. Either is the reverse of a relation on
 * the target, which is created there when the target has none.
 */
export function addInverseRelation(
  draft: Draft,
  target: Draft,
  declared: Declared<FieldDefinition>,
): void {
  const type = declared.definition.type === 'one2one' ? 'one2one' : 'one2many';
  const existing = findOwner(draft, target, declared);
  for (const option of ['onDelete', 'foreignKey'] as const) {
    if (!existing || declared.definition[option] === undefined) continue;
    throw new Refusal(
      within(declared, option),
      `Put ${option} on ${target.name}.${existing.name}, which holds the key`,
    );
  }
  const owner = existing ?? createOwner(draft, target, declared);
  if ((owner.type === 'one2one') !== (type === 'one2one')) {
    const fitting = owner.type === 'one2one' ? 'one2one' : 'one2many';
    throw new Refusal(
      within(declared, 'type'),
      `${target.name}.${owner.name} is a ${owner.type}, so its other side must be a ${fitting}`,
    );
  }
  setRelation(draft, declared, { type, target, join: reverseJoin(owner.join) });

  const { inverse, references } = declared.definition;
  const isDeclared = target.lineage.some(({ definition }) =>
    Object.hasOwn(definition.fields ?? {}, owner.name),
  );
  if (existing && !isDeclared && inverse === undefined && !references) {
    throw new Refusal(
      declared,
      `This would share the key of ${target.name}.${owner.name} with another relation, and so hold the same records. Give "inverse" a new name for a key of its own, or "${owner.name}" to share it`,
    );
  }
}

function findOwner(
  draft: Draft,
  target: Draft,
  declared: Declared<FieldDefinition>,
): Relation | undefined {
  const { inverse, references, keys } = declared.definition;
  const owners = [...target.relations.values()].filter(
    (relation) => relation.onDelete && relation.target === draft,
  );
  const names = owners.map(({ name }) => name);

  if (inverse !== undefined) {
    const named = owners.find(({ name }) => name === inverse);
    const declaredOwners = names.filter((name) =>
      target.declared.get(name)?.path.includes(`.fields.${name}`),
    );
    if (named || (declaredOwners.length === 0 && !isTaken(target, inverse))) return named;
    throw new Refusal(
      within(declared, 'inverse'),
      `${target.name} has no relation ${quote(inverse)} that points at ${draft.name}.${suggest(inverse, names, { always: true }) || ' Declare one, or choose a free name to have it created.'}`,
    );
  }
  if (references) return owners.find(({ join }) => joinsOn(join, references, keys ?? []));
  if (owners.length <= 1) return owners[0];
  throw new Refusal(
    declared,
    `${target.name} points at ${draft.name} through ${names.join(' and ')}. Choose one with "inverse"`,
  );
}

function joinsOn(join: Join, references: readonly JoinTerm[], keys: readonly JoinTerm[]): boolean {
  const named = references.filter((term) => typeof term === 'string');
  const held = keysOf(join).map(({ name }) => name);
  const constantsAgree = join.fromConstants.every(([field, value]) => {
    const term = keys[references.indexOf(field.name)];
    return typeof term === 'object' && String(term.value) === String(value);
  });
  return (
    constantsAgree && held.length === named.length && held.every((name) => named.includes(name))
  );
}

const isTaken = (model: Draft, name: string): boolean =>
  model.declared.has(name) || model.fields.has(name) || model.relations.has(name);

function createOwner(draft: Draft, target: Draft, declared: Declared<FieldDefinition>): Relation {
  const { inverse, keys, references, onDelete, foreignKey, type } = declared.definition;
  const lowered = (model: string): string =>
    model.replace(/^.*\.(.)/, (_, first: string) => first.toLowerCase());
  const usual = lowered(draft.name);
  const fallback =
    `${usual}Of${declared.name.charAt(0).toUpperCase()}${declared.name.slice(1)}`.slice(0, 60);
  const name = inverse ?? (isTaken(target, usual) ? fallback : usual);
  if (isTaken(target, name))
    throw new Refusal(
      declared,
      `Give "inverse" a free name for the relation to create on ${target.name}`,
    );

  const owner: Declared<FieldDefinition> = {
    ...declared,
    name,
    definition: {
      type: type === 'one2one' ? 'one2one' : 'many2one',
      target: draft.name,
      keys: references,
      references: keys,
      onDelete,
      foreignKey,
      // The key is named after the model, so it must follow the model's new name.
      renamedFrom: name === usual && draft.renamedFrom ? lowered(draft.renamedFrom) : undefined,
    },
  };
  const relation = addOwningRelation(target, draft, owner);
  target.declared.set(name, owner);
  return relation;
}
