import type { FieldDefinition, RelationType } from '../definition/field-definition.js';
import { isRelationType, refuseOtherKeys } from './fields.js';
import { addInverseRelation } from './inverse-relations.js';
import { addInverseManyToMany, addManyToMany } from './many-to-many.js';
import { addOwningRelation, checkOwningRelation, targetOf } from './owning-relations.js';
import type { Declared, Draft, Resolution } from './resolution.js';

const ANY_RELATION = [
  'type',
  'label',
  'description',
  'target',
  'readonly',
  'rules',
  'renamedFrom',
  'domain',
  'keys',
  'references',
  'foreignKey',
];
const OWNING = [...ANY_RELATION, 'required', 'default', 'immutable', 'unique', 'index', 'onDelete'];
const INVERSE = [...ANY_RELATION, 'inverse', 'onDelete'];
const MANY_TO_MANY = [...ANY_RELATION, 'inverse', 'through', 'throughKeys', 'throughReferences'];

type Step = (draft: Draft, target: Draft, declared: Declared<FieldDefinition>) => unknown;

/** Runs the step on each declared relation that `selects` takes, in every model. */
function forRelations(
  resolution: Resolution,
  selects: (definition: FieldDefinition & { type: RelationType }) => boolean,
  step: Step,
): void {
  for (const draft of [...resolution.drafts.values()]) {
    for (const declared of [...draft.declared.values()]) {
      const { type } = declared.definition;
      if (!isRelationType(type) || !selects({ ...declared.definition, type })) continue;
      resolution.attempt(() => step(draft, targetOf(resolution, declared), declared));
    }
  }
}

const holdsKey = ({ type, inverse }: FieldDefinition): boolean =>
  type === 'many2one' || (type === 'one2one' && inverse === undefined);

/** The relations that have a key, which indexes may name. */
export function addKeyedRelations(resolution: Resolution): void {
  forRelations(
    resolution,
    () => true,
    (_, __, declared) => {
      const { definition } = declared;
      const allowed = holdsKey(definition)
        ? OWNING
        : definition.type === 'many2many'
          ? MANY_TO_MANY
          : INVERSE;
      refuseOtherKeys(resolution, declared, allowed, `this ${definition.type}`);
    },
  );
  // A relation may refer to the key that another one creates, so those on the id go first.
  forRelations(resolution, (it) => holdsKey(it) && !it.references, addOwningRelation);
  forRelations(resolution, (it) => holdsKey(it) && !!it.references, addOwningRelation);
  forRelations(resolution, (it) => !holdsKey(it) && it.type !== 'many2many', addInverseRelation);
}

/** The rest, and the checks that need every index. */
export function finishRelations(resolution: Resolution): void {
  forRelations(resolution, holdsKey, (draft, target, declared) => {
    const relation = draft.relations.get(declared.name);
    if (relation) checkOwningRelation(draft, target, declared, relation);
  });
  forRelations(
    resolution,
    (it) => it.type === 'many2many' && !it.inverse,
    (...args) => addManyToMany(resolution, ...args),
  );
  forRelations(resolution, (it) => it.type === 'many2many' && !!it.inverse, addInverseManyToMany);
}
