import { quote, suggest } from '@orrery/documents';
import {
  RELATION_TYPES,
  type FieldDefinition,
  type RelationType,
} from '../definition/field-definition.js';
import { labelFor } from '../definition/names.js';
import type { Field } from '../model.js';
import { InvalidValue } from '../types/field-type.js';
import {
  FIELD_TYPES,
  fitValue,
  parseValue,
  typeOf,
  valueFromText,
  type TypeName,
} from '../types/field-types.js';
import {
  Refusal,
  within,
  type Declared,
  type Draft,
  type Resolution,
  type Writable,
} from './resolution.js';

const COMMON_KEYS = [
  ...['type', 'label', 'description', 'required', 'default', 'unique', 'index', 'readonly'],
  ...['immutable', 'stored', 'encrypted', 'compute', 'sequence', 'rules', 'renamedFrom'],
];

/** Options that make no sense together. */
const CONFLICTS = {
  compute: ['default', 'sequence', 'immutable'],
  sequence: ['default', 'encrypted'],
  encrypted: ['unique', 'index'],
  'type: file': ['default', 'unique', 'index', 'encrypted'],
  'stored: false': [
    'required',
    'default',
    'unique',
    'index',
    'immutable',
    'encrypted',
    'sequence',
    'rules',
  ],
} as const;

export const isRelationType = (type: string): type is RelationType =>
  RELATION_TYPES.some((relationType) => relationType === type);

export function newField(
  name: string,
  type: TypeName,
  options: Partial<Field> = {},
): Writable<Field> {
  return {
    kind: 'field',
    name,
    type,
    label: labelFor(name),
    builtIn: false,
    required: false,
    readonly: false,
    immutable: false,
    stored: true,
    encrypted: false,
    ...options,
  };
}

export function builtInFields(): Draft['fields'] {
  const types = [
    ['id', 'id'],
    ['version', 'integer'],
    ['createdAt', 'datetime'],
    ['updatedAt', 'datetime'],
    ['createdBy', 'text'],
    ['updatedBy', 'text'],
  ] as const;
  const options = { builtIn: true, required: true, readonly: true };
  return new Map(types.map(([name, type]) => [name, newField(name, type, options)]));
}

/** Adds a declared field, unless it is a relation. Its expressions are compiled in a later pass. */
export function addField(
  resolution: Resolution,
  draft: Draft,
  declared: Declared<FieldDefinition>,
): void {
  const { name, definition } = declared;
  if (draft.fields.get(name)?.builtIn) {
    throw new Refusal(declared, `Every record already has the field ${name}. Choose another name`);
  }
  if (isRelationType(definition.type)) return;

  const { accepts = [], defaults } = FIELD_TYPES[definition.type];
  refuseOtherKeys(resolution, declared, [...COMMON_KEYS, ...accepts]);
  const field = newField(
    name,
    definition.type === 'enum' && definition.multi ? 'enumSet' : definition.type,
    {
      label: definition.label ?? labelFor(name),
      description: definition.description,
      required: definition.required ?? false,
      readonly:
        (definition.readonly ?? false) ||
        definition.compute !== undefined ||
        definition.sequence?.gapless === true ||
        definition.stored === false,
      immutable: definition.immutable ?? false,
      stored: definition.stored ?? true,
      encrypted: definition.encrypted ?? false,
      sequence: definition.sequence,
      renamedFrom: definition.renamedFrom,
      maxLength: definition.maxLength ?? defaults?.maxLength,
      precision: definition.precision ?? defaults?.precision,
      scale: definition.scale ?? defaults?.scale,
    },
  );
  draft.fields.set(name, field);

  if (definition.type === 'enum') field.options = enumOptions(resolution, declared);
  checkCombination(declared, field);
  field.default = literalDefault(declared, field);
}

export function literalDefault(
  declared: Declared<FieldDefinition>,
  field: Field,
): Field['default'] {
  const value = declared.definition.default;
  if (value === undefined || value === null || formulaIn(value) !== undefined) return undefined;
  return { value: parseLiteral(within(declared, 'default'), field, value) };
}

export function refuseOtherKeys(
  resolution: Resolution,
  declared: Declared<FieldDefinition>,
  allowed: readonly string[],
  what = `a field of type ${declared.definition.type}`,
): void {
  for (const key of Object.keys(declared.definition)) {
    if (!allowed.includes(key))
      resolution.report(within(declared, key), `${key} does not apply to ${what}. Remove it`);
  }
}

/** In a value position, a string that starts with `=` is an expression. */
export function formulaIn(value: unknown): string | undefined {
  return typeof value === 'string' && value.startsWith('=') ? value.slice(1).trim() : undefined;
}

/** YAML does not tell `5` from `"5"` as firmly as JSON, so a literal may stand in its text form. */
export function parseLiteral(place: Draft['place'], field: Field, value: unknown): unknown {
  try {
    if (typeOf(field).family === 'text' && typeof value === 'number')
      return parseValue(field, String(value));
    if (typeof value === 'string' && typeOf(field).total === 'number')
      return valueFromText(field, value);
    return typeOf(field).family === 'datetime' ? fitValue(field, value) : parseValue(field, value);
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    throw new Refusal(place, `This is no value for ${field.name}. ${error.message}`);
  }
}

function enumOptions(
  resolution: Resolution,
  declared: Declared<FieldDefinition>,
): Map<string, string> {
  const place = within(declared, 'enum');
  const reference = declared.definition.enum;
  if (reference === undefined)
    throw new Refusal(place, 'Name one of the module\'s enums, as in "enum: Status"');
  const [module = '', name = ''] = resolution.fullName(place, reference).split('.');
  const enums = new Map(Object.entries(resolution.modules.get(module)?.enums ?? {}));
  const options = enums.get(name);
  if (!options)
    throw new Refusal(place, `There is no enum ${quote(reference)}.${suggest(name, enums.keys())}`);
  return new Map(Object.entries(options));
}

function checkCombination(declared: Declared<FieldDefinition>, field: Field): void {
  const { definition } = declared;
  const stated: Record<string, boolean> = {
    'stored: false': !field.stored,
    'type: file': field.type === 'file',
  };
  const isSet = (key: string): boolean =>
    stated[key] ??
    Object.entries(definition).some(
      ([name, value]) => name === key && value !== false && value !== undefined,
    );
  for (const [option, others] of Object.entries(CONFLICTS)) {
    const other = isSet(option) ? others.find(isSet) : undefined;
    if (other)
      throw new Refusal(
        within(declared, other),
        `A field with ${option} cannot also have ${other}`,
      );
  }
  if ((field.scale ?? 0) > (field.precision ?? Infinity)) {
    throw new Refusal(
      within(declared, 'scale'),
      `The scale, ${field.scale ?? 0}, must not exceed the precision`,
    );
  }
  if (field.sequence) {
    const isPlainNumber =
      typeOf(field).family === 'integer' && !field.sequence.prefix && !field.sequence.date;
    if (!['string', 'text'].includes(field.type) && !isPlainNumber) {
      throw new Refusal(
        within(declared, 'sequence'),
        'A sequence fills a string, or an integer when it has no prefix or date',
      );
    }
  }
}
