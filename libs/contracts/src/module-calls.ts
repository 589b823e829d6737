import type { Call, Once } from './calls.js';
import type { Identity } from './identity.js';
import type { BatchOperation } from './record-requests.js';

// What `actions` asks of the other services. Records travel as JSON text, which keeps long numbers exact.

/** The records that exist, whole and in the order asked, with the relations in `expand`. */
export const readForModule: Call<
  {
    identity: Identity;
    model: string;
    ids: readonly string[];
    expand: readonly string[];
    /** Refuses unless the identity may read every one of them. */
    checked: boolean;
  },
  string
> = { service: 'data', name: 'read-for-module' };

export const findForModule: Call<
  {
    identity: Identity;
    model: string;
    query: { filter?: string; sort?: string; expand?: string; limit?: number };
  },
  string
> = { service: 'data', name: 'find-for-module', timeoutMs: 60_000 };

/** The records as the API would show them to the identity. Those that it may not read are left out. */
export const readVisible: Call<
  { identity: Identity; model: string; ids: readonly string[]; expand?: readonly string[] },
  string
> = {
  service: 'data',
  name: 'read-visible',
};

/** `data` is the new record as JSON text, which says what server the id must be for. */
export const reserveId: Call<{ identity: Identity; model: string; data: string } | null, string> = {
  service: 'data',
  name: 'reserve-id',
};

/** What was read of a record: its fields' values, and for a relation the ids of the related records. */
export interface Expectation {
  readonly model: string;
  readonly id: string;
  readonly values: Readonly<Record<string, unknown>>;
}

export interface ModuleEvent {
  readonly channel?: string;
  readonly topic: string;
  readonly tag: string;
  readonly key?: string | undefined;
  readonly data: unknown;
}

export interface ModuleWork {
  readonly expect: readonly Expectation[];
  /** A create may name a reserved id. */
  readonly operations: readonly (BatchOperation & { readonly reservedId?: string | undefined })[];
  readonly events: readonly ModuleEvent[];
  /** Members for the answer, which is kept with the key. */
  readonly notes: Readonly<Record<string, unknown>>;
}

/**
 * Commits changes and events together with the module's authority, and gives `{items, ...notes}`. When an
 * expectation no longer holds, nothing is changed and the problem is `version_conflict` with `stale`.
 */
export const commitForModule: Call<
  {
    identity: Identity;
    traceparent?: string | undefined;
    /** How many triggers in a row have led to this. */
    depth: number;
    once?: Once | undefined;
    /** A `ModuleWork`. */
    work: string;
    /** With this, the items and any error show what the identity may read. Without it, there are no items. */
    show?: { model: string; ids: readonly string[] } | undefined;
  },
  string
> = { service: 'data', name: 'commit-for-module', timeoutMs: 120_000 };

/** The answer that was kept with this key, if it has been used. */
export const recallAnswer: Call<
  {
    identity: Identity;
    once: Once;
    /** Passes over a data source that is away. */
    lenient?: boolean;
  },
  string | null
> = {
  service: 'data',
  name: 'recall-answer',
};

/** Since when each of a module's workflows has been applied without a break, and had a trigger. */
export const listWorkflowAges: Call<
  { module: string },
  readonly { name: string; since: string; triggeredSince: string }[]
> = {
  service: 'metadata',
  name: 'list-workflow-ages',
};

/** A user or an API key, also one that is disabled. */
export const findIdentity: Call<{ tenant: string; id: string }, Identity | null> = {
  service: 'auth',
  name: 'find-identity',
};

/** The ids of enabled users: those named by id or login, in that order, and those who hold any of the roles. */
export const findUsers: Call<
  { tenant: string; users: readonly string[]; roles: readonly string[] },
  { named: readonly string[]; holders: readonly string[] }
> = { service: 'auth', name: 'find-users' };

export const listEnabledTenants: Call<null, readonly string[]> = {
  service: 'auth',
  name: 'list-enabled-tenants',
};

/** For the permission tree. `action` is such as `expenses.Bill/open`. */
export const listViewTargets: Call<
  { tenant: string },
  readonly { action: string; code: string; label: string }[]
> = {
  service: 'actions',
  name: 'list-view-targets',
};
