import { closedObject } from '@orrery/documents';
import { z } from 'zod';
import { dataSourceName, placementKeys } from '../placement/definition.js';
import { templateKeys } from '../templates/definition.js';
import { viewKeys } from '../views/definition.js';
import { action } from './action-definition.js';
import { atMost, names, orEmpty, text } from './basics.js';
import { fields, rule } from './field-definition.js';
import { enumKey, memberName, MODULE_LIMITS, moduleName } from './names.js';
import { workflow } from './workflow-definition.js';

const index = closedObject({ fields: names.max(16), unique: z.boolean().optional() });

const model = closedObject({
  label: text.optional(),
  description: text.optional(),
  labelField: z.string().optional(),
  renamedFrom: memberName.optional(),
  abstract: z.boolean().optional(),
  extends: z.union([z.string(), names], 'Give a model name or a list of them').optional(),
  proxy: z.string().optional(),
  filter: z.string().optional(),
  omit: names.optional(),
  softDelete: z.boolean().optional(),
  sort: z.string().optional(),
  ...placementKeys,
  fields,
  indexes: orEmpty(z.array(index)).optional(),
  rules: orEmpty(z.array(rule)).optional(),
  checks: orEmpty(z.array(z.string())).optional(),
  actions: orEmpty(z.record(memberName, action)).optional(),
});

const enumeration = z
  .record(enumKey, text)
  .refine((options) => Object.keys(options).length > 0, 'An enum needs at least one key');

export const moduleSchema = closedObject({
  $schema: z.string().optional(),
  name: moduleName,
  label: text.optional(),
  description: text.optional(),
  version: text.optional(),
  dependencies: orEmpty(z.array(moduleName)).optional(),
  dataSource: dataSourceName.optional(),
  enums: orEmpty(z.record(memberName, enumeration)).optional(),
  models: z.record(memberName, model).refine(...atMost(MODULE_LIMITS.models, 'models')),
  workflows: orEmpty(z.record(memberName, workflow)).optional(),
  ...viewKeys,
  ...templateKeys,
});

export type ModuleDefinition = z.output<typeof moduleSchema>;
export type ModelDefinition = z.output<typeof model>;
