import type { MigrationInterface, QueryRunner } from 'typeorm';

export class AddFileUses implements MigrationInterface {
  readonly name = 'AddFileUses1797753600000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- The records that a file has ever been put in. An id is unique across models, so no rename concerns it.
      CREATE TABLE data.file_uses (
        file_id uuid,
        record_id bigint,
        tenant text NOT NULL,
        PRIMARY KEY (file_id, record_id)
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE data.file_uses');
  }
}
