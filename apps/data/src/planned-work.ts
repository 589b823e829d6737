import type { Work } from './work.js';

/** A read whose request has been read, and that has yet to touch the database. */
export interface PlannedRead<Result> {
  /** Any data source can read any model, and the one that holds it does so fastest. */
  readonly server: string;
  /** A replica may serve it, if that has the caller's own writes. */
  readonly mayLag?: boolean;
  /** It is so short that it may share a round trip with its like. */
  readonly isBrief?: boolean;
  run(work: Work): Promise<Result>;
}

export interface PlannedWrite {
  /** The one data source that it commits on. */
  readonly server: string;
  /** One statement is atomic by itself, and saves the two round trips of a transaction. */
  readonly isOneStatement: boolean;
  /** That one statement is so short, and so seldom waits, that it may share a commit with its like. */
  readonly isBrief?: boolean;
  /** Gives the answer's JSON. It runs again after a deadlock. */
  run(work: Work): Promise<string>;
}
