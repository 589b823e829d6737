import { quote, suggest } from '@orrery/documents';
import type { FieldDefinition, JoinTerm } from '../definition/field-definition.js';
import { keysOf, reverseJoin, type Join } from '../model.js';
import { createDraft } from './drafts.js';
import { newField } from './fields.js';
import { assertShareable, buildJoin } from './joins.js';
import { setRelation } from './owning-relations.js';
import { Refusal, within, type Declared, type Draft, type Resolution } from './resolution.js';

export function addManyToMany(
  resolution: Resolution,
  draft: Draft,
  target: Draft,
  declared: Declared<FieldDefinition>,
): void {
  const { through, foreignKey } = declared.definition;
  if (through !== undefined && foreignKey !== undefined)
    throw new Refusal(within(declared, 'foreignKey'), `Put foreignKey on a relation of ${through}`);
  const [fromLink, onward] =
    through === undefined
      ? createLink(resolution, draft, target, declared)
      : joinThrough(
          resolution.storedModel(within(declared, 'through'), through),
          draft,
          target,
          declared,
        );
  setRelation(draft, declared, { type: 'many2many', target, join: reverseJoin(fromLink), onward });
}

/** Adds the other side of the target's many2many, on the same links. */
export function addInverseManyToMany(
  draft: Draft,
  target: Draft,
  declared: Declared<FieldDefinition>,
): void {
  const { inverse = '', foreignKey } = declared.definition;
  if (foreignKey !== undefined)
    throw new Refusal(
      within(declared, 'foreignKey'),
      `Put foreignKey on ${target.name}.${inverse}`,
    );
  const other = target.relations.get(inverse);
  if (!other?.onward || other.target !== draft) {
    throw new Refusal(
      within(declared, 'inverse'),
      `${target.name} has no many2many ${quote(inverse)} to ${draft.name} that is not itself an inverse.${suggest(inverse, target.relations.keys())}`,
    );
  }
  const joins = { join: reverseJoin(other.onward), onward: reverseJoin(other.join) };
  setRelation(draft, declared, { type: 'many2many', target, ...joins });
}

/** Both joins start at the link model. */
type LinkJoins = [toOwner: Join, toTarget: Join];

function createLink(
  resolution: Resolution,
  draft: Draft,
  target: Draft,
  declared: Declared<FieldDefinition>,
): LinkJoins {
  for (const key of ['keys', 'references', 'throughKeys', 'throughReferences'] as const) {
    if (!declared.definition[key]) continue;
    throw new Refusal(
      within(declared, key),
      `A many2many with ${key} needs a link model of your own. Name it with "through"`,
    );
  }
  const link = createDraft([], {
    ...declared,
    name: `${draft.name}.${declared.name}`,
    definition: {},
  });
  link.module = draft.module;
  link.internal = true;
  link.renamedFrom =
    declared.definition.renamedFrom && `${draft.name}.${declared.definition.renamedFrom}`;
  link.indexes.push(
    { fields: ['sourceId', 'targetId'], unique: true },
    { fields: ['targetId'], unique: false },
  );
  resolution.drafts.set(link.name, link);

  const side = (name: string, model: Draft): Join => {
    link.fields.set(`${name}Id`, newField(`${name}Id`, 'id', { required: true }));
    const join = buildJoin(
      { model: link, terms: [`${name}Id`], place: declared },
      { model, terms: ['id'], place: declared },
    );
    if (name === 'source' || declared.definition.foreignKey !== false)
      model.referrers.push({ join, onDelete: 'cascade', foreignKey: true, links: true });
    return join;
  };
  return [side('source', draft), side('target', target)];
}

function joinThrough(
  link: Draft,
  draft: Draft,
  target: Draft,
  declared: Declared<FieldDefinition>,
): LinkJoins {
  const side = (
    model: Draft,
    linkKey: 'throughKeys' | 'throughReferences',
    modelKey: 'keys' | 'references',
  ): Join => {
    const place = within(declared, linkKey);
    const [names, terms] = [declared.definition[linkKey], declared.definition[modelKey]];
    const pointers = [...link.relations.values()].filter(
      (relation) => relation.onDelete && relation.target === model,
    );
    const chosen = pointers.filter(
      ({ name }) => !names || (names.length === 1 && names[0] === name),
    );

    let join: Join;
    if (!terms && chosen.length === 1 && chosen[0]) join = chosen[0].join;
    else if (names)
      join = joinOnFields(link, names, model, terms ?? ['id'], {
        place,
        modelPlace: within(declared, modelKey),
      });
    else
      throw new Refusal(
        place,
        `${link.name} has ${pointers.length} relations to ${model.name}. Say with ${linkKey} which of its fields to join on`,
      );

    assertShareable(place, link, keysOf(join), 'Remove "unique" from it');
    return join;
  };
  return [side(draft, 'throughKeys', 'keys'), side(target, 'throughReferences', 'references')];
}

function joinOnFields(
  link: Draft,
  names: readonly string[],
  model: Draft,
  terms: readonly JoinTerm[],
  { place, modelPlace }: Record<'place' | 'modelPlace', Draft['place']>,
): Join {
  const join = buildJoin({ model: link, terms: names, place }, { model, terms, place: modelPlace });
  const samePairs = (other: Join): boolean =>
    other.from === link &&
    other.fromConstants.length === 0 &&
    other.pairs.every(([key]) => join.pairs.some(([own]) => own === key));
  // Links that no relation of the link model looks after go when their record goes.
  if (!model.referrers.some((referrer) => samePairs(referrer.join))) {
    model.referrers.push({ join, onDelete: 'cascade', foreignKey: false, links: true });
    link.indexes.push({ fields: keysOf(join).map(({ name }) => name), unique: false });
  }
  return join;
}
