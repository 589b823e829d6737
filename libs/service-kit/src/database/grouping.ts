import type { Sql } from './connection.js';
import { isRolledBack } from './database-errors.js';

/** More would save little, and leave the database's other cores idle. */
const LARGEST_GROUP = 16;

interface Member {
  readonly values: readonly unknown[];
  resolve(rows: object[]): void;
  reject(error: unknown): void;
}

interface GroupRunner extends Sql {
  queryEach(text: string, values: readonly (readonly unknown[])[]): Promise<object[][]>;
}

/**
 * Sends the statements of one text that come in one turn of the event loop together, so that they share
 * a round trip and a commit. Each caller gets what it would have got alone. It suits only statements that
 * are short and have small answers.
 */
export class Grouping implements Sql {
  private readonly waiting = new Map<string, Member[]>();

  constructor(private readonly database: GroupRunner) {}

  query<Row extends object>(text: string, values: readonly unknown[] = []): Promise<Row[]> {
    return new Promise((resolve, reject) => {
      if (this.waiting.size === 0) setImmediate(() => this.flush());
      // As with any statement, only the caller knows the shape of its rows.
      const member: Member = { values, resolve: (rows) => resolve(rows as Row[]), reject };
      const members = this.waiting.get(text);
      if (members) members.push(member);
      else this.waiting.set(text, [member]);
    });
  }

  private flush(): void {
    for (const [text, members] of this.waiting) {
      while (members.length > 0) void this.send(text, members.splice(0, LARGEST_GROUP));
    }
    this.waiting.clear();
  }

  private async send(text: string, members: readonly Member[]): Promise<void> {
    if (members.length > 1) {
      try {
        const results = await this.database.queryEach(
          text,
          members.map(({ values }) => values),
        );
        members.forEach((member, index) => member.resolve(results[index] ?? []));
        return;
      } catch (error) {
        // What may have committed must not run again.
        if (!isRolledBack(error)) {
          for (const member of members) member.reject(error);
          return;
        }
      }
    }
    for (const member of members) {
      this.database.query(text, member.values).then(
        (rows) => member.resolve(rows),
        (error: unknown) => member.reject(error),
      );
    }
  }
}
