import { closedObject } from '@orrery/documents';
import { z } from 'zod';
import { flagParameter, numberParameter, textParameter } from './parameter-types.js';

export const IMPORT_STRATEGIES = ['allEach', 'all', 'each', 'standard'] as const;
export type ImportStrategy = (typeof IMPORT_STRATEGIES)[number];

export const JOB_STATES = ['pending', 'processing', 'success', 'failure', 'cancelled'] as const;
export type JobState = (typeof JOB_STATES)[number];

const plainText = textParameter.max(255).regex(/^\P{Cc}*$/u, 'Must not hold control characters');
const format = z.enum(['csv', 'xlsx'], 'Must be csv or xlsx');

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

const timeZone = plainText.refine(isTimeZone, 'Must be a time zone such as Europe/Berlin');

export const importParameters = closedObject({
  template: plainText.optional(),
  strategy: z.enum(IMPORT_STRATEGIES).optional(),
  dryRun: flagParameter.optional(),
  upsertBy: plainText.optional(),
  sheet: plainText.optional(),
  encoding: plainText.optional(),
  dateFormat: plainText.optional(),
  decimalSeparator: z.enum(['.', ','], 'Must be a full stop or a comma').optional(),
  timeZone: timeZone.optional(),
  maxErrors: numberParameter(1, 100_000).optional(),
  fileName: plainText.optional(),
  wait: flagParameter.optional(),
});
export type ImportParameters = z.output<typeof importParameters>;

export const exportParameters = closedObject({
  format: format.optional(),
  template: plainText.optional(),
  fields: textParameter.optional(),
  filter: textParameter.optional(),
  sort: textParameter.optional(),
  timeZone: timeZone.optional(),
  language: plainText.optional(),
});
export type ExportParameters = z.output<typeof exportParameters>;

export const exportJobParameters = closedObject({
  ...exportParameters.shape,
  wait: flagParameter.optional(),
});
export type ExportJobParameters = z.output<typeof exportJobParameters>;

export const jobListParameters = closedObject({
  kind: z.enum(['import', 'export']).optional(),
  state: z.enum(JOB_STATES).optional(),
  limit: numberParameter(1, 1000).optional(),
  cursor: numberParameter(1, Number.MAX_SAFE_INTEGER).optional(),
});
export type JobListParameters = z.output<typeof jobListParameters>;

export const templateListParameters = closedObject({
  use: z.enum(['import', 'export']).optional(),
  view: plainText.optional(),
});
export type TemplateListParameters = z.output<typeof templateListParameters>;

export const blankParameters = closedObject({
  format: format.optional(),
  language: plainText.optional(),
});
export type BlankParameters = z.output<typeof blankParameters>;

export const jobMessage = z.object({
  level: z.enum(['error', 'warning', 'info']),
  sheet: z.string().optional(),
  row: z.int().optional(),
  field: z.string().optional(),
  message: z.string(),
});
export type JobMessage = z.output<typeof jobMessage>;

const jobRows = z.object({
  /** Read so far. For an export, all that it will write. */
  total: z.int(),
  /** Created, updated or found unchanged. In a dry run, those that would have been. */
  imported: z.int(),
  failed: z.int(),
  created: z.int(),
  updated: z.int(),
  skipped: z.int(),
  exported: z.int(),
});

export const jobSchema = z.object({
  id: z.string(),
  kind: z.enum(['import', 'export']),
  model: z.string(),
  template: z.string(),
  fileName: z.string(),
  strategy: z.enum(IMPORT_STRATEGIES).optional(),
  dryRun: z.boolean().optional(),
  state: z.enum(JOB_STATES),
  /** From 0 to 1. */
  progress: z.number(),
  rows: jobRows,
  messages: z.array(jobMessage),
  /** Where to get an import's failed rows. */
  errorFile: z.string().nullable(),
  /** Where to get an export's result. */
  file: z.string().nullable(),
  createdAt: z.string(),
  finishedAt: z.string().nullable(),
});
export type Job = z.output<typeof jobSchema>;

/** The `data` of a job's `finished` event, whose `actor` is the job's owner. */
export const jobFinished = jobSchema.pick({
  id: true,
  kind: true,
  model: true,
  state: true,
  dryRun: true,
  rows: true,
});
export type JobFinished = z.output<typeof jobFinished>;

/** The value of a `file` field. */
export const fileReference = z.object({
  id: z.string(),
  name: z.string(),
  size: z.int(),
  contentType: z.string(),
});
export type FileReference = z.output<typeof fileReference>;
