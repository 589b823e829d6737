import { primaryAmong, type Database } from '@orrery/service-kit';
import { refreshLinks } from './remote-tables.js';

/**
 * Keeps the servers' links to each other on the primaries. Given several hosts, libpq would take the first
 * that can be written to, which after a failover may be the old primary with its old records.
 */
export class Links {
  private readonly primaries = new Map<string, string>();
  private readonly written = new WeakMap<Database, string>();

  constructor(private readonly sources: ReadonlyMap<string, readonly string[]>) {}

  /** All of a data source's URLs, only until its primary has been found. */
  readonly urlsOf = (name: string): readonly string[] => {
    const primary = this.primaries.get(name);
    return primary === undefined ? (this.sources.get(name) ?? []) : [primary];
  };

  async refresh(database: Database): Promise<void> {
    await Promise.allSettled(
      [...this.sources].map(async ([name, urls]) =>
        this.primaries.set(name, await primaryAmong(urls)),
      ),
    );
    const names = [...this.sources.keys()];
    const wanted = names.map(this.urlsOf).join();
    if (this.written.get(database) === wanted) return;
    await refreshLinks(database, this.urlsOf, names);
    this.written.set(database, wanted);
  }
}
