import type { Identity, ImportParameters, ImportStrategy, Job, JobState } from '@orrery/contracts';
import type { TemplateDefinition } from '@orrery/model/templates';
import type { Format } from '../files/send-file.js';

// A request is stored with its job, so a later release must still be able to run it.

interface Request {
  readonly model: string;
  /** As it was when the job was asked for. */
  readonly template: { readonly name: string; readonly definition: TemplateDefinition };
  readonly fileName: string;
  readonly traceparent?: string | undefined;
}

export interface ImportRequest extends Request {
  readonly kind: 'import';
  /** The stored upload. */
  readonly file: string;
  readonly strategy: ImportStrategy;
  readonly parameters: ImportParameters;
  /** Unless another key is given, a row with the id of a record changes that record. */
  readonly byId: boolean;
}

export interface ExportRequest extends Request {
  readonly kind: 'export';
  readonly format: Format;
  /** The caller named the fields, and so is told of one that is hidden. */
  readonly strict: boolean;
  readonly filter?: string | undefined;
  readonly sort?: string | undefined;
  readonly timeZone?: string | undefined;
  readonly language?: string | undefined;
}

export type JobRequest = ImportRequest | ExportRequest;
export type Report = Pick<Job, 'progress' | 'rows' | 'messages'>;

export interface StoredJob {
  readonly id: string;
  readonly tenant: string;
  readonly owner: string;
  readonly request: JobRequest;
  readonly state: JobState;
  readonly report: Report;
  /** An export's file, or an import's error file. */
  readonly result: string | null;
  readonly cancelling: boolean;
  readonly turn: number;
  readonly deaths: number;
  readonly createdAt: Date;
  readonly finishedAt: Date | null;
}

/** What a running job has at hand. */
export interface JobRun {
  readonly job: StoredJob;
  readonly identity: Identity;
  /** The job keeps it up to date, and its worker stores it from time to time. */
  readonly report: Report;
  readonly folder: string;
  /** Aborts when the job is cancelled, or this worker must give it up. */
  readonly signal: AbortSignal;
}

export interface Ending {
  readonly state: 'success' | 'failure' | 'cancelled';
  readonly result?: string | undefined;
}

export const newReport = (): Report => ({
  progress: 0,
  rows: { total: 0, imported: 0, failed: 0, created: 0, updated: 0, skipped: 0, exported: 0 },
  messages: [],
});

export function describeJob(job: StoredJob): Job {
  const { id, request, state, report, result, createdAt, finishedAt } = job;
  const { kind, model, template, fileName } = request;
  const file = result === null ? null : `/api/jobs/${id}/file`;
  return {
    id,
    kind,
    model,
    template: template.name,
    fileName,
    ...(request.kind === 'import' && {
      strategy: request.strategy,
      dryRun: request.parameters.dryRun ?? false,
    }),
    state,
    ...report,
    errorFile: kind === 'import' ? file : null,
    file: kind === 'export' ? file : null,
    createdAt: createdAt.toISOString(),
    finishedAt: finishedAt?.toISOString() ?? null,
  };
}
