SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA actions;
CREATE SCHEMA auth;
CREATE SCHEMA data;
CREATE SCHEMA import_export;
CREATE SCHEMA metadata;
CREATE SCHEMA notify;
CREATE FUNCTION data.add_partition(parent regclass, shard integer) RETURNS boolean
    LANGUAGE plpgsql
    AS $_$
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
      END $_$;
CREATE FUNCTION data.bounded_list(records json[], most integer, subject text) RETURNS json
    LANGUAGE plpgsql STABLE
    AS $$
      BEGIN
        IF cardinality(records) > most OR pg_column_size(records) > 67108864 THEN
          PERFORM data.refuse('too_many', subject, NULL);
        END IF;
        RETURN array_to_json(records);
      END $$;
CREATE FUNCTION data.has_partition(parent regclass, shard integer) RETURNS boolean
    LANGUAGE sql
    RETURN (EXISTS (SELECT FROM (pg_inherits JOIN pg_class ON ((pg_class.oid = pg_inherits.inhrelid))) WHERE ((pg_inherits.inhparent = (has_partition.parent)::oid) AND (pg_class.relname ~~ ('%\_'::text || has_partition.shard)))));
CREATE FUNCTION data.id_on(id bigint, shard integer) RETURNS bigint
    LANGUAGE sql IMMUTABLE
    RETURN (((id & (~ (4194303)::bigint)) | ((id & (65535)::bigint) << 6)) | (shard)::bigint);
CREATE FUNCTION data.log_copy() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
      BEGIN
        INSERT INTO data.copy_log (target, source, deleted, record)
        SELECT unnest(TG_ARGV), TG_RELID, TG_OP = 'DELETE', CASE TG_OP WHEN 'DELETE' THEN to_jsonb(OLD) ELSE to_jsonb(NEW) END;
        RETURN NULL;
      END $$;
CREATE SEQUENCE data.id_counter
    START WITH 0
    INCREMENT BY 1
    MINVALUE 0
    MAXVALUE 4194303
    CACHE 1
    CYCLE;
CREATE FUNCTION data.next_id() RETURNS bigint
    LANGUAGE sql
    RETURN (((((EXTRACT(epoch FROM clock_timestamp()) * (1000)::numeric))::bigint - '1767225600000'::bigint) << 22) | nextval('data.id_counter'::regclass));
