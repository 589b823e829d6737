import { quote } from '@orrery/documents';
import type { ModelDefinition } from '../definition/module-definition.js';
import { labelFor, qualify } from '../definition/names.js';
import { ON_MAIN } from '../placement/placement.js';
import { builtInFields } from './fields.js';
import { Refusal, within, type Declared, type Draft, type Resolution } from './resolution.js';

/** A model with only its built-in fields, and the declarations that it has or inherits. */
export function createDraft(lineage: Draft['lineage'], own: Declared<ModelDefinition>): Draft {
  const { module, name, definition } = own;
  const declared: Draft['declared'] = new Map();
  for (const ancestor of lineage) {
    for (const [field, fieldDefinition] of Object.entries(ancestor.definition.fields ?? {})) {
      const place = within(ancestor, 'fields', field);
      declared.set(field, { ...place, name: field, definition: fieldDefinition });
    }
  }
  return {
    name: qualify(module, name),
    module,
    label: definition.label ?? labelFor(name),
    description: definition.description,
    labelField: 'id',
    renamedFrom: definition.renamedFrom && `${module}.${definition.renamedFrom}`,
    get base() {
      return this;
    },
    internal: false,
    softDelete: inherited(lineage, 'softDelete')?.value ?? false,
    placement: ON_MAIN,
    fields: builtInFields(),
    relations: new Map(),
    referrers: [],
    indexes: [],
    rules: [],
    checks: [],
    hooks: [],
    actions: new Map(),
    computed: [],
    sort: [],
    omitted: new Set(),
    place: own,
    lineage,
    declared,
  };
}

/** The nearest value of a model's option, and where it was written. */
export function inherited<Key extends keyof ModelDefinition>(
  lineage: Draft['lineage'],
  key: Key,
): { value: NonNullable<ModelDefinition[Key]>; place: Draft['place'] } | undefined {
  for (const ancestor of lineage.toReversed()) {
    const value = ancestor.definition[key];
    if (value !== undefined) return { value, place: within(ancestor, key) };
  }
  return undefined;
}

export function lineageOf(
  resolution: Resolution,
  model: Declared<ModelDefinition>,
): Draft['lineage'] {
  const lineage = new Set<Declared<ModelDefinition>>();
  const visit = (current: Declared<ModelDefinition>, heirs: readonly object[]): void => {
    const place = within(current, 'extends');
    for (const reference of [current.definition.extends ?? []].flat()) {
      resolution.attempt(() => {
        const parent = resolution.declaration(place, reference);
        if (parent === current || heirs.includes(parent)) {
          throw new Refusal(
            place,
            `${current.name} inherits from itself through ${quote(reference)}`,
          );
        }
        if (!parent.definition.abstract) {
          throw new Refusal(
            place,
            `Only a model with "abstract: true" can be extended, and ${reference} is not one`,
          );
        }
        if (!lineage.has(parent)) visit(parent, [...heirs, current]);
      });
    }
    lineage.add(current);
  };
  visit(model, []);
  return [...lineage];
}
