import type { Mistake } from '@orrery/documents';
import type { Call, Dialogue } from './calls.js';
import type { Identity } from './identity.js';
import type { FileReference } from './transfer-requests.js';

// What `import-export` and `data` ask of each other.

export interface ImportSession {
  readonly identity: Identity;
  readonly traceparent?: string | undefined;
  /** What `data` remembers the outcomes by, so that a second run repeats them and writes nothing again. */
  readonly key: string;
  /** One transaction for the whole import, rather than one for each batch. */
  readonly atomic: boolean;
  /** Only repeats what an earlier run committed, and then hangs up. */
  readonly onlyRepeat: boolean;
}

export interface ImportBatch {
  readonly model: string;
  readonly upsertBy: readonly string[];
  /** Says which rows of the file these are. A second run must cut the file in the same places. */
  readonly place: string;
  /** The batch ends at the row that is refused as this many-th. */
  readonly mostRefused: number;
}

export interface BatchOutcome {
  readonly created: number;
  readonly updated: number;
  readonly unchanged: number;
  /** Each has the `index` of its row in the batch. A row with an `error` was not written. */
  readonly findings: readonly (Mistake & {
    readonly index: number;
    readonly level: 'error' | 'warning' | 'info';
  })[];
}

/** What ends an atomic import well. `data` says it back once it has committed. */
export const COMMIT = 'commit';

/** Say an `ImportBatch`, then its records as a JSON array, and hear a `BatchOutcome`; and so on. */
export const importRecords: Dialogue<ImportSession> = { service: 'data', name: 'import-records' };

export interface ExportQuery {
  readonly model: string;
  /** Field paths, with dots only. */
  readonly paths: readonly string[];
  /** Refuses a path that the caller may not read, rather than leave it out. */
  readonly strict: boolean;
  /** The template's own filter, which may name what the caller cannot see. */
  readonly within?: string | undefined;
  readonly filter?: string | undefined;
  readonly sort?: string | undefined;
}

/**
 * Hear each query's number of records, counted up to one past `mostRows`. Then say `{query, cursor}`, two
 * numbers, and hear that cursor's next records, or `[]` at its end. All of it comes from one snapshot.
 */
export const exportRecords: Dialogue<{
  identity: Identity;
  queries: readonly ExportQuery[];
  mostRows: number;
}> = { service: 'data', name: 'export-records' };

/** The uploads of a tenant with these ids. From now on they are kept. */
export const keepFiles: Call<
  { tenant: string; ids: readonly string[] },
  readonly { file: FileReference; owner: string }[]
> = { service: 'import-export', name: 'keep-files' };

/** Whether some record shows this file to the identity. */
export const showsFile: Call<{ identity: Identity; id: string }, boolean> = {
  service: 'data',
  name: 'shows-file',
};
