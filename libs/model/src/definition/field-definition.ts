import { closedObject, quote, suggest } from '@orrery/documents';
import { z } from 'zod';
import { DECLARABLE_TYPES } from '../types/field-types.js';
import { atMost, expression, names, orEmpty, text } from './basics.js';
import { memberName, MODULE_LIMITS } from './names.js';

export const RELATION_TYPES = ['many2one', 'one2one', 'one2many', 'many2many'] as const;
const TYPES = [...DECLARABLE_TYPES, ...RELATION_TYPES] as const;

export const rule = closedObject({
  check: expression,
  message: text,
  when: expression.optional(),
  level: z.enum(['error', 'warning', 'info']).optional(),
  field: z.string().optional(),
});

const constant = closedObject({ value: z.union([z.string(), z.number(), z.boolean()]) });
const joinTerms = z
  .array(z.union([z.string(), constant], 'Give a field name or { value: … }'))
  .min(1);

const sequence = closedObject({
  prefix: text.optional(),
  date: z
    .string()
    .regex(/^(yyyy|yy|MM|dd|[-/._])+$/, 'Build it from yyyy, yy, MM, dd, "-", "/", "." and "_"')
    .optional(),
  digits: z.int().min(1).max(18).optional(),
  start: z.int().min(0).optional(),
  step: z.int().min(1).max(1_000_000).optional(),
  gapless: z.boolean().optional(),
});

export const field = closedObject({
  type: z.enum(TYPES, {
    error: ({ input }) =>
      typeof input === 'string'
        ? `Unknown type ${quote(input)}.${suggest(input, TYPES)} The types are ${TYPES.join(', ')}`
        : `Give one of the types ${TYPES.join(', ')}`,
  }),
  label: text.optional(),
  description: text.optional(),
  required: z.boolean().optional(),
  default: z.unknown().optional(),
  unique: z.boolean().optional(),
  index: z.boolean().optional(),
  readonly: z.boolean().optional(),
  immutable: z.boolean().optional(),
  stored: z.boolean().optional(),
  encrypted: z.boolean().optional(),
  compute: expression.optional(),
  sequence: sequence.optional(),
  rules: orEmpty(z.array(rule)).optional(),
  renamedFrom: memberName.optional(),

  maxLength: z.int().min(1).max(4_000_000).optional(),
  precision: z.int().min(1).max(1000).optional(),
  scale: z.int().min(0).max(1000).optional(),
  enum: z.string().optional(),
  multi: z.boolean().optional(),

  target: z.string().optional(),
  inverse: memberName.optional(),
  keys: joinTerms.optional(),
  references: joinTerms.optional(),
  through: z.string().optional(),
  throughKeys: names.optional(),
  throughReferences: names.optional(),
  domain: z.string().optional(),
  onDelete: z.enum(['restrict', 'cascade', 'setNull']).optional(),
  foreignKey: z.boolean().optional(),
});

export const fields = orEmpty(
  z.record(memberName, field).refine(...atMost(MODULE_LIMITS.fields, 'fields')),
).optional();

export type FieldDefinition = z.output<typeof field>;
export type RuleDefinition = z.output<typeof rule>;
export type SequenceDefinition = z.output<typeof sequence>;
export type JoinTerm = z.output<typeof joinTerms>[number];
export type RelationType = (typeof RELATION_TYPES)[number];