CREATE FUNCTION data.refuse(reason text, subject text, place integer) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
      BEGIN
        RAISE EXCEPTION USING ERRCODE = 'OR001',
          MESSAGE = json_build_object('reason', reason, 'subject', subject, 'index', place);
      END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE actions.instances (
    id bigint NOT NULL,
    tenant text NOT NULL,
    workflow text NOT NULL,
    version text NOT NULL,
    cause text NOT NULL,
    record_id text,
    started_by text NOT NULL,
    state text NOT NULL,
    progress text NOT NULL,
    started_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    ended_at timestamp(3) with time zone
);
ALTER TABLE actions.instances ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME actions.instances_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE actions.migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);
CREATE SEQUENCE actions.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE actions.migrations_id_seq OWNED BY actions.migrations.id;
CREATE TABLE actions.notifications (
    id bigint NOT NULL,
    tenant text NOT NULL,
    user_id text NOT NULL,
    notice json NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    read_at timestamp(3) with time zone
);
ALTER TABLE actions.notifications ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME actions.notifications_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE actions.notify_layouts (
    name text NOT NULL,
    version integer NOT NULL
);
CREATE TABLE actions.outbox (
    seq bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    deliver_at bigint,
    channel text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL,
    topic text NOT NULL,
    tag text NOT NULL,
    key text,
    headers text,
    body text NOT NULL,
    CONSTRAINT outbox_event_size CHECK ((octet_length(body) <= 4000000)),
    CONSTRAINT outbox_key_size CHECK (((octet_length(key) >= 1) AND (octet_length(key) <= 1024)))
)
WITH (vacuum_truncate='false');
ALTER TABLE actions.outbox ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME actions.outbox_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE actions.scans (
    workflow text NOT NULL,
    signature text NOT NULL
);
CREATE TABLE actions.signals (
    "position" bigint NOT NULL,
    address text NOT NULL,
    event_id text NOT NULL,
    "time" timestamp with time zone NOT NULL,
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    event text NOT NULL
);
ALTER TABLE actions.signals ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME actions.signals_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE actions.tasks (
    id bigint NOT NULL,
    instance_id bigint NOT NULL,
    token integer NOT NULL,
    tenant text NOT NULL,
    node text NOT NULL,
    kind text NOT NULL,
    title text NOT NULL,
    priority smallint NOT NULL,
    users text[] NOT NULL,
    roles text[] NOT NULL,
    due_at timestamp(3) with time zone,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    state text DEFAULT 'open'::text NOT NULL,
    closed_by text,
    closed_at timestamp(3) with time zone,
    request text
);
ALTER TABLE actions.tasks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME actions.tasks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE actions.timeline (
    instance_id bigint NOT NULL,
    "position" bigint NOT NULL,
    "time" timestamp(3) with time zone DEFAULT now() NOT NULL,
    entry json NOT NULL
);
ALTER TABLE actions.timeline ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME actions.timeline_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE actions.timers (
    name text NOT NULL,
    due_at timestamp with time zone NOT NULL,
    work text NOT NULL
);
CREATE TABLE actions.topics (
    topic text NOT NULL,
    since timestamp with time zone NOT NULL,
    paths text[] NOT NULL
);
CREATE TABLE actions.versions (
    version text NOT NULL,
    definition text NOT NULL
);
CREATE TABLE actions.view_targets (
    tenant text NOT NULL,
    action text NOT NULL,
    code text NOT NULL,
    "position" integer NOT NULL,
    target text NOT NULL
);
CREATE TABLE actions.waits (
    instance_id bigint NOT NULL,
    token integer NOT NULL,
    address text NOT NULL
);
CREATE SEQUENCE auth.ids
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE auth.api_keys (
    id bigint DEFAULT nextval('auth.ids'::regclass) NOT NULL,
    tenant text NOT NULL,
    name text NOT NULL,
    digest text NOT NULL,
    roles text[] NOT NULL,
    expires_at timestamp with time zone,
    created_by text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE auth.audit (
    id bigint NOT NULL,
    tenant text NOT NULL,
    "time" timestamp with time zone DEFAULT now() NOT NULL,
    event text NOT NULL,
    actor text,
    target text,
    address text,
    details json NOT NULL
);
ALTER TABLE auth.audit ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME auth.audit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE auth.declared_groups (
    name text NOT NULL
);
CREATE TABLE auth.departments (
    id bigint DEFAULT nextval('auth.ids'::regclass) NOT NULL,
    tenant text NOT NULL,
    name text NOT NULL,
    parent_id bigint,
    manager_id bigint
);
CREATE TABLE auth.first_answers (
    key text NOT NULL,
    sealed text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE auth.followed_modules (
    module text NOT NULL,
    revision integer NOT NULL
);
CREATE TABLE auth.migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);
CREATE SEQUENCE auth.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE auth.migrations_id_seq OWNED BY auth.migrations.id;
CREATE TABLE auth.notify_layouts (
    name text NOT NULL,
    version integer NOT NULL
);
CREATE TABLE auth.outbox (
    seq bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    deliver_at bigint,
    channel text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL,
    topic text NOT NULL,
    tag text NOT NULL,
    key text,
    headers text,
    body text NOT NULL,
    CONSTRAINT outbox_event_size CHECK ((octet_length(body) <= 4000000)),
    CONSTRAINT outbox_key_size CHECK (((octet_length(key) >= 1) AND (octet_length(key) <= 1024)))
)
WITH (vacuum_truncate='false');
ALTER TABLE auth.outbox ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME auth.outbox_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE auth.roles (
    tenant text NOT NULL,
    code text NOT NULL,
    definition json NOT NULL,
    modules_stamp text NOT NULL
);
CREATE TABLE auth.sessions (
    id text NOT NULL,
    user_id bigint NOT NULL,
    session jsonb NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE auth.sign_in_failures (
    key text NOT NULL,
    failures integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE auth.tenants (
    code text NOT NULL,
    name text NOT NULL,
    disabled boolean DEFAULT false NOT NULL,
    roles_revision uuid DEFAULT gen_random_uuid() NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE auth.users (
    id bigint DEFAULT nextval('auth.ids'::regclass) NOT NULL,
    tenant text NOT NULL,
    login text NOT NULL,
    login_key text NOT NULL,
    name text NOT NULL,
    email text,
    password_hash text,
    external_id text,
    roles text[] NOT NULL,
    department_id bigint,
    disabled boolean DEFAULT false NOT NULL,
    session_epoch uuid DEFAULT gen_random_uuid() NOT NULL,
    spared_session text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE data.catalog (
    stamp bigint NOT NULL
);
CREATE TABLE data.copied (
    positions bigint[] NOT NULL
);
CREATE TABLE data.copy_log (
    target text NOT NULL,
    "position" bigint NOT NULL,
    source regclass NOT NULL,
    deleted boolean NOT NULL,
    record jsonb NOT NULL
);
ALTER TABLE data.copy_log ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME data.copy_log_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE data.file_uses (
    file_id uuid NOT NULL,
    record_id bigint NOT NULL,
    tenant text NOT NULL
);
CREATE TABLE data.history (
    record_id bigint NOT NULL,
    version integer NOT NULL,
    "time" timestamp(3) with time zone NOT NULL,
    tenant text NOT NULL,
    model text NOT NULL,
    operation text NOT NULL,
    actor text NOT NULL,
    before json,
    after json
);
CREATE TABLE data.idempotency (
    _tenant text NOT NULL,
    id text NOT NULL,
    fingerprint text NOT NULL,
    answer text,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE data.migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);
CREATE SEQUENCE data.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE data.migrations_id_seq OWNED BY data.migrations.id;
CREATE TABLE data.modules (
    name text NOT NULL,
    revision integer NOT NULL,
    definition text NOT NULL,
    plan json NOT NULL
);
CREATE TABLE data.notify_layouts (
    name text NOT NULL,
    version integer NOT NULL
);
CREATE TABLE data.outbox (
    seq bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    deliver_at bigint,
    channel text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL,
    topic text NOT NULL,
    tag text NOT NULL,
    key text,
    headers text,
    body text NOT NULL,
    CONSTRAINT outbox_event_size CHECK ((octet_length(body) <= 4000000)),
    CONSTRAINT outbox_key_size CHECK (((octet_length(key) >= 1) AND (octet_length(key) <= 1024)))
)
WITH (vacuum_truncate='false');
ALTER TABLE data.outbox ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME data.outbox_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE data.papers__paper (
    _tenant text NOT NULL,
    id bigint NOT NULL,
    version integer NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
    updated_at timestamp(3) with time zone NOT NULL,
    created_by text NOT NULL,
    updated_by text NOT NULL,
    title character varying(255) NOT NULL,
    scan jsonb
);
CREATE TABLE data.pending_steps (
    "position" bigint NOT NULL,
    step json NOT NULL
);
ALTER TABLE data.pending_steps ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME data.pending_steps_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE data.sequences (
    tenant text NOT NULL,
    model text NOT NULL,
    field text NOT NULL,
    period text NOT NULL,
    last bigint NOT NULL
);
CREATE TABLE data.server (
    only_row boolean DEFAULT true NOT NULL,
    name text NOT NULL,
    deployment uuid NOT NULL,
    CONSTRAINT server_only_row_check CHECK (only_row)
);
CREATE TABLE data.shop__customer (
    _tenant text NOT NULL,
    id bigint NOT NULL,
    version integer NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
    updated_at timestamp(3) with time zone NOT NULL,
    created_by text NOT NULL,
    updated_by text NOT NULL,
    name character varying(255) NOT NULL,
    email character varying(255),
    phone character varying(255),
    iban text,
    about text,
    since integer,
    points bigint,
    rating double precision,
    active boolean,
    follows text[],
    born date,
    call_at time without time zone,
    seen_at timestamp(3) with time zone,
    extra jsonb,
    avatar bytea
);
CREATE TABLE data.shop__order (
    _tenant text NOT NULL,
    id bigint NOT NULL,
    version integer NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
    updated_at timestamp(3) with time zone NOT NULL,
    created_by text NOT NULL,
    updated_by text NOT NULL,
    number character varying(255),
    note text,
    quantity integer,
    price numeric(24,4) NOT NULL,
    total numeric(38,2),
    status text,
    customer_id bigint,
    _deleted_at timestamp with time zone
);
CREATE TABLE data.shop__order__tags (
    _tenant text NOT NULL,
    id bigint NOT NULL,
    version integer NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
    updated_at timestamp(3) with time zone NOT NULL,
    created_by text NOT NULL,
    updated_by text NOT NULL,
    source_id bigint NOT NULL,
    target_id bigint NOT NULL
);
CREATE TABLE data.shop__tag (
    _tenant text NOT NULL,
    id bigint NOT NULL,
    version integer NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
    updated_at timestamp(3) with time zone NOT NULL,
    created_by text NOT NULL,
    updated_by text NOT NULL,
    name character varying(255)
);
CREATE UNLOGGED TABLE data.write_marks (
    caller text NOT NULL,
    "position" pg_lsn NOT NULL
);
CREATE TABLE import_export.files (
    id uuid NOT NULL,
    tenant text NOT NULL,
    owner text NOT NULL,
    purpose text NOT NULL,
    name text NOT NULL,
    size bigint NOT NULL,
    content_type text NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    expires_at timestamp with time zone
);
CREATE TABLE import_export.idempotency (
    tenant text NOT NULL,
    owner text NOT NULL,
    key text NOT NULL,
    fingerprint text NOT NULL,
    answer text NOT NULL,
    expires_at timestamp with time zone DEFAULT (now() + '24:00:00'::interval) NOT NULL
);
CREATE TABLE import_export.jobs (
    id bigint NOT NULL,
    tenant text NOT NULL,
    owner text NOT NULL,
    kind text NOT NULL,
    request text NOT NULL,
    state text DEFAULT 'pending'::text NOT NULL,
    report json NOT NULL,
    result uuid,
    cancelling boolean DEFAULT false NOT NULL,
    turn integer DEFAULT 0 NOT NULL,
    deaths integer DEFAULT 0 NOT NULL,
    leased_until timestamp with time zone,
    announced_at timestamp with time zone DEFAULT now() NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    finished_at timestamp(3) with time zone
);
ALTER TABLE import_export.jobs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME import_export.jobs_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE import_export.migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);
CREATE SEQUENCE import_export.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE import_export.migrations_id_seq OWNED BY import_export.migrations.id;
CREATE TABLE import_export.notify_layouts (
    name text NOT NULL,
    version integer NOT NULL
);
CREATE TABLE import_export.outbox (
    seq bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    deliver_at bigint,
    channel text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL,
    topic text NOT NULL,
    tag text NOT NULL,
    key text,
    headers text,
    body text NOT NULL,
    CONSTRAINT outbox_event_size CHECK ((octet_length(body) <= 4000000)),
    CONSTRAINT outbox_key_size CHECK (((octet_length(key) >= 1) AND (octet_length(key) <= 1024)))
)
WITH (vacuum_truncate='false');
ALTER TABLE import_export.outbox ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME import_export.outbox_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE import_export.templates (
    tenant text NOT NULL,
    model text NOT NULL,
    name text NOT NULL,
    definition text NOT NULL
);
CREATE TABLE metadata.migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);
CREATE SEQUENCE metadata.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE metadata.migrations_id_seq OWNED BY metadata.migrations.id;
CREATE TABLE metadata.notify_layouts (
    name text NOT NULL,
    version integer NOT NULL
);
CREATE TABLE metadata.outbox (
    seq bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    deliver_at bigint,
    channel text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL,
    topic text NOT NULL,
    tag text NOT NULL,
    key text,
    headers text,
    body text NOT NULL,
    CONSTRAINT outbox_event_size CHECK ((octet_length(body) <= 4000000)),
    CONSTRAINT outbox_key_size CHECK (((octet_length(key) >= 1) AND (octet_length(key) <= 1024)))
)
WITH (vacuum_truncate='false');
ALTER TABLE metadata.outbox ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME metadata.outbox_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE metadata.revisions (
    module text NOT NULL COLLATE pg_catalog."C",
    revision integer NOT NULL,
    definition text NOT NULL,
    allow_destructive boolean NOT NULL,
    applied_by text NOT NULL,
    applied_at timestamp(3) with time zone,
    changes json DEFAULT '[]'::json NOT NULL
);
CREATE TABLE notify.dead_letters (
    seq bigint NOT NULL,
    prefix text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL,
    group_name text NOT NULL,
    topic text NOT NULL COLLATE pg_catalog."C",
    parcel bytea NOT NULL
);
ALTER TABLE notify.dead_letters ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME notify.dead_letters_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE notify.delayed (
    seq bigint NOT NULL,
    deliver_at bigint NOT NULL,
    prefix text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL,
    topic text NOT NULL,
    tag text NOT NULL,
    key text,
    headers text,
    body text NOT NULL
);
ALTER TABLE notify.delayed ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME notify.delayed_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE notify.groups (
    id integer NOT NULL,
    prefix text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    topic_regex text COLLATE pg_catalog."C",
    retry_topic text COLLATE pg_catalog."C",
    retries_from bigint DEFAULT 0 NOT NULL,
    epoch integer DEFAULT 0 NOT NULL
);
ALTER TABLE notify.groups ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME notify.groups_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE notify.logs (
    prefix text NOT NULL COLLATE pg_catalog."C",
    next bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='10');
CREATE TABLE notify.messages (
    "position" bigint NOT NULL,
    stored_at timestamp with time zone NOT NULL,
    partition smallint NOT NULL,
    prefix text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL,
    topic text NOT NULL COLLATE pg_catalog."C",
    tag text NOT NULL,
    key text,
    headers text,
    body text NOT NULL
);
CREATE TABLE notify.notify_layouts (
    name text NOT NULL,
    version integer NOT NULL
);
CREATE TABLE notify.offsets (
    group_id integer NOT NULL,
    partition smallint NOT NULL,
    epoch integer DEFAULT 0 NOT NULL,
    next bigint NOT NULL
)
WITH (fillfactor='30');
ALTER TABLE ONLY actions.migrations ALTER COLUMN id SET DEFAULT nextval('actions.migrations_id_seq'::regclass);
ALTER TABLE ONLY auth.migrations ALTER COLUMN id SET DEFAULT nextval('auth.migrations_id_seq'::regclass);
ALTER TABLE ONLY data.migrations ALTER COLUMN id SET DEFAULT nextval('data.migrations_id_seq'::regclass);
ALTER TABLE ONLY import_export.migrations ALTER COLUMN id SET DEFAULT nextval('import_export.migrations_id_seq'::regclass);
ALTER TABLE ONLY metadata.migrations ALTER COLUMN id SET DEFAULT nextval('metadata.migrations_id_seq'::regclass);
INSERT INTO actions.instances OVERRIDING SYSTEM VALUE VALUES (1, 'default', 'shop.checkout', '49930233ccae7531629bffcd', 'ac385942ffaa013f4c714dee', '128065733144870922', '1', 'running', '{"tokens":[{"id":1,"node":"review","state":"waiting","attempt":0,"failures":0,"actor":"1","steps":0,"depth":1,"title":"Review","dueAt":"2026-12-23T09:27:30.290Z","queue":[],"timers":["1 1 due"]}],"tokensMade":1,"input":{},"vars":{},"signals":{},"since":"2026-12-20T09:27:30.150Z","involvesPeople":true,"event":{"tag":"updated","key":"128065733144870922","data":{"record":{"id":"128065733144870922","version":2,"createdAt":"2026-12-20T09:27:30.128Z","updatedAt":"2026-12-20T09:27:30.151Z","createdBy":"1","updatedBy":"1","number":"O0004","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"placed","customerId":"128065731244851202"},"previous":{"status":"open"}},"id":"4fe7958c-cb27-4151-91de-6e68f385b53a"},"traceparent":"00-624e639aac420f6aad1b17bcf01ca8d2-eef664493b7417f5-00"}', '2026-12-20 09:27:30.208+00', NULL);
INSERT INTO actions.instances OVERRIDING SYSTEM VALUE VALUES (2, 'default', 'shop.checkout', '49930233ccae7531629bffcd', '57a58a27a17d621797e91011', '128065734780649483', '1', 'running', '{"tokens":[{"id":2,"node":"payment","state":"waiting","attempt":0,"failures":0,"actor":"2","steps":0,"depth":0,"address":"64578003bdca17012365028e"}],"tokensMade":2,"input":{},"vars":{"review":{"outcome":"approved","by":"2","comment":"Fine"}},"signals":{},"since":"2026-12-20T09:27:30.532Z","involvesPeople":true,"event":{"tag":"updated","key":"128065734780649483","data":{"record":{"id":"128065734780649483","version":2,"createdAt":"2026-12-20T09:27:30.518Z","updatedAt":"2026-12-20T09:27:30.533Z","createdBy":"1","updatedBy":"1","number":"O0005","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"placed","customerId":"128065731244851202"},"previous":{"status":"open"}},"id":"b324c249-3f63-48d9-aeec-571035b60978"},"traceparent":"00-c951d1f56428dd09f2b2ac3661a2cfbf-7b68a12b16043a0a-00"}', '2026-12-20 09:27:30.58+00', NULL);
INSERT INTO actions.migrations VALUES (1, 1797724800000, 'CreateActions1797724800000');
INSERT INTO actions.migrations VALUES (2, 1797754800000, 'IndexOpenWork1797754800000');
INSERT INTO actions.notifications OVERRIDING SYSTEM VALUE VALUES (1, 'default', '2', '{"kind":"task","title":"Review","workflow":"shop.checkout","instanceId":"1","taskId":"1"}', '2026-12-20 09:27:30.296+00', NULL);
INSERT INTO actions.notifications OVERRIDING SYSTEM VALUE VALUES (2, 'default', '2', '{"kind":"task","title":"Review","workflow":"shop.checkout","instanceId":"2","taskId":"2"}', '2026-12-20 09:27:30.598+00', NULL);
INSERT INTO actions.notifications OVERRIDING SYSTEM VALUE VALUES (3, 'default', '1', '{"kind":"job","jobId":"1","title":"The import of papers.Paper failed","message":"Rows imported: 1. Rows failed: 1"}', '2026-12-20 09:27:33.82+00', NULL);
INSERT INTO actions.notifications OVERRIDING SYSTEM VALUE VALUES (4, 'default', '1', '{"kind":"job","jobId":"2","title":"The export of papers.Paper has finished","message":"Rows exported: 2"}', '2026-12-20 09:27:34.097+00', NULL);
INSERT INTO actions.notify_layouts VALUES ('outbox', 1);
INSERT INTO actions.tasks OVERRIDING SYSTEM VALUE VALUES (1, 1, 1, 'default', 'review', 'approval', 'Review', 1, '{}', '{clerk}', '2026-12-23 09:27:30.29+00', '2026-12-20 09:27:30.296+00', 'open', NULL, NULL, NULL);
INSERT INTO actions.tasks OVERRIDING SYSTEM VALUE VALUES (2, 2, 1, 'default', 'review', 'approval', 'Review', 1, '{}', '{clerk}', '2026-12-23 09:27:30.597+00', '2026-12-20 09:27:30.598+00', 'approved', '2', '2026-12-20 09:27:30.72+00', NULL);
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (1, 1, '2026-12-20 09:27:30.208+00', '{"event":"started","actor":"1"}');
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (1, 2, '2026-12-20 09:27:30.296+00', '{"event":"assigned","node":"review","taskId":"1","users":[],"roles":["clerk"]}');
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (2, 3, '2026-12-20 09:27:30.58+00', '{"event":"started","actor":"1"}');
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (2, 4, '2026-12-20 09:27:30.598+00', '{"event":"assigned","node":"review","taskId":"2","users":[],"roles":["clerk"]}');
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (2, 5, '2026-12-20 09:27:30.72+00', '{"event":"approved","node":"review","actor":"2","taskId":"2","comment":"Fine"}');
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (2, 6, '2026-12-20 09:27:30.72+00', '{"event":"completed","node":"review","actor":"2","outcome":"approved"}');
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (2, 7, '2026-12-20 09:27:30.776+00', '{"event":"waiting","node":"payment"}');
INSERT INTO actions.timers VALUES ('1 1 due', '2026-12-23 09:27:30.29+00', '{"kind":"wake","instance":"1","token":1,"reason":"due"}');
INSERT INTO actions.topics VALUES ('bank', '2026-12-20 09:27:25.952+00', '{""}');
INSERT INTO actions.topics VALUES ('shop.Order', '2026-12-20 09:27:25.952+00', '{}');
INSERT INTO actions.versions VALUES ('49930233ccae7531629bffcd', '{"model":"Order","trigger":{"event":"updated","when":"status == ''placed'' && previous.status != ''placed''"},"start":"review","nodes":{"review":{"type":"approval","assignees":{"roles":["clerk"]},"due":"P3D","approved":"payment"},"payment":{"type":"wait","topic":"bank","tag":"received","next":"pay"},"pay":{"type":"action","action":"pay"}}}');
INSERT INTO actions.waits VALUES (2, 2, '64578003bdca17012365028e');
INSERT INTO auth.api_keys VALUES (3, 'default', 'Till', 'b037d38ebc2d40f277a15d168965c710671c71ae115c8fb27020ba27965b38ae', '{clerk}', NULL, '1', '2026-12-20 09:27:26.241427+00');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (1, 'default', '2026-12-20 09:27:25.472546+00', 'signed-in', '1', '1', '127.0.0.1', '{"login":"admin","method":"password"}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (2, 'default', '2026-12-20 09:27:26.004988+00', 'role-saved', '1', 'clerk', '127.0.0.1', '{"after":{"code":"clerk","label":"Clerk","grants":[{"model":"shop.Order","operations":["read","update"],"filter":"quantity<100"},{"model":"shop.Customer","operations":["read"],"hiddenFields":["iban"]}],"actions":[],"menus":[],"topics":[]}}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (3, 'default', '2026-12-20 09:27:26.219853+00', 'user-created', '1', '2', '127.0.0.1', '{"after":{"id":"2","tenant":"default","login":"clerk","name":"clerk","email":null,"roles":["clerk"],"departmentId":null,"disabled":false,"singleSignOn":false,"createdAt":"2026-12-20T09:27:26.219Z"}}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (4, 'default', '2026-12-20 09:27:26.241427+00', 'api-key-created', '1', '3', '127.0.0.1', '{"after":{"id":"3","name":"Till","roles":["clerk"],"expiresAt":null,"createdBy":"1","createdAt":"2026-12-20T09:27:26.241Z"}}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (5, 'default', '2026-12-20 09:27:26.28377+00', 'api-key-created', '1', '4', '127.0.0.1', '{"after":{"id":"4","name":"Old","roles":["clerk"],"expiresAt":null,"createdBy":"1","createdAt":"2026-12-20T09:27:26.283Z"}}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (6, 'default', '2026-12-20 09:27:26.361568+00', 'api-key-revoked', '1', '4', '127.0.0.1', '{"before":{"id":"4","name":"Old","roles":["clerk"],"expiresAt":null,"createdBy":"1","createdAt":"2026-12-20T09:27:26.283Z"}}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (7, 'default', '2026-12-20 09:27:26.621161+00', 'tenant-created', '1', 'other', '127.0.0.1', '{"after":{"code":"other","name":"other","disabled":false,"createdAt":"2026-12-20T09:27:26.621Z"},"admin":{"id":"5","tenant":"other","login":"admin","name":"Administrator","email":null,"roles":["admin"],"departmentId":null,"disabled":false,"singleSignOn":false,"createdAt":"2026-12-20T09:27:26.621Z"}}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (8, 'default', '2026-12-20 09:27:26.891174+00', 'signed-in', '2', '2', '127.0.0.1', '{"login":"clerk","method":"password"}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (9, 'other', '2026-12-20 09:27:26.991575+00', 'signed-in', '5', '5', '127.0.0.1', '{"login":"admin","method":"password"}');
INSERT INTO auth.declared_groups VALUES ('auth.roles');
INSERT INTO auth.followed_modules VALUES ('shop', 1);
INSERT INTO auth.followed_modules VALUES ('papers', 1);
INSERT INTO auth.migrations VALUES (1, 1797724800000, 'CreateAuthTables1797724800000');
INSERT INTO auth.notify_layouts VALUES ('outbox', 1);
INSERT INTO auth.roles VALUES ('default', 'clerk', '{"code":"clerk","label":"Clerk","grants":[{"model":"shop.Order","operations":["read","update"],"filter":"quantity<100"},{"model":"shop.Customer","operations":["read"],"hiddenFields":["iban"]}],"actions":[],"menus":[],"topics":[]}', '1');
INSERT INTO auth.sessions VALUES ('af124dfe8fe86f3c0813fcbcf113b8c57a0020cf7567ccf666063fc50e3f1b3d', 1, '{"id": "af124dfe8fe86f3c0813fcbcf113b8c57a0020cf7567ccf666063fc50e3f1b3d", "epoch": "51bea163-c6a3-468d-a3c0-c5ffe03de7c1", "userId": "1", "address": null, "createdAt": 1797758845228, "userAgent": null}', '2026-12-20 17:27:25.228+00');
INSERT INTO auth.sessions VALUES ('0a737333fa7c73493c9a3db020de0c32348c18b73638aea8486e908f752ac300', 1, '{"id": "0a737333fa7c73493c9a3db020de0c32348c18b73638aea8486e908f752ac300", "epoch": "51bea163-c6a3-468d-a3c0-c5ffe03de7c1", "userId": "1", "address": "127.0.0.1", "createdAt": 1797758845464, "userAgent": "node"}', '2026-12-20 17:27:25.465+00');
INSERT INTO auth.sessions VALUES ('313ee1ad06ac65e6db4ab787aeecedf21763defd22d082b7121a6bd3e6c1fd70', 2, '{"id": "313ee1ad06ac65e6db4ab787aeecedf21763defd22d082b7121a6bd3e6c1fd70", "epoch": "b9c4cebe-a711-49be-b318-30c37783e787", "userId": "2", "address": "127.0.0.1", "createdAt": 1797758846885, "userAgent": "node"}', '2026-12-20 17:27:26.885+00');
INSERT INTO auth.sessions VALUES ('3b7ba3bebf335fd08c840a32f9275e49b5f0c65426005d450040315f2b4c00b7', 5, '{"id": "3b7ba3bebf335fd08c840a32f9275e49b5f0c65426005d450040315f2b4c00b7", "epoch": "314bcb49-e3fd-4920-b8ab-9782b34162aa", "userId": "5", "address": "127.0.0.1", "createdAt": 1797758846983, "userAgent": "node"}', '2026-12-20 17:27:26.983+00');
INSERT INTO auth.sessions VALUES ('dc137d62afcb0f8b8aa0719ef71493039f7561e95b9ae503e2458c5be6276031', 1, '{"id": "dc137d62afcb0f8b8aa0719ef71493039f7561e95b9ae503e2458c5be6276031", "epoch": "51bea163-c6a3-468d-a3c0-c5ffe03de7c1", "userId": "1", "address": null, "createdAt": 1797758862711, "userAgent": null}', '2026-12-20 17:27:42.712+00');
INSERT INTO auth.tenants VALUES ('default', 'Default', false, 'f2a17c64-ca27-4777-9073-51f05e77112f', '2026-12-20 09:27:24.990742+00');
INSERT INTO auth.tenants VALUES ('other', 'other', false, '0eeaeecf-f0f7-4f5a-9005-7c35afb5bcd1', '2026-12-20 09:27:26.621161+00');
INSERT INTO auth.users VALUES (1, 'default', 'admin', 'admin', 'Administrator', NULL, '$argon2id$v=19$m=19456,t=2,p=1$cS/cw83NthpLPd/RX7xgVQ$Z8P2GwSqqbGVHGq0EmZaxqYE2Ng3iwlT8adPMcZ4EvE', NULL, '{admin}', NULL, false, '51bea163-c6a3-468d-a3c0-c5ffe03de7c1', NULL, '2026-12-20 09:27:24.990742+00');
INSERT INTO auth.users VALUES (2, 'default', 'clerk', 'clerk', 'clerk', NULL, '$argon2id$v=19$m=19456,t=2,p=1$fIyjxc1WJ58lyntmelehcw$Q4LRngFEmRiL+2r4ae7VjvG4Hrp3XllFUOMBtJRKm/k', NULL, '{clerk}', NULL, false, 'b9c4cebe-a711-49be-b318-30c37783e787', NULL, '2026-12-20 09:27:26.219853+00');
INSERT INTO auth.users VALUES (5, 'other', 'admin', 'admin', 'Administrator', NULL, '$argon2id$v=19$m=19456,t=2,p=1$tY1xYBJv8FVDcmynqQzy+Q$aydbA8jWKfL/21iszy9LgLIUDGHHLyH5I3DJiiAzTBk', NULL, '{admin}', NULL, false, '314bcb49-e3fd-4920-b8ab-9782b34162aa', NULL, '2026-12-20 09:27:26.621161+00');
INSERT INTO data.catalog VALUES (2);
INSERT INTO data.copied VALUES ('{}');
INSERT INTO data.file_uses VALUES ('df941f19-8e40-476e-88c9-8c8c7e0b46a6', 128065738974953484, 'default');
INSERT INTO data.history VALUES (128065720155111424, 1, '2026-12-20 09:27:27.03+00', 'other', 'shop.Tag', 'create', '5', NULL, '{"id":"128065720155111424","version":1,"createdAt":"2026-12-20T09:27:27.030Z","updatedAt":"2026-12-20T09:27:27.030Z","createdBy":"5","updatedBy":"5","name":"of another tenant"}');
INSERT INTO data.history VALUES (128065727163793409, 1, '2026-12-20 09:27:28.702+00', 'default', 'shop.Tag', 'create', '1', NULL, '{"id":"128065727163793409","version":1,"createdAt":"2026-12-20T09:27:28.702Z","updatedAt":"2026-12-20T09:27:28.702Z","createdBy":"1","updatedBy":"1","name":"refused"}');
INSERT INTO data.history VALUES (128065731244851202, 1, '2026-12-20 09:27:29.674+00', 'default', 'shop.Customer', 'create', '1', NULL, '{"id":"128065731244851202","version":1,"createdAt":"2026-12-20T09:27:29.674Z","updatedAt":"2026-12-20T09:27:29.674Z","createdBy":"1","updatedBy":"1","name":"Zoë O''Hara 李 🙂","email":"zoe@example.com","phone":"+49 30 1234567","about":"<p>Line one\nand a \\ backslash</p>","since":1999,"points":"9007199254740993","rating":0.1,"active":true,"follows":["open","paid"],"born":"1980-02-29","callAt":"09:30:00","seenAt":"2026-03-01T09:30:00.123Z","extra":{"list": [1, null, {"deep": true}]},"avatar":"AAEC/w=="}');
INSERT INTO data.history VALUES (128065731664281604, 1, '2026-12-20 09:27:29.775+00', 'default', 'shop.Tag', 'create', '1', NULL, '{"id":"128065731664281604","version":1,"createdAt":"2026-12-20T09:27:29.775Z","updatedAt":"2026-12-20T09:27:29.775Z","createdBy":"1","updatedBy":"1","name":"rush"}');
INSERT INTO data.history VALUES (128065731609755651, 1, '2026-12-20 09:27:29.762+00', 'default', 'shop.Order', 'create', '1', NULL, '{"id": "128065731609755651", "note": null, "tags": {"added": ["128065731664281604"], "removed": []}, "price": "12345678901234567.8901", "total": "12345678901234567.89", "number": "O0001", "status": "open", "version": 1, "quantity": 1, "createdAt": "2026-12-20T09:27:29.762Z", "createdBy": "1", "updatedAt": "2026-12-20T09:27:29.762Z", "updatedBy": "1", "customerId": "128065731244851202"}');
INSERT INTO data.history VALUES (128065731609755651, 2, '2026-12-20 09:27:29.825+00', 'default', 'shop.Order', 'update', '1', '{"note":null,"quantity":1,"total":"12345678901234567.89"}', '{"note":"Changed once","quantity":2,"total":"24691357802469135.78"}');
INSERT INTO data.history VALUES (128065732146626566, 1, '2026-12-20 09:27:29.89+00', 'default', 'shop.Tag', 'create', '1', NULL, '{"id":"128065732146626566","version":1,"createdAt":"2026-12-20T09:27:29.890Z","updatedAt":"2026-12-20T09:27:29.890Z","createdBy":"1","updatedBy":"1","name":"gift"}');
INSERT INTO data.history VALUES (128065731609755651, 3, '2026-12-20 09:27:29.872+00', 'default', 'shop.Order', 'update', '1', '{}', '{"tags": {"added": ["128065732146626566"], "removed": []}}');
INSERT INTO data.history VALUES (128065732498948104, 1, '2026-12-20 09:27:29.974+00', 'default', 'shop.Order', 'create', '1', NULL, '{"id":"128065732498948104","version":1,"createdAt":"2026-12-20T09:27:29.974Z","updatedAt":"2026-12-20T09:27:29.974Z","createdBy":"1","updatedBy":"1","number":"O0002","note":null,"quantity":500,"price":"1.0000","total":"500.00","status":"open","customerId":"128065731244851202"}');
INSERT INTO data.history VALUES (128065732649943049, 1, '2026-12-20 09:27:30.01+00', 'default', 'shop.Order', 'create', '1', NULL, '{"id":"128065732649943049","version":1,"createdAt":"2026-12-20T09:27:30.010Z","updatedAt":"2026-12-20T09:27:30.010Z","createdBy":"1","updatedBy":"1","number":"O0003","note":null,"quantity":1,"price":"2.0000","total":"2.00","status":"open","customerId":"128065731244851202"}');
INSERT INTO data.history VALUES (128065732649943049, 2, '2026-12-20 09:27:30.075+00', 'default', 'shop.Order', 'delete', '1', '{"id":"128065732649943049","version":2,"createdAt":"2026-12-20T09:27:30.010Z","updatedAt":"2026-12-20T09:27:30.075Z","createdBy":"1","updatedBy":"1","number":"O0003","note":null,"quantity":1,"price":"2.0000","total":"2.00","status":"open","customerId":"128065731244851202"}', NULL);
INSERT INTO data.history VALUES (128065733144870922, 1, '2026-12-20 09:27:30.128+00', 'default', 'shop.Order', 'create', '1', NULL, '{"id":"128065733144870922","version":1,"createdAt":"2026-12-20T09:27:30.128Z","updatedAt":"2026-12-20T09:27:30.128Z","createdBy":"1","updatedBy":"1","number":"O0004","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"open","customerId":"128065731244851202"}');
INSERT INTO data.history VALUES (128065733144870922, 2, '2026-12-20 09:27:30.151+00', 'default', 'shop.Order', 'update', '1', '{"status":"open"}', '{"status":"placed"}');
INSERT INTO data.history VALUES (128065734780649483, 1, '2026-12-20 09:27:30.518+00', 'default', 'shop.Order', 'create', '1', NULL, '{"id":"128065734780649483","version":1,"createdAt":"2026-12-20T09:27:30.518Z","updatedAt":"2026-12-20T09:27:30.518Z","createdBy":"1","updatedBy":"1","number":"O0005","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"open","customerId":"128065731244851202"}');
INSERT INTO data.history VALUES (128065734780649483, 2, '2026-12-20 09:27:30.533+00', 'default', 'shop.Order', 'update', '1', '{"status":"open"}', '{"status":"placed"}');
INSERT INTO data.history VALUES (128065738974953484, 1, '2026-12-20 09:27:31.517+00', 'default', 'papers.Paper', 'create', '1', NULL, '{"id":"128065738974953484","version":1,"createdAt":"2026-12-20T09:27:31.517Z","updatedAt":"2026-12-20T09:27:31.517Z","createdBy":"1","updatedBy":"1","title":"Scanned","scan":{"id": "df941f19-8e40-476e-88c9-8c8c7e0b46a6", "name": "scan é.txt", "size": 19, "contentType": "text/plain"}}');
INSERT INTO data.history VALUES (128065747913015309, 1, '2026-12-20 09:27:33.649+00', 'default', 'papers.Paper', 'create', '1', NULL, '{"id":"128065747913015309","version":1,"createdAt":"2026-12-20T09:27:33.649Z","updatedAt":"2026-12-20T09:27:33.649Z","createdBy":"1","updatedBy":"1","title":"Imported","scan":null}');
INSERT INTO data.history VALUES (128065786689355790, 1, '2026-12-20 09:27:42.887+00', 'default', 'shop.Order', 'create', '1', NULL, '{"id":"128065786689355790","version":1,"createdAt":"2026-12-20T09:27:42.887Z","updatedAt":"2026-12-20T09:27:42.887Z","createdBy":"1","updatedBy":"1","number":"O0006","note":"Never sent","quantity":1,"price":"4.5000","total":"4.50","status":"open","customerId":null}');
INSERT INTO data.history VALUES (128065786689355790, 2, '2026-12-20 09:27:42.953+00', 'default', 'shop.Order', 'update', '1', '{"status":"open"}', '{"status":"placed"}');
INSERT INTO data.idempotency VALUES ('default', '1 first order', 'kmZY2RxJn1wxljUsno2Bc2rV2tJOOcjaliKpNLlIAYU=', 'v1.2f0dcd646da3.AT92j9xDztDdMCrHXE4iXFSmZAMWwEUvHjktkRe515AZUNU8pN24MMzBLiAKgNGU9HVFURsr2haAhlW+hdBlLtDXKvD39/6klieb971rmegl7yjy/Y/MGmgGYKc9JiCjzOAmqvqYuWHvW0U1Ac4LgJUDO3O1gTgAsXPamtkklEPocxBU18/rQ4Kc0dvJNLEbQNURxASG919ERdDlzgn6whbmWAQajHrnXq/aGlNmPzsbq7vh9fwQNYYR/vpOp8QpEqLS0dfBMZ7WFhDa24kL3YIMJTmaaKslTPHx8Z1W5ux50eZYJMDGWNzuvUd5OfK/H7NjQ+6Fdv1GTxOAfYvvRcwkeUuMEfx6N1mDsez8Tm5a0dGv/QhQ7TXX3b5W4GQ7L/mjRElIAciTzm0bE0icygi2FucATcTIDSofZGZ9KF7FeETJFBGm1S+myGye', '2026-12-21 09:27:29.709152+00');
INSERT INTO data.idempotency VALUES ('default', '1 import 2679ecfc-4619-4402-beb2-d04aee6a8107 0', 'records 2 2', 'v1.2f0dcd646da3.438iMw9ZvJAbsa0y2QmvhlugMDDQZfNtdCr8at9gw9eEntBxX/FaVE1JD66/tSCVUvsU6AzBl2fuvroyLARe7lE81HHk86a7YbYUeN64FvpVdJwpNIz1FO3bMT4nOMHH2/XzQy9h68gPqYJhSLlUdn+qtFsp1TwLHGbmZuUrFUCSfAuldAHFJddBzPMHpm7CvpGfcLWOadFoim3ShTLOPHQDnyujfywnpOPvuVMPpa3A2mslsS1ReB/jJ/cjigHstjwX+/htJ7Tp8KgQl5JNtFm/17yPLPK2sXvgjeBmHFEOqo3aHUGIwx7pLE58M/In39AdB95vH+XNFXe+gyJOkwFYAN4/sEKloviCx7xsR4rc/1o2ZPMTTOE=', '2026-12-28 09:27:33.633338+00');
INSERT INTO data.migrations VALUES (1, 1797724800000, 'CreateData1797724800000');
INSERT INTO data.migrations VALUES (2, 1797753600000, 'AddFileUses1797753600000');
INSERT INTO data.migrations VALUES (3, 1797757200000, 'AddServers1797757200000');
INSERT INTO data.modules VALUES ('shop', 1, '{"name":"shop","enums":{"Status":{"open":"Open","placed":"Placed","paid":"Paid"}},"models":{"Customer":{"fields":{"name":{"type":"string","required":true},"email":{"type":"email","unique":true},"phone":{"type":"phone"},"iban":{"type":"string","encrypted":true},"about":{"type":"html"},"since":{"type":"year"},"points":{"type":"bigint"},"rating":{"type":"float"},"active":{"type":"boolean","default":true},"follows":{"type":"enum","enum":"Status","multi":true},"born":{"type":"date"},"callAt":{"type":"time"},"seenAt":{"type":"datetime"},"extra":{"type":"json"},"avatar":{"type":"binary"},"orders":{"type":"one2many","target":"Order","inverse":"customer"}}},"Order":{"softDelete":true,"fields":{"number":{"type":"string","unique":true,"sequence":{"prefix":"O","digits":4}},"note":{"type":"text"},"quantity":{"type":"integer","default":1,"rules":[{"check":"quantity > 0","message":"Too few"}]},"price":{"type":"decimal","required":true,"precision":24,"scale":4},"total":{"type":"money","compute":"price * quantity"},"status":{"type":"enum","default":"open","enum":"Status"},"customer":{"type":"many2one","target":"Customer"},"tags":{"type":"many2many","target":"Tag"}},"actions":{"pay":{"steps":[{"update":{"set":{"status":"paid"}}}]}}},"Tag":{"fields":{"name":{"type":"string","unique":true}}}},"workflows":{"checkout":{"model":"Order","trigger":{"event":"updated","when":"status == ''placed'' && previous.status != ''placed''"},"start":"review","nodes":{"review":{"type":"approval","assignees":{"roles":["clerk"]},"due":"P3D","approved":"payment"},"payment":{"type":"wait","topic":"bank","tag":"received","next":"pay"},"pay":{"type":"action","action":"pay"}}}}}', '{"changes":[{"kind":"createModel","target":"shop.Customer","destructive":false},{"kind":"createModel","target":"shop.Order","destructive":false},{"kind":"createModel","target":"shop.Tag","destructive":false}],"sql":["CREATE TABLE data.\"shop__customer\" (\n  _tenant text NOT NULL,\n  \"id\" bigint NOT NULL,\n  \"version\" integer NOT NULL,\n  \"created_at\" timestamptz(3) NOT NULL,\n  \"updated_at\" timestamptz(3) NOT NULL,\n  \"created_by\" text NOT NULL,\n  \"updated_by\" text NOT NULL,\n  \"name\" varchar(255) NOT NULL,\n  \"email\" varchar(255),\n  \"phone\" varchar(255),\n  \"iban\" text,\n  \"about\" text,\n  \"since\" integer,\n  \"points\" bigint,\n  \"rating\" double precision,\n  \"active\" boolean,\n  \"follows\" text[],\n  \"born\" date,\n  \"call_at\" time,\n  \"seen_at\" timestamptz(3),\n  \"extra\" jsonb,\n  \"avatar\" bytea,\n  CONSTRAINT \"pk_shop__customer$b37c2b3babe3\" PRIMARY KEY (_tenant, id)\n)","CREATE TABLE data.\"shop__order\" (\n  _tenant text NOT NULL,\n  \"id\" bigint NOT NULL,\n  \"version\" integer NOT NULL,\n  \"created_at\" timestamptz(3) NOT NULL,\n  \"updated_at\" timestamptz(3) NOT NULL,\n  \"created_by\" text NOT NULL,\n  \"updated_by\" text NOT NULL,\n  \"number\" varchar(255),\n  \"note\" text,\n  \"quantity\" integer,\n  \"price\" numeric(24,4) NOT NULL,\n  \"total\" numeric(38,2),\n  \"status\" text,\n  \"customer_id\" bigint,\n  _deleted_at timestamptz,\n  CONSTRAINT \"pk_shop__order$6addd79b6561\" PRIMARY KEY (_tenant, id)\n)","CREATE TABLE data.\"shop__tag\" (\n  _tenant text NOT NULL,\n  \"id\" bigint NOT NULL,\n  \"version\" integer NOT NULL,\n  \"created_at\" timestamptz(3) NOT NULL,\n  \"updated_at\" timestamptz(3) NOT NULL,\n  \"created_by\" text NOT NULL,\n  \"updated_by\" text NOT NULL,\n  \"name\" varchar(255),\n  CONSTRAINT \"pk_shop__tag$8ec9ed25bfe6\" PRIMARY KEY (_tenant, id)\n)","CREATE TABLE data.\"shop__order__tags\" (\n  _tenant text NOT NULL,\n  \"id\" bigint NOT NULL,\n  \"version\" integer NOT NULL,\n  \"created_at\" timestamptz(3) NOT NULL,\n  \"updated_at\" timestamptz(3) NOT NULL,\n  \"created_by\" text NOT NULL,\n  \"updated_by\" text NOT NULL,\n  \"source_id\" bigint NOT NULL,\n  \"target_id\" bigint NOT NULL,\n  CONSTRAINT \"pk_shop__order__tags$0f941a8401bd\" PRIMARY KEY (_tenant, id)\n)","CREATE UNIQUE INDEX \"uq_shop__customer_email$7d91c0cfc986\" ON data.\"shop__customer\" (_tenant, \"email\")","CREATE INDEX \"ix_shop__order_customer_id_id$5e241d3f9327\" ON data.\"shop__order\" (_tenant, \"customer_id\", \"id\")","CREATE UNIQUE INDEX \"uq_shop__order_number$ce18424dbdb3\" ON data.\"shop__order\" (_tenant, \"number\") WHERE _deleted_at IS NULL","CREATE UNIQUE INDEX \"uq_shop__tag_name$a522fe76c232\" ON data.\"shop__tag\" (_tenant, \"name\")","CREATE UNIQUE INDEX \"uq_shop__order__tags_source_id_target_id$65bb27584165\" ON data.\"shop__order__tags\" (_tenant, \"source_id\", \"target_id\")","CREATE INDEX \"ix_shop__order__tags_target_id$91a86e30a0d2\" ON data.\"shop__order__tags\" (_tenant, \"target_id\")","ALTER TABLE data.\"shop__order\" ADD CONSTRAINT \"fk_shop__order_customer_id$e04aecb53fda\" FOREIGN KEY (_tenant, \"customer_id\") REFERENCES data.\"shop__customer\" (_tenant, \"id\") DEFERRABLE","ALTER TABLE data.\"shop__order__tags\" ADD CONSTRAINT \"fk_shop__order__tags_source_id$9b8aa4d72153\" FOREIGN KEY (_tenant, \"source_id\") REFERENCES data.\"shop__order\" (_tenant, \"id\") ON DELETE CASCADE","ALTER TABLE data.\"shop__order__tags\" ADD CONSTRAINT \"fk_shop__order__tags_target_id$442f631734e8\" FOREIGN KEY (_tenant, \"target_id\") REFERENCES data.\"shop__tag\" (_tenant, \"id\") ON DELETE CASCADE"]}');
INSERT INTO data.modules VALUES ('papers', 1, '{"name":"papers","models":{"Paper":{"fields":{"title":{"type":"string","required":true},"scan":{"type":"file"}}}},"views":{"paperTable":"<view type=\"table\" model=\"Paper\" name=\"paperTable\" title=\"Papers\">\n  <template slot=\"fields\"><field data=\"title\" /><field data=\"scan\" /></template>\n</view>"},"menus":{"papers":{"model":"Paper"}},"templates":{"titles":{"model":"Paper","sheets":[{"blocks":[{"columns":[{"field":"title"}]}]}]}}}', '{"changes":[{"kind":"createModel","target":"papers.Paper","destructive":false}],"sql":["CREATE TABLE data.\"papers__paper\" (\n  _tenant text NOT NULL,\n  \"id\" bigint NOT NULL,\n  \"version\" integer NOT NULL,\n  \"created_at\" timestamptz(3) NOT NULL,\n  \"updated_at\" timestamptz(3) NOT NULL,\n  \"created_by\" text NOT NULL,\n  \"updated_by\" text NOT NULL,\n  \"title\" varchar(255) NOT NULL,\n  \"scan\" jsonb,\n  CONSTRAINT \"pk_papers__paper$d5e910c717ae\" PRIMARY KEY (_tenant, id)\n)"]}');
INSERT INTO data.notify_layouts VALUES ('outbox', 1);
INSERT INTO data.outbox OVERRIDING SYSTEM VALUE VALUES (18, '2026-12-20 09:27:42.883709+00', NULL, 'biz', '1d3fc135-c767-4014-a93e-ae1bdc86a005', 'shop.Order', 'created', '128065786689355790', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"1d3fc135-c767-4014-a93e-ae1bdc86a005","source":"/orrery/data","type":"shop.Order.created","time":"2026-12-20T09:27:42.887Z","subject":"128065786689355790","partitionkey":"128065786689355790","tenant":"default","actor":"1","traceparent":"00-56400efdab607295f13578b8e76fc3d1-6e546f802b5d3f77-00","data":{"record":{"id":"128065786689355790","version":1,"createdAt":"2026-12-20T09:27:42.887Z","updatedAt":"2026-12-20T09:27:42.887Z","createdBy":"1","updatedBy":"1","number":"O0006","note":"Never sent","quantity":1,"price":"4.5000","total":"4.50","status":"open","customerId":null}}}');
INSERT INTO data.outbox OVERRIDING SYSTEM VALUE VALUES (19, '2026-12-20 09:27:42.948054+00', NULL, 'biz', 'fae1d78b-9107-4f8c-99ac-990e7185ec12', 'shop.Order', 'updated', '128065786689355790', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"fae1d78b-9107-4f8c-99ac-990e7185ec12","source":"/orrery/data","type":"shop.Order.updated","time":"2026-12-20T09:27:42.950Z","subject":"128065786689355790","partitionkey":"128065786689355790","tenant":"default","actor":"1","traceparent":"00-eeb823e9a8666eab85f7f0e56c4dd372-01793dec893b8c9c-00","data":{"record":{"id":"128065786689355790","version":2,"createdAt":"2026-12-20T09:27:42.887Z","updatedAt":"2026-12-20T09:27:42.953Z","createdBy":"1","updatedBy":"1","number":"O0006","note":"Never sent","quantity":1,"price":"4.5000","total":"4.50","status":"placed","customerId":null},"previous":{"status":"open"}}}');
INSERT INTO data.papers__paper VALUES ('default', 128065738974953484, 1, '2026-12-20 09:27:31.517+00', '2026-12-20 09:27:31.517+00', '1', '1', 'Scanned', '{"id": "df941f19-8e40-476e-88c9-8c8c7e0b46a6", "name": "scan é.txt", "size": 19, "contentType": "text/plain"}');
INSERT INTO data.papers__paper VALUES ('default', 128065747913015309, 1, '2026-12-20 09:27:33.649+00', '2026-12-20 09:27:33.649+00', '1', '1', 'Imported', NULL);
INSERT INTO data.sequences VALUES ('default', 'shop.Order', 'number', '', 6);
INSERT INTO data.server VALUES (true, 'main', 'c097f24c-2026-47cf-af4e-cb35f8588781');
INSERT INTO data.shop__customer VALUES ('default', 128065731244851202, 1, '2026-12-20 09:27:29.674+00', '2026-12-20 09:27:29.674+00', '1', '1', 'Zoë O''Hara 李 🙂', 'zoe@example.com', '+49 30 1234567', 'v1.2f0dcd646da3.4aVUIKSk8TxcWd2jH7yJvxcsSWKKCSYWgCtXRxTg8cEPFbNRhu8PZPke2RoWiRyKxrE=', '<p>Line one
and a \ backslash</p>', 1999, 9007199254740993, 0.1, true, '{open,paid}', '1980-02-29', '09:30:00', '2026-03-01 09:30:00.123+00', '{"list": [1, null, {"deep": true}]}', '\x000102ff');
INSERT INTO data.shop__order VALUES ('default', 128065731609755651, 3, '2026-12-20 09:27:29.762+00', '2026-12-20 09:27:29.872+00', '1', '1', 'O0001', 'Changed once', 2, 12345678901234567.8901, 24691357802469135.78, 'open', 128065731244851202, NULL);
INSERT INTO data.shop__order VALUES ('default', 128065732498948104, 1, '2026-12-20 09:27:29.974+00', '2026-12-20 09:27:29.974+00', '1', '1', 'O0002', NULL, 500, 1.0000, 500.00, 'open', 128065731244851202, NULL);
INSERT INTO data.shop__order VALUES ('default', 128065732649943049, 2, '2026-12-20 09:27:30.01+00', '2026-12-20 09:27:30.075+00', '1', '1', 'O0003', NULL, 1, 2.0000, 2.00, 'open', 128065731244851202, '2026-12-20 09:27:30.057448+00');
INSERT INTO data.shop__order VALUES ('default', 128065733144870922, 2, '2026-12-20 09:27:30.128+00', '2026-12-20 09:27:30.151+00', '1', '1', 'O0004', NULL, 1, 3.0000, 3.00, 'placed', 128065731244851202, NULL);
INSERT INTO data.shop__order VALUES ('default', 128065734780649483, 2, '2026-12-20 09:27:30.518+00', '2026-12-20 09:27:30.533+00', '1', '1', 'O0005', NULL, 1, 3.0000, 3.00, 'placed', 128065731244851202, NULL);
INSERT INTO data.shop__order VALUES ('default', 128065786689355790, 2, '2026-12-20 09:27:42.887+00', '2026-12-20 09:27:42.953+00', '1', '1', 'O0006', 'Never sent', 1, 4.5000, 4.50, 'placed', NULL, NULL);
INSERT INTO data.shop__order__tags VALUES ('default', 128065731718807557, 1, '2026-12-20 09:27:29.788+00', '2026-12-20 09:27:29.788+00', '1', '1', 128065731609755651, 128065731664281604);
INSERT INTO data.shop__order__tags VALUES ('default', 128065732209541127, 1, '2026-12-20 09:27:29.905+00', '2026-12-20 09:27:29.905+00', '1', '1', 128065731609755651, 128065732146626566);
INSERT INTO data.shop__tag VALUES ('other', 128065720155111424, 1, '2026-12-20 09:27:27.03+00', '2026-12-20 09:27:27.03+00', '5', '5', 'of another tenant');
INSERT INTO data.shop__tag VALUES ('default', 128065727163793409, 1, '2026-12-20 09:27:28.702+00', '2026-12-20 09:27:28.702+00', '1', '1', 'refused');
INSERT INTO data.shop__tag VALUES ('default', 128065731664281604, 1, '2026-12-20 09:27:29.775+00', '2026-12-20 09:27:29.775+00', '1', '1', 'rush');
INSERT INTO data.shop__tag VALUES ('default', 128065732146626566, 1, '2026-12-20 09:27:29.89+00', '2026-12-20 09:27:29.89+00', '1', '1', 'gift');
INSERT INTO import_export.files VALUES ('df941f19-8e40-476e-88c9-8c8c7e0b46a6', 'default', '1', 'upload', 'scan é.txt', 19, 'text/plain', '2026-12-20 09:27:31.396+00', NULL);
INSERT INTO import_export.files VALUES ('5ee76b55-8735-475e-9694-124dba9507ee', 'default', '1', 'job', 'file-errors.csv', 114, 'text/csv; charset=utf-8', '2026-12-20 09:27:33.743+00', '2026-12-27 09:27:33.742744+00');
INSERT INTO import_export.files VALUES ('a6747fc4-cd62-4442-ab96-3e37175ffddd', 'default', '1', 'job', 'Paper.csv', 113, 'text/csv; charset=utf-8', '2026-12-20 09:27:34.041+00', '2026-12-27 09:27:34.041312+00');
INSERT INTO import_export.jobs OVERRIDING SYSTEM VALUE VALUES (2, 'default', '1', 'export', '{"language":"*","kind":"export","model":"papers.Paper","template":{"name":"default","definition":{"model":"papers.Paper","label":"Paper","sheets":[{"blocks":[{"name":"records","columns":[{"field":"id","header":"Id"},{"field":"title","header":"Title"},{"field":"scan","header":"Scan"}],"otherColumns":true,"freeze":true}]}]}},"fileName":"Paper.csv","format":"csv","strict":false,"traceparent":"00-763cfbb8f459c29953fe1725efd688ec-f84243a79e57c835-00"}', 'success', '{"progress":1,"rows":{"total":2,"imported":0,"failed":0,"created":0,"updated":0,"skipped":0,"exported":2},"messages":[]}', 'a6747fc4-cd62-4442-ab96-3e37175ffddd', false, 1, 0, '2026-12-20 09:27:38.975716+00', '2026-12-20 09:27:33.935784+00', '2026-12-20 09:27:33.936+00', '2026-12-20 09:27:34.076+00');
INSERT INTO import_export.jobs OVERRIDING SYSTEM VALUE VALUES (1, 'default', '1', 'import', '{"kind":"import","model":"papers.Paper","template":{"name":"default","definition":{"model":"papers.Paper","label":"Paper","sheets":[{"blocks":[{"name":"records","columns":[{"field":"id","header":"Id"},{"field":"title","header":"Title"},{"field":"scan","header":"Scan"}],"otherColumns":true,"freeze":true}]}]}},"file":"2679ecfc-4619-4402-beb2-d04aee6a8107","strategy":"each","parameters":{"strategy":"each"},"traceparent":"00-2d67ac1486fc548d52e6949141bfdc4b-79f03ffc4c2fa2e9-00","fileName":"file","byId":true}', 'failure', '{"progress":1,"rows":{"total":2,"imported":1,"failed":1,"created":1,"updated":0,"skipped":0,"exported":0},"messages":[{"level":"error","sheet":"","row":3,"field":"scan","message":"Must be an uploaded file, or its id"},{"level":"error","sheet":"","row":3,"field":"title","message":"A value is required"}]}', '5ee76b55-8735-475e-9694-124dba9507ee', false, 1, 0, '2026-12-20 09:27:38.544702+00', '2026-12-20 09:27:31.632509+00', '2026-12-20 09:27:31.633+00', '2026-12-20 09:27:33.773+00');
INSERT INTO import_export.migrations VALUES (1, 1797753600000, 'CreateImportExport1797753600000');
INSERT INTO import_export.notify_layouts VALUES ('outbox', 1);
INSERT INTO import_export.templates VALUES ('default', 'papers.Paper', 'saved', '{"model":"papers.Paper","label":"Saved","sheets":[{"blocks":[{"columns":[{"field":"title","header":"题目"}]}]}]}');
INSERT INTO metadata.migrations VALUES (1, 1797724800000, 'CreateMetadata1797724800000');
INSERT INTO metadata.notify_layouts VALUES ('outbox', 1);
INSERT INTO metadata.revisions VALUES ('shop', 1, '{"name":"shop","enums":{"Status":{"open":"Open","placed":"Placed","paid":"Paid"}},"models":{"Customer":{"fields":{"name":{"type":"string","required":true},"email":{"type":"email","unique":true},"phone":{"type":"phone"},"iban":{"type":"string","encrypted":true},"about":{"type":"html"},"since":{"type":"year"},"points":{"type":"bigint"},"rating":{"type":"float"},"active":{"type":"boolean","default":true},"follows":{"type":"enum","enum":"Status","multi":true},"born":{"type":"date"},"callAt":{"type":"time"},"seenAt":{"type":"datetime"},"extra":{"type":"json"},"avatar":{"type":"binary"},"orders":{"type":"one2many","target":"Order","inverse":"customer"}}},"Order":{"softDelete":true,"fields":{"number":{"type":"string","unique":true,"sequence":{"prefix":"O","digits":4}},"note":{"type":"text"},"quantity":{"type":"integer","default":1,"rules":[{"check":"quantity > 0","message":"Too few"}]},"price":{"type":"decimal","required":true,"precision":24,"scale":4},"total":{"type":"money","compute":"price * quantity"},"status":{"type":"enum","default":"open","enum":"Status"},"customer":{"type":"many2one","target":"Customer"},"tags":{"type":"many2many","target":"Tag"}},"actions":{"pay":{"steps":[{"update":{"set":{"status":"paid"}}}]}}},"Tag":{"fields":{"name":{"type":"string","unique":true}}}},"workflows":{"checkout":{"model":"Order","trigger":{"event":"updated","when":"status == ''placed'' && previous.status != ''placed''"},"start":"review","nodes":{"review":{"type":"approval","assignees":{"roles":["clerk"]},"due":"P3D","approved":"payment"},"payment":{"type":"wait","topic":"bank","tag":"received","next":"pay"},"pay":{"type":"action","action":"pay"}}}}}', false, '1', '2026-12-20 09:27:25.952+00', '[{"kind":"createModel","target":"shop.Customer","destructive":false},{"kind":"createModel","target":"shop.Order","destructive":false},{"kind":"createModel","target":"shop.Tag","destructive":false}]');
INSERT INTO metadata.revisions VALUES ('papers', 1, '{"name":"papers","models":{"Paper":{"fields":{"title":{"type":"string","required":true},"scan":{"type":"file"}}}},"views":{"paperTable":"<view type=\"table\" model=\"Paper\" name=\"paperTable\" title=\"Papers\">\n  <template slot=\"fields\"><field data=\"title\" /><field data=\"scan\" /></template>\n</view>"},"menus":{"papers":{"model":"Paper"}},"templates":{"titles":{"model":"Paper","sheets":[{"blocks":[{"columns":[{"field":"title"}]}]}]}}}', false, '1', '2026-12-20 09:27:31.136+00', '[{"kind":"createModel","target":"papers.Paper","destructive":false}]');
INSERT INTO notify.dead_letters OVERRIDING SYSTEM VALUE VALUES (1, 'orrery', 'f60247f0-18d4-4312-8c98-993a47fa01e2', 'strict', 'shop.Tag', '\x7b2270617263656c223a312c226964223a2266666436356335652d373361302d346339622d393338622d383932666235643465373862222c22746f706963223a2273686f702e546167222c22746167223a2263726561746564222c226b6579223a22313238303635373237313633373933343039222c2268656164657273223a7b7d2c2273746f7265644174223a313739373735383834383732322c2267726f7570223a22737472696374222c227265747279546f706963223a225f6e6f746966792e72657472792e7374726963742e5f6f6e2e73686f702e546167222c22617474656d707473223a312c226c65747465724964223a2266363032343766302d313864342d343331322d386339382d393933613437666130316532222c226572726f72223a2252656675736564206f6e20707572706f7365222c226661696c65644174223a313739373735383834383734307d0a7b227370656376657273696f6e223a22312e30222c2264617461636f6e74656e7474797065223a226170706c69636174696f6e2f6a736f6e222c226964223a2266666436356335652d373361302d346339622d393338622d383932666235643465373862222c22736f75726365223a222f6f72726572792f64617461222c2274797065223a2273686f702e5461672e63726561746564222c2274696d65223a22323032362d31322d32305430393a32373a32382e3730325a222c227375626a656374223a22313238303635373237313633373933343039222c22706172746974696f6e6b6579223a22313238303635373237313633373933343039222c2274656e616e74223a2264656661756c74222c226163746f72223a2231222c227472616365706172656e74223a2230302d37616335386366353039366166333166333866636333303864396462643738612d313466326139633166303563336331342d3030222c2264617461223a7b227265636f7264223a7b226964223a22313238303635373237313633373933343039222c2276657273696f6e223a312c22637265617465644174223a22323032362d31322d32305430393a32373a32382e3730325a222c22757064617465644174223a22323032362d31322d32305430393a32373a32382e3730325a222c22637265617465644279223a2231222c22757064617465644279223a2231222c226e616d65223a2272656675736564227d7d7d');
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (1, 'orrery', 'auth.roles._on.system.modules', '^(?!_notify(?:\.|$))system\.modules$', '_notify.retry.auth.roles._on.system.modules', 0, 0);
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (2, 'orrery', 'actions.jobs._on.system.jobs', '^(?!_notify(?:\.|$))system\.jobs$', '_notify.retry.actions.jobs._on.system.jobs', 0, 0);
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (3, 'orrery', 'actions.steps._on.system.workflows', '^(?!_notify(?:\.|$))system\.workflows$', '_notify.retry.actions.steps._on.system.workflows', 0, 0);
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (4, 'orrery', 'import-export.jobs._on.system.jobs', '^(?!_notify(?:\.|$))system\.jobs$', '_notify.retry.import-export.jobs._on.system.jobs', 0, 0);
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (5, 'orrery', 'actions.triggers._on.bank', '^(?!_notify(?:\.|$))bank$', '_notify.retry.actions.triggers._on.bank', 0, 0);
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (6, 'orrery', 'actions.triggers._on.shop.Order', '^(?!_notify(?:\.|$))shop\.Order$', '_notify.retry.actions.triggers._on.shop.Order', 0, 0);
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (7, 'orrery', 'ledger._on.shop.Order', '^(?!_notify(?:\.|$))shop\.Order$', '_notify.retry.ledger._on.shop.Order', 0, 0);
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (8, 'orrery', 'strict._on.shop.Tag', '^(?!_notify(?:\.|$))shop\.Tag$', '_notify.retry.strict._on.shop.Tag', 0, 0);
INSERT INTO notify.logs VALUES ('orrery', 35);
INSERT INTO notify.messages VALUES (0, '2026-12-20 09:27:25.507008+00', 7, 'orrery', '4e6a5b63-4fef-4d72-81f3-e5ab0af0c7df', 'audit.access', 'signed-in', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"4e6a5b63-4fef-4d72-81f3-e5ab0af0c7df","source":"/orrery/auth","type":"audit.access.signed-in","time":"2026-12-20T09:27:25.477Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-01ec178c0399738bfab8f0df59dc00f3-60c0b13973c7a0e0-00","data":{"id":"1","time":"2026-12-20T09:27:25.472Z","event":"signed-in","actor":"1","target":"1","address":"127.0.0.1","details":{"login":"admin","method":"password"}}}');
INSERT INTO notify.messages VALUES (1, '2026-12-20 09:27:25.980117+00', 11, 'orrery', '4779aa2e-70ed-420e-8e15-7b74eb1f1be8', 'system.modules', 'applied', 'shop', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"4779aa2e-70ed-420e-8e15-7b74eb1f1be8","source":"/orrery/metadata","type":"system.modules.applied","time":"2026-12-20T09:27:25.957Z","subject":"shop","partitionkey":"shop","tenant":"default","actor":"1","traceparent":"00-7f0daa8a5ed5118fd4516334e9fbbb1e-20582d80c06d7a89-00","data":{"module":"shop","revision":1,"changes":[{"kind":"createModel","target":"shop.Customer","destructive":false},{"kind":"createModel","target":"shop.Order","destructive":false},{"kind":"createModel","target":"shop.Tag","destructive":false}]}}');
INSERT INTO notify.messages VALUES (2, '2026-12-20 09:27:26.150896+00', 7, 'orrery', '7f9cd4d5-25ee-463d-8947-f5104b1c9c6e', 'audit.access', 'role-saved', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"7f9cd4d5-25ee-463d-8947-f5104b1c9c6e","source":"/orrery/auth","type":"audit.access.role-saved","time":"2026-12-20T09:27:26.110Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-a6f6152e2ce02b99d62e22bc7db8b73b-02ba745b2bc156be-00","data":{"id":"2","time":"2026-12-20T09:27:26.004Z","event":"role-saved","actor":"1","target":"clerk","address":"127.0.0.1","details":{"after":{"code":"clerk","label":"Clerk","grants":[{"model":"shop.Order","operations":["read","update"],"filter":"quantity<100"},{"model":"shop.Customer","operations":["read"],"hiddenFields":["iban"]}],"actions":[],"menus":[],"topics":[]}}}}');
INSERT INTO notify.messages VALUES (3, '2026-12-20 09:27:26.242637+00', 7, 'orrery', '0ed37204-d4be-4d90-a41b-1e9d1351e17e', 'audit.access', 'user-created', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"0ed37204-d4be-4d90-a41b-1e9d1351e17e","source":"/orrery/auth","type":"audit.access.user-created","time":"2026-12-20T09:27:26.223Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-11eea866e5bc4c5ea69ca25b316b7d7b-6972f013d0e08035-00","data":{"id":"3","time":"2026-12-20T09:27:26.219Z","event":"user-created","actor":"1","target":"2","address":"127.0.0.1","details":{"after":{"id":"2","tenant":"default","login":"clerk","name":"clerk","email":null,"roles":["clerk"],"departmentId":null,"disabled":false,"singleSignOn":false,"createdAt":"2026-12-20T09:27:26.219Z"}}}}');
INSERT INTO notify.messages VALUES (4, '2026-12-20 09:27:26.300337+00', 7, 'orrery', '50efa1fd-661b-45d4-84f8-f91dec3ee7de', 'audit.access', 'api-key-created', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"50efa1fd-661b-45d4-84f8-f91dec3ee7de","source":"/orrery/auth","type":"audit.access.api-key-created","time":"2026-12-20T09:27:26.252Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-5a0661d6a1d3889a8c5432150ddc574e-0069617a15618898-00","data":{"id":"4","time":"2026-12-20T09:27:26.241Z","event":"api-key-created","actor":"1","target":"3","address":"127.0.0.1","details":{"after":{"id":"3","name":"Till","roles":["clerk"],"expiresAt":null,"createdBy":"1","createdAt":"2026-12-20T09:27:26.241Z"}}}}');
INSERT INTO notify.messages VALUES (5, '2026-12-20 09:27:26.319863+00', 7, 'orrery', 'bd790ac7-9167-4ed4-bc30-0b4bf3125be6', 'audit.access', 'api-key-created', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"bd790ac7-9167-4ed4-bc30-0b4bf3125be6","source":"/orrery/auth","type":"audit.access.api-key-created","time":"2026-12-20T09:27:26.295Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-bb5e4565fdd7456141b7ad12ba6c457c-c37d270b79edbbc2-00","data":{"id":"5","time":"2026-12-20T09:27:26.283Z","event":"api-key-created","actor":"1","target":"4","address":"127.0.0.1","details":{"after":{"id":"4","name":"Old","roles":["clerk"],"expiresAt":null,"createdBy":"1","createdAt":"2026-12-20T09:27:26.283Z"}}}}');
INSERT INTO notify.messages VALUES (6, '2026-12-20 09:27:26.503727+00', 7, 'orrery', '1b18c695-a86f-424e-99e6-82c02e44d3b6', 'audit.access', 'api-key-revoked', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"1b18c695-a86f-424e-99e6-82c02e44d3b6","source":"/orrery/auth","type":"audit.access.api-key-revoked","time":"2026-12-20T09:27:26.449Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-f8f9802fd9cf11c0b93265ca60f70d2b-02ff5597b5438cea-00","data":{"id":"6","time":"2026-12-20T09:27:26.361Z","event":"api-key-revoked","actor":"1","target":"4","address":"127.0.0.1","details":{"before":{"id":"4","name":"Old","roles":["clerk"],"expiresAt":null,"createdBy":"1","createdAt":"2026-12-20T09:27:26.283Z"}}}}');
INSERT INTO notify.messages VALUES (7, '2026-12-20 09:27:26.637752+00', 7, 'orrery', 'bad0dc85-18f3-4080-80ad-31bf847b6de1', 'audit.access', 'tenant-created', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"bad0dc85-18f3-4080-80ad-31bf847b6de1","source":"/orrery/auth","type":"audit.access.tenant-created","time":"2026-12-20T09:27:26.624Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-6c6967cf4bec9a8d65bd899a1ca79688-6fa1c929aa63e3f4-00","data":{"id":"7","time":"2026-12-20T09:27:26.621Z","event":"tenant-created","actor":"1","target":"other","address":"127.0.0.1","details":{"after":{"code":"other","name":"other","disabled":false,"createdAt":"2026-12-20T09:27:26.621Z"},"admin":{"id":"5","tenant":"other","login":"admin","name":"Administrator","email":null,"roles":["admin"],"departmentId":null,"disabled":false,"singleSignOn":false,"createdAt":"2026-12-20T09:27:26.621Z"}}}}');
INSERT INTO notify.messages VALUES (8, '2026-12-20 09:27:26.920224+00', 7, 'orrery', 'c65df207-2b97-43fc-9bfc-4193bdbf1f2c', 'audit.access', 'signed-in', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"c65df207-2b97-43fc-9bfc-4193bdbf1f2c","source":"/orrery/auth","type":"audit.access.signed-in","time":"2026-12-20T09:27:26.893Z","partitionkey":"default","tenant":"default","actor":"2","traceparent":"00-3b5b91b71a5baf71b25528212f314692-c13fe16db448d76b-00","data":{"id":"8","time":"2026-12-20T09:27:26.891Z","event":"signed-in","actor":"2","target":"2","address":"127.0.0.1","details":{"login":"clerk","method":"password"}}}');
INSERT INTO notify.messages VALUES (9, '2026-12-20 09:27:27.007931+00', 15, 'orrery', '843a593f-af2a-4b30-a359-f44f87e624c8', 'audit.access', 'signed-in', 'other', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"843a593f-af2a-4b30-a359-f44f87e624c8","source":"/orrery/auth","type":"audit.access.signed-in","time":"2026-12-20T09:27:26.992Z","partitionkey":"other","tenant":"other","actor":"5","traceparent":"00-b3e804f1915511befdd0c31f1640c2c0-359315259a21265b-00","data":{"id":"9","time":"2026-12-20T09:27:26.991Z","event":"signed-in","actor":"5","target":"5","address":"127.0.0.1","details":{"login":"admin","method":"password"}}}');
INSERT INTO notify.messages VALUES (10, '2026-12-20 09:27:27.086457+00', 13, 'orrery', 'a33f3408-3ec6-4d06-9522-46ab73993994', 'shop.Tag', 'created', '128065720155111424', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"a33f3408-3ec6-4d06-9522-46ab73993994","source":"/orrery/data","type":"shop.Tag.created","time":"2026-12-20T09:27:27.029Z","subject":"128065720155111424","partitionkey":"128065720155111424","tenant":"other","actor":"5","traceparent":"00-9888e08361d67dc23bc7abafdabb6d71-5c130132eeab855b-00","data":{"record":{"id":"128065720155111424","version":1,"createdAt":"2026-12-20T09:27:27.030Z","updatedAt":"2026-12-20T09:27:27.030Z","createdBy":"5","updatedBy":"5","name":"of another tenant"}}}');
INSERT INTO notify.messages VALUES (11, '2026-12-20 09:27:28.722792+00', 13, 'orrery', 'ffd65c5e-73a0-4c9b-938b-892fb5d4e78b', 'shop.Tag', 'created', '128065727163793409', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"ffd65c5e-73a0-4c9b-938b-892fb5d4e78b","source":"/orrery/data","type":"shop.Tag.created","time":"2026-12-20T09:27:28.702Z","subject":"128065727163793409","partitionkey":"128065727163793409","tenant":"default","actor":"1","traceparent":"00-7ac58cf5096af31f38fcc308d9dbd78a-14f2a9c1f05c3c14-00","data":{"record":{"id":"128065727163793409","version":1,"createdAt":"2026-12-20T09:27:28.702Z","updatedAt":"2026-12-20T09:27:28.702Z","createdBy":"1","updatedBy":"1","name":"refused"}}}');
INSERT INTO notify.messages VALUES (12, '2026-12-20 09:27:29.703005+00', 2, 'orrery', '522a9bc2-843a-4a5c-9ad0-fd7f392d1f8a', 'shop.Customer', 'created', '128065731244851202', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"522a9bc2-843a-4a5c-9ad0-fd7f392d1f8a","source":"/orrery/data","type":"shop.Customer.created","time":"2026-12-20T09:27:29.674Z","subject":"128065731244851202","partitionkey":"128065731244851202","tenant":"default","actor":"1","traceparent":"00-6d9d8fa0cb3650bb57e3711ea7ed414f-d9a00f1476421fcb-00","data":{"record":{"id":"128065731244851202","version":1,"createdAt":"2026-12-20T09:27:29.674Z","updatedAt":"2026-12-20T09:27:29.674Z","createdBy":"1","updatedBy":"1","name":"Zoë O''Hara 李 🙂","email":"zoe@example.com","phone":"+49 30 1234567","about":"<p>Line one\nand a \\ backslash</p>","since":1999,"points":"9007199254740993","rating":0.1,"active":true,"follows":["open","paid"],"born":"1980-02-29","callAt":"09:30:00","seenAt":"2026-03-01T09:30:00.123Z","extra":{"list": [1, null, {"deep": true}]},"avatar":"AAEC/w=="}}}');
INSERT INTO notify.messages VALUES (13, '2026-12-20 09:27:29.826427+00', 10, 'orrery', '10a2f0ff-35e5-4799-a4f0-b27ea96869b5', 'shop.Order', 'created', '128065731609755651', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"10a2f0ff-35e5-4799-a4f0-b27ea96869b5","source":"/orrery/data","type":"shop.Order.created","time":"2026-12-20T09:27:29.762Z","subject":"128065731609755651","partitionkey":"128065731609755651","tenant":"default","actor":"1","traceparent":"00-505d3a5787fb21cb5555b677aa9e5b37-9306f9f1bf8b0711-00","data":{"record":{"id":"128065731609755651","version":1,"createdAt":"2026-12-20T09:27:29.762Z","updatedAt":"2026-12-20T09:27:29.762Z","createdBy":"1","updatedBy":"1","number":"O0001","note":null,"quantity":1,"price":"12345678901234567.8901","total":"12345678901234567.89","status":"open","customerId":"128065731244851202"}}}');
INSERT INTO notify.messages VALUES (14, '2026-12-20 09:27:29.826427+00', 4, 'orrery', 'ef39b0b8-177c-474e-9ec5-1890edc314c1', 'shop.Tag', 'created', '128065731664281604', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"ef39b0b8-177c-474e-9ec5-1890edc314c1","source":"/orrery/data","type":"shop.Tag.created","time":"2026-12-20T09:27:29.774Z","subject":"128065731664281604","partitionkey":"128065731664281604","tenant":"default","actor":"1","traceparent":"00-505d3a5787fb21cb5555b677aa9e5b37-9306f9f1bf8b0711-00","data":{"record":{"id":"128065731664281604","version":1,"createdAt":"2026-12-20T09:27:29.775Z","updatedAt":"2026-12-20T09:27:29.775Z","createdBy":"1","updatedBy":"1","name":"rush"}}}');
INSERT INTO notify.messages VALUES (15, '2026-12-20 09:27:29.893559+00', 10, 'orrery', '560a020a-4bde-43b7-bb0a-ae679ecaf089', 'shop.Order', 'updated', '128065731609755651', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"560a020a-4bde-43b7-bb0a-ae679ecaf089","source":"/orrery/data","type":"shop.Order.updated","time":"2026-12-20T09:27:29.824Z","subject":"128065731609755651","partitionkey":"128065731609755651","tenant":"default","actor":"1","traceparent":"00-c9a2e9ee9ed2229bb4878afd3e63120a-f41a51b89e5b9f9c-00","data":{"record":{"id":"128065731609755651","version":2,"createdAt":"2026-12-20T09:27:29.762Z","updatedAt":"2026-12-20T09:27:29.825Z","createdBy":"1","updatedBy":"1","number":"O0001","note":"Changed once","quantity":2,"price":"12345678901234567.8901","total":"24691357802469135.78","status":"open","customerId":"128065731244851202"},"previous":{"note":null,"quantity":1,"total":"12345678901234567.89"}}}');
INSERT INTO notify.messages VALUES (16, '2026-12-20 09:27:29.9348+00', 10, 'orrery', '2612d378-7c13-4c8b-97f5-b7f61d221248', 'shop.Order', 'updated', '128065731609755651', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"2612d378-7c13-4c8b-97f5-b7f61d221248","source":"/orrery/data","type":"shop.Order.updated","time":"2026-12-20T09:27:29.871Z","subject":"128065731609755651","partitionkey":"128065731609755651","tenant":"default","actor":"1","traceparent":"00-692b8ae1852022aa9f4c295fec7dafd0-b823efd3c1203e4e-00","data":{"record":{"id":"128065731609755651","version":3,"createdAt":"2026-12-20T09:27:29.762Z","updatedAt":"2026-12-20T09:27:29.872Z","createdBy":"1","updatedBy":"1","number":"O0001","note":"Changed once","quantity":2,"price":"12345678901234567.8901","total":"24691357802469135.78","status":"open","customerId":"128065731244851202"},"previous":{}}}');
INSERT INTO notify.messages VALUES (17, '2026-12-20 09:27:29.9348+00', 14, 'orrery', '98821491-6ed9-43da-90d8-7c52ebc8a4db', 'shop.Tag', 'created', '128065732146626566', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"98821491-6ed9-43da-90d8-7c52ebc8a4db","source":"/orrery/data","type":"shop.Tag.created","time":"2026-12-20T09:27:29.889Z","subject":"128065732146626566","partitionkey":"128065732146626566","tenant":"default","actor":"1","traceparent":"00-692b8ae1852022aa9f4c295fec7dafd0-b823efd3c1203e4e-00","data":{"record":{"id":"128065732146626566","version":1,"createdAt":"2026-12-20T09:27:29.890Z","updatedAt":"2026-12-20T09:27:29.890Z","createdBy":"1","updatedBy":"1","name":"gift"}}}');
INSERT INTO notify.messages VALUES (18, '2026-12-20 09:27:29.995142+00', 2, 'orrery', 'bc673cf5-02f6-4dba-ac72-50b972f6833f', 'shop.Order', 'created', '128065732498948104', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"bc673cf5-02f6-4dba-ac72-50b972f6833f","source":"/orrery/data","type":"shop.Order.created","time":"2026-12-20T09:27:29.973Z","subject":"128065732498948104","partitionkey":"128065732498948104","tenant":"default","actor":"1","traceparent":"00-1320a4356bc6bbc60fd0e9aa9817e2bb-463a50aaf11ec4a1-00","data":{"record":{"id":"128065732498948104","version":1,"createdAt":"2026-12-20T09:27:29.974Z","updatedAt":"2026-12-20T09:27:29.974Z","createdBy":"1","updatedBy":"1","number":"O0002","note":null,"quantity":500,"price":"1.0000","total":"500.00","status":"open","customerId":"128065731244851202"}}}');
INSERT INTO notify.messages VALUES (22, '2026-12-20 09:27:30.173442+00', 5, 'orrery', '4fe7958c-cb27-4151-91de-6e68f385b53a', 'shop.Order', 'updated', '128065733144870922', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"4fe7958c-cb27-4151-91de-6e68f385b53a","source":"/orrery/data","type":"shop.Order.updated","time":"2026-12-20T09:27:30.150Z","subject":"128065733144870922","partitionkey":"128065733144870922","tenant":"default","actor":"1","traceparent":"00-624e639aac420f6aad1b17bcf01ca8d2-eef664493b7417f5-00","data":{"record":{"id":"128065733144870922","version":2,"createdAt":"2026-12-20T09:27:30.128Z","updatedAt":"2026-12-20T09:27:30.151Z","createdBy":"1","updatedBy":"1","number":"O0004","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"placed","customerId":"128065731244851202"},"previous":{"status":"open"}}}');
INSERT INTO notify.messages VALUES (24, '2026-12-20 09:27:30.526832+00', 8, 'orrery', '32982d63-063f-46d9-9494-1b8208adaf32', 'shop.Order', 'created', '128065734780649483', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"32982d63-063f-46d9-9494-1b8208adaf32","source":"/orrery/data","type":"shop.Order.created","time":"2026-12-20T09:27:30.518Z","subject":"128065734780649483","partitionkey":"128065734780649483","tenant":"default","actor":"1","traceparent":"00-5b4f3401e5f38d6132a06514b8179901-35768b9ca0c7018f-00","data":{"record":{"id":"128065734780649483","version":1,"createdAt":"2026-12-20T09:27:30.518Z","updatedAt":"2026-12-20T09:27:30.518Z","createdBy":"1","updatedBy":"1","number":"O0005","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"open","customerId":"128065731244851202"}}}');
INSERT INTO notify.messages VALUES (19, '2026-12-20 09:27:30.043032+00', 0, 'orrery', 'a0854c8e-e52b-48f0-a174-73478292b584', 'shop.Order', 'created', '128065732649943049', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"a0854c8e-e52b-48f0-a174-73478292b584","source":"/orrery/data","type":"shop.Order.created","time":"2026-12-20T09:27:30.009Z","subject":"128065732649943049","partitionkey":"128065732649943049","tenant":"default","actor":"1","traceparent":"00-b98e75bce4c77ebea30b1a80a3fd81c9-67b1198b5039eeaa-00","data":{"record":{"id":"128065732649943049","version":1,"createdAt":"2026-12-20T09:27:30.010Z","updatedAt":"2026-12-20T09:27:30.010Z","createdBy":"1","updatedBy":"1","number":"O0003","note":null,"quantity":1,"price":"2.0000","total":"2.00","status":"open","customerId":"128065731244851202"}}}');
INSERT INTO notify.messages VALUES (20, '2026-12-20 09:27:30.105035+00', 0, 'orrery', '4083caa7-6a26-4aad-8937-53daf423894b', 'shop.Order', 'deleted', '128065732649943049', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"4083caa7-6a26-4aad-8937-53daf423894b","source":"/orrery/data","type":"shop.Order.deleted","time":"2026-12-20T09:27:30.074Z","subject":"128065732649943049","partitionkey":"128065732649943049","tenant":"default","actor":"1","traceparent":"00-fac5869ea45287e1f43d5660570b76e6-1f932293a7b2c216-00","data":{"record":{"id":"128065732649943049","version":2,"createdAt":"2026-12-20T09:27:30.010Z","updatedAt":"2026-12-20T09:27:30.075Z","createdBy":"1","updatedBy":"1","number":"O0003","note":null,"quantity":1,"price":"2.0000","total":"2.00","status":"open","customerId":"128065731244851202"}}}');
INSERT INTO notify.messages VALUES (21, '2026-12-20 09:27:30.145467+00', 5, 'orrery', '332ea500-6f8e-44a1-96eb-1773498f6321', 'shop.Order', 'created', '128065733144870922', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"332ea500-6f8e-44a1-96eb-1773498f6321","source":"/orrery/data","type":"shop.Order.created","time":"2026-12-20T09:27:30.128Z","subject":"128065733144870922","partitionkey":"128065733144870922","tenant":"default","actor":"1","traceparent":"00-5b032d1601480dc82d3a147085fcc1f0-019cd857f6b0a332-00","data":{"record":{"id":"128065733144870922","version":1,"createdAt":"2026-12-20T09:27:30.128Z","updatedAt":"2026-12-20T09:27:30.128Z","createdBy":"1","updatedBy":"1","number":"O0004","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"open","customerId":"128065731244851202"}}}');
INSERT INTO notify.messages VALUES (23, '2026-12-20 09:27:30.247591+00', 8, 'orrery', '9f3bd3fe-541d-4f98-8822-0603a3ee1b35', 'system.workflows', 'step', NULL, NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"9f3bd3fe-541d-4f98-8822-0603a3ee1b35","source":"/orrery/actions","type":"system.workflows.step","time":"2026-12-20T09:27:30.227Z","tenant":"default","traceparent":"00-624e639aac420f6aad1b17bcf01ca8d2-eef664493b7417f5-00","data":{"kind":"run","instance":"1","token":1,"attempt":0}}');
INSERT INTO notify.messages VALUES (25, '2026-12-20 09:27:30.557831+00', 8, 'orrery', 'b324c249-3f63-48d9-aeec-571035b60978', 'shop.Order', 'updated', '128065734780649483', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"b324c249-3f63-48d9-aeec-571035b60978","source":"/orrery/data","type":"shop.Order.updated","time":"2026-12-20T09:27:30.532Z","subject":"128065734780649483","partitionkey":"128065734780649483","tenant":"default","actor":"1","traceparent":"00-c951d1f56428dd09f2b2ac3661a2cfbf-7b68a12b16043a0a-00","data":{"record":{"id":"128065734780649483","version":2,"createdAt":"2026-12-20T09:27:30.518Z","updatedAt":"2026-12-20T09:27:30.533Z","createdBy":"1","updatedBy":"1","number":"O0005","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"placed","customerId":"128065731244851202"},"previous":{"status":"open"}}}');
INSERT INTO notify.messages VALUES (26, '2026-12-20 09:27:30.590471+00', 11, 'orrery', '485aa375-bc5c-4a1a-a9c7-4cfe3edfce24', 'system.workflows', 'step', NULL, NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"485aa375-bc5c-4a1a-a9c7-4cfe3edfce24","source":"/orrery/actions","type":"system.workflows.step","time":"2026-12-20T09:27:30.583Z","tenant":"default","traceparent":"00-c951d1f56428dd09f2b2ac3661a2cfbf-7b68a12b16043a0a-00","data":{"kind":"run","instance":"2","token":1,"attempt":0}}');
INSERT INTO notify.messages VALUES (27, '2026-12-20 09:27:30.74889+00', 12, 'orrery', '31b3c42f-4fdd-4551-bb2b-3c0e00f5d5fe', 'system.workflows', 'step', NULL, NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"31b3c42f-4fdd-4551-bb2b-3c0e00f5d5fe","source":"/orrery/actions","type":"system.workflows.step","time":"2026-12-20T09:27:30.732Z","tenant":"default","traceparent":"00-c951d1f56428dd09f2b2ac3661a2cfbf-7b68a12b16043a0a-00","data":{"kind":"run","instance":"2","token":2,"attempt":0}}');
INSERT INTO notify.messages VALUES (28, '2026-12-20 09:27:31.141337+00', 15, 'orrery', '083653c2-668d-4c63-9e71-593e120552a3', 'system.modules', 'applied', 'papers', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"083653c2-668d-4c63-9e71-593e120552a3","source":"/orrery/metadata","type":"system.modules.applied","time":"2026-12-20T09:27:31.137Z","subject":"papers","partitionkey":"papers","tenant":"default","actor":"1","traceparent":"00-0d9cc91aa9d0122d4dbceb39714ac658-39d561da8a230378-00","data":{"module":"papers","revision":1,"changes":[{"kind":"createModel","target":"papers.Paper","destructive":false}]}}');
INSERT INTO notify.messages VALUES (34, '2026-12-20 09:27:34.091973+00', 2, 'orrery', '783625b7-af00-4903-ae65-74032bd96a79', 'system.jobs', 'finished', '2', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"783625b7-af00-4903-ae65-74032bd96a79","source":"/orrery/import-export","type":"system.jobs.finished","time":"2026-12-20T09:27:34.081Z","subject":"2","partitionkey":"2","tenant":"default","actor":"1","traceparent":"00-763cfbb8f459c29953fe1725efd688ec-f84243a79e57c835-00","data":{"id":"2","kind":"export","model":"papers.Paper","state":"success","rows":{"total":2,"imported":0,"failed":0,"created":0,"updated":0,"skipped":0,"exported":2}}}');
INSERT INTO notify.messages VALUES (29, '2026-12-20 09:27:31.52705+00', 0, 'orrery', 'dd12dcec-ebd5-431c-9714-61bab7a115b1', 'papers.Paper', 'created', '128065738974953484', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"dd12dcec-ebd5-431c-9714-61bab7a115b1","source":"/orrery/data","type":"papers.Paper.created","time":"2026-12-20T09:27:31.517Z","subject":"128065738974953484","partitionkey":"128065738974953484","tenant":"default","actor":"1","traceparent":"00-b442820323b0fa168a37820c65aa25c6-b6fdb8f4fb4f85a6-00","data":{"record":{"id":"128065738974953484","version":1,"createdAt":"2026-12-20T09:27:31.517Z","updatedAt":"2026-12-20T09:27:31.517Z","createdBy":"1","updatedBy":"1","title":"Scanned","scan":{"id": "df941f19-8e40-476e-88c9-8c8c7e0b46a6", "name": "scan é.txt", "size": 19, "contentType": "text/plain"}}}}');
INSERT INTO notify.messages VALUES (30, '2026-12-20 09:27:31.670074+00', 9, 'orrery', '93b4d73d-12ba-4eef-b753-bfb9c410907e', 'system.jobs', 'requested', '1', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"93b4d73d-12ba-4eef-b753-bfb9c410907e","source":"/orrery/import-export","type":"system.jobs.requested","time":"2026-12-20T09:27:31.634Z","subject":"1","partitionkey":"1","tenant":"default","actor":"1","traceparent":"00-2d67ac1486fc548d52e6949141bfdc4b-79f03ffc4c2fa2e9-00","data":{"id":"1"}}');
INSERT INTO notify.messages VALUES (31, '2026-12-20 09:27:33.692672+00', 11, 'orrery', 'abfde08c-f30b-4804-8a7f-819420a2c492', 'papers.Paper', 'created', '128065747913015309', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"abfde08c-f30b-4804-8a7f-819420a2c492","source":"/orrery/data","type":"papers.Paper.created","time":"2026-12-20T09:27:33.649Z","subject":"128065747913015309","partitionkey":"128065747913015309","tenant":"default","actor":"1","traceparent":"00-2d67ac1486fc548d52e6949141bfdc4b-79f03ffc4c2fa2e9-00","data":{"record":{"id":"128065747913015309","version":1,"createdAt":"2026-12-20T09:27:33.649Z","updatedAt":"2026-12-20T09:27:33.649Z","createdBy":"1","updatedBy":"1","title":"Imported","scan":null}}}');
INSERT INTO notify.messages VALUES (32, '2026-12-20 09:27:33.788267+00', 9, 'orrery', '1374e0d7-43cd-44b2-9c2b-1d3c821216be', 'system.jobs', 'finished', '1', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"1374e0d7-43cd-44b2-9c2b-1d3c821216be","source":"/orrery/import-export","type":"system.jobs.finished","time":"2026-12-20T09:27:33.777Z","subject":"1","partitionkey":"1","tenant":"default","actor":"1","traceparent":"00-2d67ac1486fc548d52e6949141bfdc4b-79f03ffc4c2fa2e9-00","data":{"id":"1","kind":"import","model":"papers.Paper","state":"failure","dryRun":false,"rows":{"total":2,"imported":1,"failed":1,"created":1,"updated":0,"skipped":0,"exported":0}}}');
INSERT INTO notify.messages VALUES (33, '2026-12-20 09:27:33.956838+00', 2, 'orrery', '04ab71c7-7560-45cc-ab7f-7a362c8d667c', 'system.jobs', 'requested', '2', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"04ab71c7-7560-45cc-ab7f-7a362c8d667c","source":"/orrery/import-export","type":"system.jobs.requested","time":"2026-12-20T09:27:33.948Z","subject":"2","partitionkey":"2","tenant":"default","actor":"1","traceparent":"00-763cfbb8f459c29953fe1725efd688ec-f84243a79e57c835-00","data":{"id":"2"}}');
INSERT INTO notify.notify_layouts VALUES ('broker', 1);
INSERT INTO notify.offsets VALUES (2, 0, 0, 35);
INSERT INTO notify.offsets VALUES (2, 1, 0, 35);
INSERT INTO notify.offsets VALUES (3, 0, 0, 35);
INSERT INTO notify.offsets VALUES (2, 2, 0, 35);
INSERT INTO notify.offsets VALUES (1, 0, 0, 35);
INSERT INTO notify.offsets VALUES (2, 3, 0, 35);
INSERT INTO notify.offsets VALUES (2, 4, 0, 35);
INSERT INTO notify.offsets VALUES (2, 5, 0, 35);
INSERT INTO notify.offsets VALUES (2, 6, 0, 35);
INSERT INTO notify.offsets VALUES (2, 7, 0, 35);
INSERT INTO notify.offsets VALUES (2, 8, 0, 35);
INSERT INTO notify.offsets VALUES (2, 9, 0, 35);
INSERT INTO notify.offsets VALUES (1, 1, 0, 35);
INSERT INTO notify.offsets VALUES (2, 10, 0, 35);
INSERT INTO notify.offsets VALUES (2, 11, 0, 35);
INSERT INTO notify.offsets VALUES (2, 12, 0, 35);
INSERT INTO notify.offsets VALUES (2, 13, 0, 35);
INSERT INTO notify.offsets VALUES (2, 14, 0, 35);
INSERT INTO notify.offsets VALUES (1, 2, 0, 35);
INSERT INTO notify.offsets VALUES (1, 3, 0, 35);
INSERT INTO notify.offsets VALUES (1, 4, 0, 35);
INSERT INTO notify.offsets VALUES (1, 5, 0, 35);
INSERT INTO notify.offsets VALUES (1, 6, 0, 35);
INSERT INTO notify.offsets VALUES (1, 7, 0, 35);
INSERT INTO notify.offsets VALUES (1, 8, 0, 35);
INSERT INTO notify.offsets VALUES (1, 9, 0, 35);
INSERT INTO notify.offsets VALUES (1, 10, 0, 35);
INSERT INTO notify.offsets VALUES (1, 11, 0, 35);
INSERT INTO notify.offsets VALUES (1, 12, 0, 35);
INSERT INTO notify.offsets VALUES (1, 13, 0, 35);
INSERT INTO notify.offsets VALUES (1, 14, 0, 35);
INSERT INTO notify.offsets VALUES (2, 15, 0, 35);
INSERT INTO notify.offsets VALUES (1, 15, 0, 35);
INSERT INTO notify.offsets VALUES (3, 1, 0, 35);
INSERT INTO notify.offsets VALUES (3, 2, 0, 35);
INSERT INTO notify.offsets VALUES (3, 3, 0, 35);
INSERT INTO notify.offsets VALUES (3, 4, 0, 35);
INSERT INTO notify.offsets VALUES (3, 5, 0, 35);
INSERT INTO notify.offsets VALUES (3, 6, 0, 35);
INSERT INTO notify.offsets VALUES (3, 7, 0, 35);
INSERT INTO notify.offsets VALUES (3, 8, 0, 35);
INSERT INTO notify.offsets VALUES (3, 9, 0, 35);
INSERT INTO notify.offsets VALUES (3, 10, 0, 35);
INSERT INTO notify.offsets VALUES (3, 11, 0, 35);
INSERT INTO notify.offsets VALUES (3, 12, 0, 35);
INSERT INTO notify.offsets VALUES (3, 13, 0, 35);
INSERT INTO notify.offsets VALUES (3, 14, 0, 35);
INSERT INTO notify.offsets VALUES (3, 15, 0, 35);
INSERT INTO notify.offsets VALUES (4, 0, 0, 35);
INSERT INTO notify.offsets VALUES (4, 1, 0, 35);
INSERT INTO notify.offsets VALUES (5, 0, 0, 31);
INSERT INTO notify.offsets VALUES (5, 1, 0, 31);
INSERT INTO notify.offsets VALUES (5, 2, 0, 31);
INSERT INTO notify.offsets VALUES (5, 3, 0, 31);
INSERT INTO notify.offsets VALUES (5, 4, 0, 31);
INSERT INTO notify.offsets VALUES (5, 5, 0, 31);
INSERT INTO notify.offsets VALUES (5, 6, 0, 31);
INSERT INTO notify.offsets VALUES (5, 7, 0, 31);
INSERT INTO notify.offsets VALUES (4, 2, 0, 35);
INSERT INTO notify.offsets VALUES (4, 3, 0, 35);
INSERT INTO notify.offsets VALUES (4, 4, 0, 35);
INSERT INTO notify.offsets VALUES (4, 5, 0, 35);
INSERT INTO notify.offsets VALUES (4, 6, 0, 35);
INSERT INTO notify.offsets VALUES (4, 7, 0, 35);
INSERT INTO notify.offsets VALUES (4, 8, 0, 35);
INSERT INTO notify.offsets VALUES (4, 9, 0, 35);
INSERT INTO notify.offsets VALUES (4, 10, 0, 35);
INSERT INTO notify.offsets VALUES (4, 11, 0, 35);
INSERT INTO notify.offsets VALUES (4, 12, 0, 35);
INSERT INTO notify.offsets VALUES (4, 13, 0, 35);
INSERT INTO notify.offsets VALUES (4, 14, 0, 35);
INSERT INTO notify.offsets VALUES (4, 15, 0, 35);
INSERT INTO notify.offsets VALUES (5, 8, 0, 31);
INSERT INTO notify.offsets VALUES (5, 9, 0, 31);
INSERT INTO notify.offsets VALUES (5, 10, 0, 31);
INSERT INTO notify.offsets VALUES (5, 11, 0, 31);
INSERT INTO notify.offsets VALUES (5, 12, 0, 31);
INSERT INTO notify.offsets VALUES (5, 13, 0, 31);
INSERT INTO notify.offsets VALUES (5, 14, 0, 31);
INSERT INTO notify.offsets VALUES (5, 15, 0, 31);
INSERT INTO notify.offsets VALUES (6, 0, 0, 31);
INSERT INTO notify.offsets VALUES (6, 1, 0, 31);
INSERT INTO notify.offsets VALUES (6, 2, 0, 31);
INSERT INTO notify.offsets VALUES (6, 3, 0, 31);
INSERT INTO notify.offsets VALUES (6, 4, 0, 31);
INSERT INTO notify.offsets VALUES (6, 5, 0, 31);
INSERT INTO notify.offsets VALUES (6, 6, 0, 31);
INSERT INTO notify.offsets VALUES (6, 7, 0, 31);
INSERT INTO notify.offsets VALUES (6, 8, 0, 31);
INSERT INTO notify.offsets VALUES (6, 9, 0, 31);
INSERT INTO notify.offsets VALUES (6, 10, 0, 31);
INSERT INTO notify.offsets VALUES (6, 11, 0, 31);
INSERT INTO notify.offsets VALUES (6, 12, 0, 31);
INSERT INTO notify.offsets VALUES (6, 13, 0, 31);
INSERT INTO notify.offsets VALUES (6, 14, 0, 31);
INSERT INTO notify.offsets VALUES (6, 15, 0, 31);
INSERT INTO notify.offsets VALUES (7, 0, 0, 11);
INSERT INTO notify.offsets VALUES (7, 1, 0, 11);
INSERT INTO notify.offsets VALUES (7, 2, 0, 11);
INSERT INTO notify.offsets VALUES (7, 3, 0, 11);
INSERT INTO notify.offsets VALUES (7, 4, 0, 11);
INSERT INTO notify.offsets VALUES (7, 5, 0, 11);
INSERT INTO notify.offsets VALUES (7, 6, 0, 11);
INSERT INTO notify.offsets VALUES (7, 7, 0, 11);
INSERT INTO notify.offsets VALUES (7, 8, 0, 11);
INSERT INTO notify.offsets VALUES (7, 9, 0, 11);
INSERT INTO notify.offsets VALUES (7, 10, 0, 11);
INSERT INTO notify.offsets VALUES (7, 11, 0, 11);
INSERT INTO notify.offsets VALUES (7, 12, 0, 11);
INSERT INTO notify.offsets VALUES (7, 13, 0, 11);
INSERT INTO notify.offsets VALUES (7, 14, 0, 11);
INSERT INTO notify.offsets VALUES (7, 15, 0, 11);
INSERT INTO notify.offsets VALUES (8, 0, 0, 12);
INSERT INTO notify.offsets VALUES (8, 1, 0, 12);
INSERT INTO notify.offsets VALUES (8, 2, 0, 12);
INSERT INTO notify.offsets VALUES (8, 3, 0, 12);
INSERT INTO notify.offsets VALUES (8, 4, 0, 12);
INSERT INTO notify.offsets VALUES (8, 5, 0, 12);
INSERT INTO notify.offsets VALUES (8, 6, 0, 12);
INSERT INTO notify.offsets VALUES (8, 7, 0, 12);
INSERT INTO notify.offsets VALUES (8, 8, 0, 12);
INSERT INTO notify.offsets VALUES (8, 9, 0, 12);
INSERT INTO notify.offsets VALUES (8, 10, 0, 12);
INSERT INTO notify.offsets VALUES (8, 11, 0, 12);
INSERT INTO notify.offsets VALUES (8, 12, 0, 12);
INSERT INTO notify.offsets VALUES (8, 13, 0, 12);
INSERT INTO notify.offsets VALUES (8, 14, 0, 12);
INSERT INTO notify.offsets VALUES (8, 15, 0, 12);
SELECT pg_catalog.setval('actions.instances_id_seq', 2, true);
SELECT pg_catalog.setval('actions.migrations_id_seq', 2, true);
SELECT pg_catalog.setval('actions.notifications_id_seq', 4, true);
SELECT pg_catalog.setval('actions.outbox_seq_seq', 3, true);
SELECT pg_catalog.setval('actions.signals_position_seq', 1, false);
SELECT pg_catalog.setval('actions.tasks_id_seq', 2, true);
SELECT pg_catalog.setval('actions.timeline_position_seq', 7, true);
SELECT pg_catalog.setval('auth.audit_id_seq', 9, true);
SELECT pg_catalog.setval('auth.ids', 5, true);
SELECT pg_catalog.setval('auth.migrations_id_seq', 1, true);
SELECT pg_catalog.setval('auth.outbox_seq_seq', 9, true);
SELECT pg_catalog.setval('data.copy_log_position_seq', 1, false);
SELECT pg_catalog.setval('data.id_counter', 14, true);
SELECT pg_catalog.setval('data.migrations_id_seq', 3, true);
SELECT pg_catalog.setval('data.outbox_seq_seq', 19, true);
SELECT pg_catalog.setval('data.pending_steps_position_seq', 1, false);
SELECT pg_catalog.setval('import_export.jobs_id_seq', 2, true);
SELECT pg_catalog.setval('import_export.migrations_id_seq', 1, true);
SELECT pg_catalog.setval('import_export.outbox_seq_seq', 4, true);
SELECT pg_catalog.setval('metadata.migrations_id_seq', 1, true);
SELECT pg_catalog.setval('metadata.outbox_seq_seq', 2, true);
SELECT pg_catalog.setval('notify.dead_letters_seq_seq', 1, true);
SELECT pg_catalog.setval('notify.delayed_seq_seq', 1, false);
SELECT pg_catalog.setval('notify.groups_id_seq', 8, true);
ALTER TABLE ONLY actions.migrations
    ADD CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id);
ALTER TABLE ONLY actions.instances
    ADD CONSTRAINT instances_pkey PRIMARY KEY (id);
ALTER TABLE ONLY actions.instances
    ADD CONSTRAINT instances_tenant_workflow_cause_key UNIQUE (tenant, workflow, cause);
ALTER TABLE ONLY actions.notifications
    ADD CONSTRAINT notifications_pkey PRIMARY KEY (tenant, user_id, id);
ALTER TABLE ONLY actions.notify_layouts
    ADD CONSTRAINT notify_layouts_pkey PRIMARY KEY (name);
ALTER TABLE ONLY actions.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (channel, seq);
ALTER TABLE ONLY actions.scans
    ADD CONSTRAINT scans_pkey PRIMARY KEY (workflow);
ALTER TABLE ONLY actions.signals
    ADD CONSTRAINT signals_pkey PRIMARY KEY (address, event_id);
ALTER TABLE ONLY actions.tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY actions.timeline
    ADD CONSTRAINT timeline_pkey PRIMARY KEY (instance_id, "position");
ALTER TABLE ONLY actions.timers
    ADD CONSTRAINT timers_pkey PRIMARY KEY (name);
ALTER TABLE ONLY actions.topics
    ADD CONSTRAINT topics_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY actions.versions
    ADD CONSTRAINT versions_pkey PRIMARY KEY (version);
ALTER TABLE ONLY actions.view_targets
    ADD CONSTRAINT view_targets_pkey PRIMARY KEY (tenant, action, code);
ALTER TABLE ONLY actions.waits
    ADD CONSTRAINT waits_pkey PRIMARY KEY (instance_id, token);
ALTER TABLE ONLY auth.migrations
    ADD CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id);
ALTER TABLE ONLY auth.api_keys
    ADD CONSTRAINT api_keys_digest_key UNIQUE (digest);
ALTER TABLE ONLY auth.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY auth.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (tenant, id);
ALTER TABLE ONLY auth.declared_groups
    ADD CONSTRAINT declared_groups_pkey PRIMARY KEY (name);
ALTER TABLE ONLY auth.departments
    ADD CONSTRAINT departments_pkey PRIMARY KEY (id);
ALTER TABLE ONLY auth.departments
    ADD CONSTRAINT departments_tenant_id_key UNIQUE (tenant, id);
ALTER TABLE ONLY auth.first_answers
    ADD CONSTRAINT first_answers_pkey PRIMARY KEY (key);
ALTER TABLE ONLY auth.followed_modules
    ADD CONSTRAINT followed_modules_pkey PRIMARY KEY (module);
ALTER TABLE ONLY auth.notify_layouts
    ADD CONSTRAINT notify_layouts_pkey PRIMARY KEY (name);
ALTER TABLE ONLY auth.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (channel, seq);
ALTER TABLE ONLY auth.roles
    ADD CONSTRAINT roles_pkey PRIMARY KEY (tenant, code);
ALTER TABLE ONLY auth.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY auth.sign_in_failures
    ADD CONSTRAINT sign_in_failures_pkey PRIMARY KEY (key);
ALTER TABLE ONLY auth.tenants
    ADD CONSTRAINT tenants_pkey PRIMARY KEY (code);
ALTER TABLE ONLY auth.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY auth.users
    ADD CONSTRAINT users_tenant_external_id_key UNIQUE (tenant, external_id);
ALTER TABLE ONLY auth.users
    ADD CONSTRAINT users_tenant_id_key UNIQUE (tenant, id);
ALTER TABLE ONLY auth.users
    ADD CONSTRAINT users_tenant_login_key_key UNIQUE (tenant, login_key);
ALTER TABLE ONLY data.migrations
    ADD CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id);
ALTER TABLE ONLY data.copy_log
    ADD CONSTRAINT copy_log_pkey PRIMARY KEY (target, "position");
ALTER TABLE ONLY data.file_uses
    ADD CONSTRAINT file_uses_pkey PRIMARY KEY (file_id, record_id);
ALTER TABLE ONLY data.idempotency
    ADD CONSTRAINT idempotency_pkey PRIMARY KEY (_tenant, id);
ALTER TABLE ONLY data.modules
    ADD CONSTRAINT modules_pkey PRIMARY KEY (name);
ALTER TABLE ONLY data.notify_layouts
    ADD CONSTRAINT notify_layouts_pkey PRIMARY KEY (name);
ALTER TABLE ONLY data.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (channel, seq);
ALTER TABLE ONLY data.pending_steps
    ADD CONSTRAINT pending_steps_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY data.papers__paper
    ADD CONSTRAINT "pk_papers__paper$d5e910c717ae" PRIMARY KEY (_tenant, id);
ALTER TABLE ONLY data.shop__customer
    ADD CONSTRAINT "pk_shop__customer$b37c2b3babe3" PRIMARY KEY (_tenant, id);
ALTER TABLE ONLY data.shop__order
    ADD CONSTRAINT "pk_shop__order$6addd79b6561" PRIMARY KEY (_tenant, id);
ALTER TABLE ONLY data.shop__order__tags
    ADD CONSTRAINT "pk_shop__order__tags$0f941a8401bd" PRIMARY KEY (_tenant, id);
ALTER TABLE ONLY data.shop__tag
    ADD CONSTRAINT "pk_shop__tag$8ec9ed25bfe6" PRIMARY KEY (_tenant, id);
ALTER TABLE ONLY data.sequences
    ADD CONSTRAINT sequences_pkey PRIMARY KEY (tenant, model, field, period);
ALTER TABLE ONLY data.server
    ADD CONSTRAINT server_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY data.write_marks
    ADD CONSTRAINT write_marks_pkey PRIMARY KEY (caller);
ALTER TABLE ONLY import_export.migrations
    ADD CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id);
ALTER TABLE ONLY import_export.files
    ADD CONSTRAINT files_pkey PRIMARY KEY (id);
ALTER TABLE ONLY import_export.idempotency
    ADD CONSTRAINT idempotency_pkey PRIMARY KEY (tenant, owner, key);
ALTER TABLE ONLY import_export.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY import_export.notify_layouts
    ADD CONSTRAINT notify_layouts_pkey PRIMARY KEY (name);
ALTER TABLE ONLY import_export.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (channel, seq);
ALTER TABLE ONLY import_export.templates
    ADD CONSTRAINT templates_pkey PRIMARY KEY (tenant, model, name);
ALTER TABLE ONLY metadata.migrations
    ADD CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id);
ALTER TABLE ONLY metadata.notify_layouts
    ADD CONSTRAINT notify_layouts_pkey PRIMARY KEY (name);
ALTER TABLE ONLY metadata.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (channel, seq);
ALTER TABLE ONLY metadata.revisions
    ADD CONSTRAINT revisions_pkey PRIMARY KEY (module, revision);
ALTER TABLE ONLY notify.dead_letters
    ADD CONSTRAINT dead_letters_id_key UNIQUE (id);
ALTER TABLE ONLY notify.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (prefix, seq);
ALTER TABLE ONLY notify.delayed
    ADD CONSTRAINT delayed_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY notify.groups
    ADD CONSTRAINT groups_pkey PRIMARY KEY (id);
ALTER TABLE ONLY notify.groups
    ADD CONSTRAINT groups_prefix_name_key UNIQUE (prefix, name);
ALTER TABLE ONLY notify.logs
    ADD CONSTRAINT logs_pkey PRIMARY KEY (prefix);
ALTER TABLE ONLY notify.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (prefix, "position");
ALTER TABLE ONLY notify.notify_layouts
    ADD CONSTRAINT notify_layouts_pkey PRIMARY KEY (name);
ALTER TABLE ONLY notify.offsets
    ADD CONSTRAINT offsets_pkey PRIMARY KEY (group_id, partition);
CREATE INDEX instances_open ON actions.instances USING btree (workflow, state) WHERE (state = ANY (ARRAY['running'::text, 'failed'::text]));
CREATE INDEX instances_tenant_workflow_id_idx ON actions.instances USING btree (tenant, workflow, id);
CREATE INDEX instances_tenant_workflow_id_idx1 ON actions.instances USING btree (tenant, workflow, id) WHERE (state = 'failed'::text);
CREATE INDEX instances_tenant_workflow_record_id_idx ON actions.instances USING btree (tenant, workflow, record_id) WHERE (record_id IS NOT NULL);
CREATE INDEX notifications_created_at_idx ON actions.notifications USING btree (created_at);
CREATE INDEX signals_received_at_idx ON actions.signals USING btree (received_at);
CREATE INDEX tasks_instance_id_token_idx ON actions.tasks USING btree (instance_id, token);
CREATE INDEX tasks_open ON actions.tasks USING btree (due_at) WHERE (state = 'open'::text);
CREATE INDEX tasks_roles_idx ON actions.tasks USING gin (roles) WHERE (state = 'open'::text);
CREATE INDEX tasks_users_idx ON actions.tasks USING gin (users) WHERE (state = 'open'::text);
CREATE INDEX timers_due_at_idx ON actions.timers USING btree (due_at);
CREATE INDEX waits_address_idx ON actions.waits USING btree (address);
CREATE INDEX api_keys_tenant_idx ON auth.api_keys USING btree (tenant);
CREATE INDEX audit_time_idx ON auth.audit USING btree ("time");
CREATE INDEX departments_manager_id_idx ON auth.departments USING btree (manager_id);
CREATE INDEX departments_parent_id_idx ON auth.departments USING btree (parent_id);
CREATE INDEX sessions_user_id_idx ON auth.sessions USING btree (user_id);
CREATE INDEX users_department_id_idx ON auth.users USING btree (department_id);
CREATE INDEX history_record ON data.history USING btree (record_id, version);
CREATE INDEX idempotency_expiry ON data.idempotency USING btree (expires_at);
CREATE INDEX "ix_shop__order__tags_target_id$91a86e30a0d2" ON data.shop__order__tags USING btree (_tenant, target_id);
CREATE INDEX "ix_shop__order_customer_id_id$5e241d3f9327" ON data.shop__order USING btree (_tenant, customer_id, id);
CREATE UNIQUE INDEX "uq_shop__customer_email$7d91c0cfc986" ON data.shop__customer USING btree (_tenant, email);
CREATE UNIQUE INDEX "uq_shop__order__tags_source_id_target_id$65bb27584165" ON data.shop__order__tags USING btree (_tenant, source_id, target_id);
CREATE UNIQUE INDEX "uq_shop__order_number$ce18424dbdb3" ON data.shop__order USING btree (_tenant, number) WHERE (_deleted_at IS NULL);
CREATE UNIQUE INDEX "uq_shop__tag_name$a522fe76c232" ON data.shop__tag USING btree (_tenant, name);
CREATE INDEX files_expiry ON import_export.files USING btree (expires_at) WHERE (expires_at IS NOT NULL);
CREATE INDEX jobs_finished ON import_export.jobs USING btree (finished_at);
CREATE INDEX jobs_owner ON import_export.jobs USING btree (tenant, owner, id);
CREATE INDEX revisions_pending ON metadata.revisions USING btree (module) WHERE (applied_at IS NULL);
CREATE INDEX delayed_prefix_deliver_at_seq_idx ON notify.delayed USING btree (prefix, deliver_at, seq);
ALTER TABLE ONLY actions.instances
    ADD CONSTRAINT instances_version_fkey FOREIGN KEY (version) REFERENCES actions.versions(version);
ALTER TABLE ONLY actions.tasks
    ADD CONSTRAINT tasks_instance_id_fkey FOREIGN KEY (instance_id) REFERENCES actions.instances(id);
ALTER TABLE ONLY actions.timeline
    ADD CONSTRAINT timeline_instance_id_fkey FOREIGN KEY (instance_id) REFERENCES actions.instances(id);
ALTER TABLE ONLY actions.waits
    ADD CONSTRAINT waits_instance_id_fkey FOREIGN KEY (instance_id) REFERENCES actions.instances(id);
ALTER TABLE ONLY auth.api_keys
    ADD CONSTRAINT api_keys_tenant_fkey FOREIGN KEY (tenant) REFERENCES auth.tenants(code);
ALTER TABLE ONLY auth.departments
    ADD CONSTRAINT departments_tenant_fkey FOREIGN KEY (tenant) REFERENCES auth.tenants(code);
ALTER TABLE ONLY auth.departments
    ADD CONSTRAINT departments_tenant_manager_id_fkey FOREIGN KEY (tenant, manager_id) REFERENCES auth.users(tenant, id);
ALTER TABLE ONLY auth.departments
    ADD CONSTRAINT departments_tenant_parent_id_fkey FOREIGN KEY (tenant, parent_id) REFERENCES auth.departments(tenant, id);
ALTER TABLE ONLY auth.roles
    ADD CONSTRAINT roles_tenant_fkey FOREIGN KEY (tenant) REFERENCES auth.tenants(code);
ALTER TABLE ONLY auth.sessions
    ADD CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES auth.users(id);
ALTER TABLE ONLY auth.users
    ADD CONSTRAINT users_tenant_department_id_fkey FOREIGN KEY (tenant, department_id) REFERENCES auth.departments(tenant, id);
ALTER TABLE ONLY auth.users
    ADD CONSTRAINT users_tenant_fkey FOREIGN KEY (tenant) REFERENCES auth.tenants(code);
ALTER TABLE ONLY data.shop__order__tags
    ADD CONSTRAINT "fk_shop__order__tags_source_id$9b8aa4d72153" FOREIGN KEY (_tenant, source_id) REFERENCES data.shop__order(_tenant, id) ON DELETE CASCADE;
ALTER TABLE ONLY data.shop__order__tags
    ADD CONSTRAINT "fk_shop__order__tags_target_id$442f631734e8" FOREIGN KEY (_tenant, target_id) REFERENCES data.shop__tag(_tenant, id) ON DELETE CASCADE;
ALTER TABLE ONLY data.shop__order
    ADD CONSTRAINT "fk_shop__order_customer_id$e04aecb53fda" FOREIGN KEY (_tenant, customer_id) REFERENCES data.shop__customer(_tenant, id) DEFERRABLE;
ALTER TABLE ONLY notify.offsets
    ADD CONSTRAINT offsets_group_id_fkey FOREIGN KEY (group_id) REFERENCES notify.groups(id) ON DELETE CASCADE;
