import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateImportExport implements MigrationInterface {
  readonly name = 'CreateImportExport1797753600000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- A row is written before its bytes and removed after them, so no bytes are ever forgotten.
      CREATE TABLE import_export.files (
        id uuid PRIMARY KEY,
        tenant text NOT NULL,
        owner text NOT NULL,
        purpose text NOT NULL,
        name text NOT NULL,
        size bigint NOT NULL,
        content_type text NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        expires_at timestamptz
      );
      CREATE INDEX files_expiry ON import_export.files (expires_at) WHERE expires_at IS NOT NULL;

      CREATE TABLE import_export.jobs (
        id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        tenant text NOT NULL,
        owner text NOT NULL,
        kind text NOT NULL,
        request text NOT NULL,
        state text NOT NULL DEFAULT 'pending',
        report json NOT NULL,
        result uuid,
        cancelling boolean NOT NULL DEFAULT false,
        -- Counts the workers that have taken the job. Only the latest may report on it.
        turn integer NOT NULL DEFAULT 0,
        -- Those of them that went away without a word.
        deaths integer NOT NULL DEFAULT 0,
        leased_until timestamptz,
        announced_at timestamptz NOT NULL DEFAULT now(),
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        finished_at timestamptz(3)
      );
      CREATE INDEX jobs_owner ON import_export.jobs (tenant, owner, id);
      CREATE INDEX jobs_finished ON import_export.jobs (finished_at);

      CREATE TABLE import_export.templates (
        tenant text,
        model text,
        name text,
        definition text NOT NULL,
        PRIMARY KEY (tenant, model, name)
      );

      CREATE TABLE import_export.idempotency (
        tenant text,
        owner text,
        key text,
        fingerprint text NOT NULL,
        answer text NOT NULL,
        expires_at timestamptz NOT NULL DEFAULT now() + interval '24 hours',
        PRIMARY KEY (tenant, owner, key)
      );
    `);
  }

  down(): Promise<void> {
    return Promise.reject(
      new Error('Undoing this would lose every file. Restore a backup instead'),
    );
  }
}
