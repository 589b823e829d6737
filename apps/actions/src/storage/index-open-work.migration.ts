import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Lets each scrape count what is under way without reading what has ended. */
export class IndexOpenWork implements MigrationInterface {
  readonly name = 'IndexOpenWork1797754800000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE INDEX instances_open ON actions.instances (workflow, state) WHERE state IN ('running', 'failed');
      CREATE INDEX tasks_open ON actions.tasks (due_at) WHERE state = 'open';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP INDEX actions.instances_open, actions.tasks_open');
  }
}
