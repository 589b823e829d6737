import { quote, suggest } from '@orrery/documents';
import type { FieldDefinition } from '../definition/field-definition.js';
import type { ModelDefinition } from '../definition/module-definition.js';
import { keysOf } from '../model.js';
import { createDraft } from './drafts.js';
import { addField, isRelationType, literalDefault, refuseOtherKeys } from './fields.js';
import { Refusal, within, type Declared, type Draft, type Resolution } from './resolution.js';

const TABLE_OPTIONS = [
  'abstract',
  'extends',
  'softDelete',
  'indexes',
  'renamedFrom',
  'dataSource',
  'shard',
  'databaseShard',
  'boundTo',
  'copied',
] as const;
const OVERRIDABLE = [
  'type',
  'label',
  'description',
  'readonly',
  'default',
  'rules',
  'enum',
  'target',
];

/** A proxy shows another model's table with its own filter, labels, order and extra non-stored fields. */
export function addProxy(
  resolution: Resolution,
  own: Declared<ModelDefinition>,
  reference: string,
): void {
  const base = resolution.storedModel(within(own, 'proxy'), reference);
  for (const key of TABLE_OPTIONS) {
    if (own.definition[key] === undefined) continue;
    resolution.report(
      within(own, key),
      `A proxy has no table of its own, so ${key} belongs on ${base.name}`,
    );
  }

  const overrides = createDraft([own], own);
  const proxy: Draft = {
    ...overrides,
    base,
    softDelete: base.softDelete,
    placement: base.placement,
    fields: new Map([...base.fields].map(([name, field]) => [name, { ...field }])),
    relations: new Map([...base.relations].map(([name, relation]) => [name, { ...relation }])),
    referrers: base.referrers,
    indexes: base.indexes,
    omitted: omittedNames(resolution, own, base),
    lineage: [...base.lineage, own],
    declared: new Map(base.declared),
  };
  resolution.drafts.set(proxy.name, proxy);
  for (const declared of overrides.declared.values()) {
    resolution.attempt(() => override(resolution, proxy, declared));
  }
}

function override(resolution: Resolution, proxy: Draft, declared: Declared<FieldDefinition>): void {
  const { name, definition } = declared;
  const original = proxy.declared.get(name);
  const member = proxy.fields.get(name) ?? proxy.relations.get(name);
  if (!original || !member) {
    if (definition.stored !== false || isRelationType(definition.type)) {
      throw new Refusal(
        declared,
        `${proxy.base.name} has no field ${name}, and a proxy can add only fields with "stored: false"`,
      );
    }
    proxy.declared.set(name, declared);
    addField(resolution, proxy, declared);
    return;
  }

  if (definition.type !== original.definition.type) {
    throw new Refusal(
      within(declared, 'type'),
      `${name} is a ${original.definition.type} in ${proxy.base.name}, and a proxy cannot change that`,
    );
  }
  refuseOtherKeys(resolution, declared, OVERRIDABLE, 'a field that a proxy takes over');
  const merged = {
    ...original,
    definition: {
      ...original.definition,
      label: definition.label ?? member.label,
      description: definition.description ?? member.description,
      readonly: member.readonly || (definition.readonly ?? false),
      default: definition.default ?? original.definition.default,
      rules: [...(original.definition.rules ?? []), ...(definition.rules ?? [])],
    },
  };
  proxy.declared.set(name, merged);

  const { label, description, readonly } = merged.definition;
  Object.assign(member, { label, description, readonly });
  if (member.kind === 'field') {
    if (definition.default !== undefined) member.default = literalDefault(declared, member);
  } else if (member.onDelete) {
    for (const key of keysOf(member.join))
      Object.assign(proxy.fields.get(key.name) ?? {}, { readonly });
  }
}

function omittedNames(
  resolution: Resolution,
  own: Declared<ModelDefinition>,
  base: Draft,
): Set<string> {
  const omitted = new Set<string>();
  for (const name of own.definition.omit ?? []) {
    const [field, relation] = [base.fields.get(name), base.relations.get(name)];
    if (relation?.onDelete) for (const key of keysOf(relation.join)) omitted.add(key.name);
    if (relation ?? (field && name !== 'id')) omitted.add(name);
    else
      resolution.report(
        within(own, 'omit'),
        `${base.name} has no field ${quote(name)} to omit.${suggest(name, base.declared.keys())}`,
      );
  }
  return omitted;
}
