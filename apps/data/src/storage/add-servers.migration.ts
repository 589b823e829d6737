import type { MigrationInterface, QueryRunner } from 'typeorm';

export class AddServers implements MigrationInterface {
  readonly name = 'AddServers1797757200000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Which data source of which deployment this database is, so that a wrong URL changes nothing in it.
      CREATE TABLE data.server (only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row), name text NOT NULL, deployment uuid NOT NULL);

      -- The last six bits say which of a model's data sources holds the record.
      CREATE FUNCTION data.id_on(id bigint, shard integer) RETURNS bigint LANGUAGE sql IMMUTABLE
        RETURN (id & ~4194303::bigint) | ((id & 65535) << 6) | shard;

      CREATE FUNCTION data.has_partition(parent regclass, shard integer) RETURNS boolean LANGUAGE sql VOLATILE
        RETURN EXISTS (
          SELECT FROM pg_inherits JOIN pg_class ON oid = inhrelid
          WHERE inhparent = parent AND relname LIKE '%\\_' || shard);

      -- Attaching holds up no reader or writer of the table, as CREATE TABLE ... PARTITION OF would.
      -- Gives whether the partition is sure to stay, which one that this transaction made is not.
      CREATE FUNCTION data.add_partition(parent regclass, shard integer) RETURNS boolean LANGUAGE plpgsql AS $$
      DECLARE
        child text := (SELECT format('data.%I', left(relname, 40) || '$' || oid || '_' || shard) FROM pg_class WHERE oid = parent);
      BEGIN
        IF NOT data.has_partition(parent, shard) THEN
          EXECUTE format('LOCK TABLE ONLY %s IN SHARE UPDATE EXCLUSIVE MODE', parent);
          IF NOT data.has_partition(parent, shard) THEN
            -- The present is always let in, or one tenant's stray dates would stop every tenant's next month.
            IF (SELECT count(*) FROM pg_inherits WHERE inhparent = parent) >= 600
              AND shard::text NOT IN (to_char(now(), 'YYYYMM'), to_char(now() + interval '1 month', 'YYYYMM')) THEN
              PERFORM data.refuse('too_many_shards', '', NULL);
            END IF;
            EXECUTE format('CREATE TABLE %s (LIKE %s INCLUDING DEFAULTS)', child, parent);
            EXECUTE format('ALTER TABLE %s ATTACH PARTITION %s FOR VALUES IN (%s)', parent, child, shard);
            PERFORM set_config('orrery.added_partition', 'yes', true);
          END IF;
        END IF;
        RETURN current_setting('orrery.added_partition', true) IS DISTINCT FROM 'yes';
      END $$;

      -- On the main server: the changes of copied models that each other server has yet to get.
      CREATE TABLE data.copy_log (
        target text,
        position bigint GENERATED ALWAYS AS IDENTITY,
        source regclass NOT NULL,
        deleted boolean NOT NULL,
        record jsonb NOT NULL,
        PRIMARY KEY (target, position)
      );
      CREATE FUNCTION data.log_copy() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        INSERT INTO data.copy_log (target, source, deleted, record)
        SELECT unnest(TG_ARGV), TG_RELID, TG_OP = 'DELETE', CASE TG_OP WHEN 'DELETE' THEN to_jsonb(OLD) ELSE to_jsonb(NEW) END;
        RETURN NULL;
      END $$;
      -- On the others: the positions that were applied last, in case the log has not heard so.
      CREATE TABLE data.copied (positions bigint[] NOT NULL);
      INSERT INTO data.copied VALUES ('{}');

      -- How far a replica must have come to show each caller their own writes. A crash or a promotion
      -- empties it, and the row of the caller '' then stands for everything before.
      CREATE UNLOGGED TABLE data.write_marks (caller text PRIMARY KEY, position pg_lsn NOT NULL);
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Sharded tables depend on this. Restore a backup instead'));
  }
}
