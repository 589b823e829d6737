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
CREATE SCHEMA metadata;
CREATE SCHEMA notify;
CREATE FUNCTION data.bounded_list(records json[], most integer, subject text) RETURNS json
    LANGUAGE plpgsql STABLE
    AS $$
      BEGIN
        IF cardinality(records) > most OR pg_column_size(records) > 67108864 THEN
          PERFORM data.refuse('too_many', subject, NULL);
        END IF;
        RETURN array_to_json(records);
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
ALTER TABLE ONLY metadata.migrations ALTER COLUMN id SET DEFAULT nextval('metadata.migrations_id_seq'::regclass);
INSERT INTO actions.instances OVERRIDING SYSTEM VALUE VALUES (1, 'default', 'shop.checkout', '49930233ccae7531629bffcd', '360a526cf1662c6fbb5b7a54', '128065103516925962', '1', 'running', '{"tokens":[{"id":1,"node":"review","state":"waiting","attempt":0,"failures":0,"actor":"1","steps":0,"depth":1,"title":"Review","dueAt":"2026-12-23T09:25:00.044Z","queue":[],"timers":["1 1 due"]}],"tokensMade":1,"input":{},"vars":{},"signals":{},"since":"2026-12-20T09:25:00.019Z","involvesPeople":true,"event":{"tag":"updated","key":"128065103516925962","data":{"record":{"id":"128065103516925962","version":2,"createdAt":"2026-12-20T09:25:00.013Z","updatedAt":"2026-12-20T09:25:00.019Z","createdBy":"1","updatedBy":"1","number":"O0004","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"placed","customerId":"128065103026192386"},"previous":{"status":"open"}},"id":"1932018d-0735-4b34-91e6-64c4d37d71e8"},"traceparent":"00-4b2fd57e51f78fa3e106cb81c3c6bf20-6b9a9887d020e54e-00"}', '2026-12-20 09:25:00.034+00', NULL);
INSERT INTO actions.instances OVERRIDING SYSTEM VALUE VALUES (2, 'default', 'shop.checkout', '49930233ccae7531629bffcd', 'da995d8f54827720777e31c9', '128065103890219019', '1', 'running', '{"tokens":[{"id":2,"node":"payment","state":"waiting","attempt":0,"failures":0,"actor":"2","steps":0,"depth":0,"address":"91485331563de679772bd090"}],"tokensMade":2,"input":{},"vars":{"review":{"outcome":"approved","by":"2","comment":"Fine"}},"signals":{},"since":"2026-12-20T09:25:00.113Z","involvesPeople":true,"event":{"tag":"updated","key":"128065103890219019","data":{"record":{"id":"128065103890219019","version":2,"createdAt":"2026-12-20T09:25:00.102Z","updatedAt":"2026-12-20T09:25:00.114Z","createdBy":"1","updatedBy":"1","number":"O0005","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"placed","customerId":"128065103026192386"},"previous":{"status":"open"}},"id":"6e740af8-2b2b-469d-b91d-45236a6d42f5"},"traceparent":"00-7a0500681455fef2c99f8e6d23b6f6fc-0f2f4ead95bc98a2-00"}', '2026-12-20 09:25:00.137+00', NULL);
INSERT INTO actions.migrations VALUES (1, 1797724800000, 'CreateActions1797724800000');
INSERT INTO actions.notifications OVERRIDING SYSTEM VALUE VALUES (1, 'default', '2', '{"kind":"task","title":"Review","workflow":"shop.checkout","instanceId":"1","taskId":"1"}', '2026-12-20 09:25:00.045+00', NULL);
INSERT INTO actions.notifications OVERRIDING SYSTEM VALUE VALUES (2, 'default', '2', '{"kind":"task","title":"Review","workflow":"shop.checkout","instanceId":"2","taskId":"2"}', '2026-12-20 09:25:00.151+00', NULL);
INSERT INTO actions.notify_layouts VALUES ('outbox', 1);
INSERT INTO actions.tasks OVERRIDING SYSTEM VALUE VALUES (1, 1, 1, 'default', 'review', 'approval', 'Review', 1, '{}', '{clerk}', '2026-12-23 09:25:00.044+00', '2026-12-20 09:25:00.045+00', 'open', NULL, NULL, NULL);
INSERT INTO actions.tasks OVERRIDING SYSTEM VALUE VALUES (2, 2, 1, 'default', 'review', 'approval', 'Review', 1, '{}', '{clerk}', '2026-12-23 09:25:00.15+00', '2026-12-20 09:25:00.151+00', 'approved', '2', '2026-12-20 09:25:00.203+00', NULL);
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (1, 1, '2026-12-20 09:25:00.034+00', '{"event":"started","actor":"1"}');
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (1, 2, '2026-12-20 09:25:00.045+00', '{"event":"assigned","node":"review","taskId":"1","users":[],"roles":["clerk"]}');
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (2, 3, '2026-12-20 09:25:00.137+00', '{"event":"started","actor":"1"}');
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (2, 4, '2026-12-20 09:25:00.151+00', '{"event":"assigned","node":"review","taskId":"2","users":[],"roles":["clerk"]}');
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (2, 5, '2026-12-20 09:25:00.203+00', '{"event":"approved","node":"review","actor":"2","taskId":"2","comment":"Fine"}');
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (2, 6, '2026-12-20 09:25:00.203+00', '{"event":"completed","node":"review","actor":"2","outcome":"approved"}');
INSERT INTO actions.timeline OVERRIDING SYSTEM VALUE VALUES (2, 7, '2026-12-20 09:25:00.223+00', '{"event":"waiting","node":"payment"}');
INSERT INTO actions.timers VALUES ('1 1 due', '2026-12-23 09:25:00.044+00', '{"kind":"wake","instance":"1","token":1,"reason":"due"}');
INSERT INTO actions.topics VALUES ('bank', '2026-12-20 09:24:58.725+00', '{""}');
INSERT INTO actions.topics VALUES ('shop.Order', '2026-12-20 09:24:58.725+00', '{}');
INSERT INTO actions.versions VALUES ('49930233ccae7531629bffcd', '{"model":"Order","trigger":{"event":"updated","when":"status == ''placed'' && previous.status != ''placed''"},"start":"review","nodes":{"review":{"type":"approval","assignees":{"roles":["clerk"]},"due":"P3D","approved":"payment"},"payment":{"type":"wait","topic":"bank","tag":"received","next":"pay"},"pay":{"type":"action","action":"pay"}}}');
INSERT INTO actions.waits VALUES (2, 2, '91485331563de679772bd090');
INSERT INTO auth.api_keys VALUES (3, 'default', 'Till', 'bdb65f9f371c1647c5edbf8e534a30f0451e0b2d29a7c8c884ce767d6bd2220b', '{clerk}', NULL, '1', '2026-12-20 09:24:58.916007+00');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (1, 'default', '2026-12-20 09:24:58.309656+00', 'signed-in', '1', '1', '127.0.0.1', '{"login":"admin","method":"password"}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (2, 'default', '2026-12-20 09:24:58.754604+00', 'role-saved', '1', 'clerk', '127.0.0.1', '{"after":{"code":"clerk","label":"Clerk","grants":[{"model":"shop.Order","operations":["read","update"],"filter":"quantity<100"},{"model":"shop.Customer","operations":["read"],"hiddenFields":["iban"]}],"actions":[],"menus":[],"topics":[]}}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (3, 'default', '2026-12-20 09:24:58.894448+00', 'user-created', '1', '2', '127.0.0.1', '{"after":{"id":"2","tenant":"default","login":"clerk","name":"clerk","email":null,"roles":["clerk"],"departmentId":null,"disabled":false,"singleSignOn":false,"createdAt":"2026-12-20T09:24:58.894Z"}}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (4, 'default', '2026-12-20 09:24:58.916007+00', 'api-key-created', '1', '3', '127.0.0.1', '{"after":{"id":"3","name":"Till","roles":["clerk"],"expiresAt":null,"createdBy":"1","createdAt":"2026-12-20T09:24:58.916Z"}}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (5, 'default', '2026-12-20 09:24:58.933504+00', 'api-key-created', '1', '4', '127.0.0.1', '{"after":{"id":"4","name":"Old","roles":["clerk"],"expiresAt":null,"createdBy":"1","createdAt":"2026-12-20T09:24:58.933Z"}}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (6, 'default', '2026-12-20 09:24:58.955989+00', 'api-key-revoked', '1', '4', '127.0.0.1', '{"before":{"id":"4","name":"Old","roles":["clerk"],"expiresAt":null,"createdBy":"1","createdAt":"2026-12-20T09:24:58.933Z"}}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (7, 'default', '2026-12-20 09:24:59.013168+00', 'tenant-created', '1', 'other', '127.0.0.1', '{"after":{"code":"other","name":"other","disabled":false,"createdAt":"2026-12-20T09:24:59.013Z"},"admin":{"id":"5","tenant":"other","login":"admin","name":"Administrator","email":null,"roles":["admin"],"departmentId":null,"disabled":false,"singleSignOn":false,"createdAt":"2026-12-20T09:24:59.013Z"}}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (8, 'default', '2026-12-20 09:24:59.05851+00', 'signed-in', '2', '2', '127.0.0.1', '{"login":"clerk","method":"password"}');
INSERT INTO auth.audit OVERRIDING SYSTEM VALUE VALUES (9, 'other', '2026-12-20 09:24:59.094863+00', 'signed-in', '5', '5', '127.0.0.1', '{"login":"admin","method":"password"}');
INSERT INTO auth.declared_groups VALUES ('auth.roles');
INSERT INTO auth.followed_modules VALUES ('shop', 1);
INSERT INTO auth.migrations VALUES (1, 1797724800000, 'CreateAuthTables1797724800000');
INSERT INTO auth.notify_layouts VALUES ('outbox', 1);
INSERT INTO auth.roles VALUES ('default', 'clerk', '{"code":"clerk","label":"Clerk","grants":[{"model":"shop.Order","operations":["read","update"],"filter":"quantity<100"},{"model":"shop.Customer","operations":["read"],"hiddenFields":["iban"]}],"actions":[],"menus":[],"topics":[]}', '1');
INSERT INTO auth.sessions VALUES ('575bfb31ae4eab09721574a25b75371341ddcca21b4bdbd32fdbebd568b64fc7', 1, '{"id": "575bfb31ae4eab09721574a25b75371341ddcca21b4bdbd32fdbebd568b64fc7", "epoch": "2706175d-0961-49dc-8726-38cb004bc0f1", "userId": "1", "address": null, "createdAt": 1797758698178, "userAgent": null}', '2026-12-20 17:24:58.178+00');
INSERT INTO auth.sessions VALUES ('f32f8ba91ece7268edf2cff81b12fee63344cffe83f28c3208f850bd63819205', 1, '{"id": "f32f8ba91ece7268edf2cff81b12fee63344cffe83f28c3208f850bd63819205", "epoch": "2706175d-0961-49dc-8726-38cb004bc0f1", "userId": "1", "address": "127.0.0.1", "createdAt": 1797758698308, "userAgent": "node"}', '2026-12-20 17:24:58.308+00');
INSERT INTO auth.sessions VALUES ('54c5b1923405d8ad0d6f5c31477de2378dbed2ca4f53b134c010ede5fe36f2e7', 2, '{"id": "54c5b1923405d8ad0d6f5c31477de2378dbed2ca4f53b134c010ede5fe36f2e7", "epoch": "a786f8a5-d8cd-40d7-9fe7-3e3f9c915f11", "userId": "2", "address": "127.0.0.1", "createdAt": 1797758699056, "userAgent": "node"}', '2026-12-20 17:24:59.056+00');
INSERT INTO auth.sessions VALUES ('b8cc637ef571e511f51dd959d98afc3680f26614fdfb74b918706ad9b243e78e', 5, '{"id": "b8cc637ef571e511f51dd959d98afc3680f26614fdfb74b918706ad9b243e78e", "epoch": "5b444e2f-2238-4a0f-99c5-6b37452ac445", "userId": "5", "address": "127.0.0.1", "createdAt": 1797758699092, "userAgent": "node"}', '2026-12-20 17:24:59.092+00');
INSERT INTO auth.sessions VALUES ('aa8aedf9fe7997d17faa9874ca4b5efdb9005194616170da71c0cfcd9bc130be', 1, '{"id": "aa8aedf9fe7997d17faa9874ca4b5efdb9005194616170da71c0cfcd9bc130be", "epoch": "2706175d-0961-49dc-8726-38cb004bc0f1", "userId": "1", "address": null, "createdAt": 1797758702798, "userAgent": null}', '2026-12-20 17:25:02.799+00');
INSERT INTO auth.tenants VALUES ('default', 'Default', false, 'c48bad14-cb74-4dc9-a1fe-47c9e3c1981d', '2026-12-20 09:24:58.085084+00');
INSERT INTO auth.tenants VALUES ('other', 'other', false, 'a4476e6b-1c68-473c-ba6a-6aa62b77fab2', '2026-12-20 09:24:59.013168+00');
INSERT INTO auth.users VALUES (1, 'default', 'admin', 'admin', 'Administrator', NULL, '$argon2id$v=19$m=19456,t=2,p=1$/+6ajOVwUO1Rj82Qg3o8lw$L0i6TlpF4OQ4qgNrbEzDaQPiuo5pgMdxdTJPq+NR50E', NULL, '{admin}', NULL, false, '2706175d-0961-49dc-8726-38cb004bc0f1', NULL, '2026-12-20 09:24:58.085084+00');
INSERT INTO auth.users VALUES (2, 'default', 'clerk', 'clerk', 'clerk', NULL, '$argon2id$v=19$m=19456,t=2,p=1$8pkc78unJ+9p0DBHntVfwg$7rA9A2JAIHa2v2J+2w5NDTX0BX18NgahLagy08FJ5tg', NULL, '{clerk}', NULL, false, 'a786f8a5-d8cd-40d7-9fe7-3e3f9c915f11', NULL, '2026-12-20 09:24:58.894448+00');
INSERT INTO auth.users VALUES (5, 'other', 'admin', 'admin', 'Administrator', NULL, '$argon2id$v=19$m=19456,t=2,p=1$4Tzyw4IF/jaUiKzpJrPo4w$sdj97h4uk9KYc4z/ozjKNbQ+zKAHxWwT69DWIWKJxjg', NULL, '{admin}', NULL, false, '5b444e2f-2238-4a0f-99c5-6b37452ac445', NULL, '2026-12-20 09:24:59.013168+00');
INSERT INTO data.catalog VALUES (1);
INSERT INTO data.history VALUES (128065099792384000, 1, '2026-12-20 09:24:59.123+00', 'other', 'shop.Tag', 'create', '5', NULL, '{"id":"128065099792384000","version":1,"createdAt":"2026-12-20T09:24:59.123Z","updatedAt":"2026-12-20T09:24:59.123Z","createdBy":"5","updatedBy":"5","name":"of another tenant"}');
INSERT INTO data.history VALUES (128065102476738561, 1, '2026-12-20 09:24:59.765+00', 'default', 'shop.Tag', 'create', '1', NULL, '{"id":"128065102476738561","version":1,"createdAt":"2026-12-20T09:24:59.765Z","updatedAt":"2026-12-20T09:24:59.765Z","createdBy":"1","updatedBy":"1","name":"refused"}');
INSERT INTO data.history VALUES (128065103026192386, 1, '2026-12-20 09:24:59.896+00', 'default', 'shop.Customer', 'create', '1', NULL, '{"id":"128065103026192386","version":1,"createdAt":"2026-12-20T09:24:59.896Z","updatedAt":"2026-12-20T09:24:59.896Z","createdBy":"1","updatedBy":"1","name":"Zoë O''Hara 李 🙂","email":"zoe@example.com","phone":"+49 30 1234567","about":"<p>Line one\nand a \\ backslash</p>","since":1999,"points":"9007199254740993","rating":0.1,"active":true,"follows":["open","paid"],"born":"1980-02-29","callAt":"09:30:00","seenAt":"2026-03-01T09:30:00.123Z","extra":{"list": [1, null, {"deep": true}]},"avatar":"AAEC/w=="}');
INSERT INTO data.history VALUES (128065103185575940, 1, '2026-12-20 09:24:59.934+00', 'default', 'shop.Tag', 'create', '1', NULL, '{"id":"128065103185575940","version":1,"createdAt":"2026-12-20T09:24:59.934Z","updatedAt":"2026-12-20T09:24:59.934Z","createdBy":"1","updatedBy":"1","name":"rush"}');
INSERT INTO data.history VALUES (128065103164604419, 1, '2026-12-20 09:24:59.929+00', 'default', 'shop.Order', 'create', '1', NULL, '{"id": "128065103164604419", "note": null, "tags": {"added": ["128065103185575940"], "removed": []}, "price": "12345678901234567.8901", "total": "12345678901234567.89", "number": "O0001", "status": "open", "version": 1, "quantity": 1, "createdAt": "2026-12-20T09:24:59.929Z", "createdBy": "1", "updatedAt": "2026-12-20T09:24:59.929Z", "updatedBy": "1", "customerId": "128065103026192386"}');
INSERT INTO data.history VALUES (128065103164604419, 2, '2026-12-20 09:24:59.949+00', 'default', 'shop.Order', 'update', '1', '{"note":null,"quantity":1,"total":"12345678901234567.89"}', '{"note":"Changed once","quantity":2,"total":"24691357802469135.78"}');
INSERT INTO data.history VALUES (128065103311405062, 1, '2026-12-20 09:24:59.963+00', 'default', 'shop.Tag', 'create', '1', NULL, '{"id":"128065103311405062","version":1,"createdAt":"2026-12-20T09:24:59.963Z","updatedAt":"2026-12-20T09:24:59.963Z","createdBy":"1","updatedBy":"1","name":"gift"}');
INSERT INTO data.history VALUES (128065103164604419, 3, '2026-12-20 09:24:59.958+00', 'default', 'shop.Order', 'update', '1', '{}', '{"tags": {"added": ["128065103311405062"], "removed": []}}');
INSERT INTO data.history VALUES (128065103382708232, 1, '2026-12-20 09:24:59.981+00', 'default', 'shop.Order', 'create', '1', NULL, '{"id":"128065103382708232","version":1,"createdAt":"2026-12-20T09:24:59.981Z","updatedAt":"2026-12-20T09:24:59.981Z","createdBy":"1","updatedBy":"1","number":"O0002","note":null,"quantity":500,"price":"1.0000","total":"500.00","status":"open","customerId":"128065103026192386"}');
INSERT INTO data.history VALUES (128065103433039881, 1, '2026-12-20 09:24:59.993+00', 'default', 'shop.Order', 'create', '1', NULL, '{"id":"128065103433039881","version":1,"createdAt":"2026-12-20T09:24:59.993Z","updatedAt":"2026-12-20T09:24:59.993Z","createdBy":"1","updatedBy":"1","number":"O0003","note":null,"quantity":1,"price":"2.0000","total":"2.00","status":"open","customerId":"128065103026192386"}');
INSERT INTO data.history VALUES (128065103433039881, 2, '2026-12-20 09:25:00.005+00', 'default', 'shop.Order', 'delete', '1', '{"id":"128065103433039881","version":2,"createdAt":"2026-12-20T09:24:59.993Z","updatedAt":"2026-12-20T09:25:00.005Z","createdBy":"1","updatedBy":"1","number":"O0003","note":null,"quantity":1,"price":"2.0000","total":"2.00","status":"open","customerId":"128065103026192386"}', NULL);
INSERT INTO data.history VALUES (128065103516925962, 1, '2026-12-20 09:25:00.013+00', 'default', 'shop.Order', 'create', '1', NULL, '{"id":"128065103516925962","version":1,"createdAt":"2026-12-20T09:25:00.013Z","updatedAt":"2026-12-20T09:25:00.013Z","createdBy":"1","updatedBy":"1","number":"O0004","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"open","customerId":"128065103026192386"}');
INSERT INTO data.history VALUES (128065103516925962, 2, '2026-12-20 09:25:00.019+00', 'default', 'shop.Order', 'update', '1', '{"status":"open"}', '{"status":"placed"}');
INSERT INTO data.history VALUES (128065103890219019, 1, '2026-12-20 09:25:00.102+00', 'default', 'shop.Order', 'create', '1', NULL, '{"id":"128065103890219019","version":1,"createdAt":"2026-12-20T09:25:00.102Z","updatedAt":"2026-12-20T09:25:00.102Z","createdBy":"1","updatedBy":"1","number":"O0005","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"open","customerId":"128065103026192386"}');
INSERT INTO data.history VALUES (128065103890219019, 2, '2026-12-20 09:25:00.114+00', 'default', 'shop.Order', 'update', '1', '{"status":"open"}', '{"status":"placed"}');
INSERT INTO data.history VALUES (128065115625881612, 1, '2026-12-20 09:25:02.899+00', 'default', 'shop.Order', 'create', '1', NULL, '{"id":"128065115625881612","version":1,"createdAt":"2026-12-20T09:25:02.899Z","updatedAt":"2026-12-20T09:25:02.899Z","createdBy":"1","updatedBy":"1","number":"O0006","note":"Never sent","quantity":1,"price":"4.5000","total":"4.50","status":"open","customerId":null}');
INSERT INTO data.history VALUES (128065115625881612, 2, '2026-12-20 09:25:02.932+00', 'default', 'shop.Order', 'update', '1', '{"status":"open"}', '{"status":"placed"}');
INSERT INTO data.idempotency VALUES ('default', '1 first order', 'kYrfabghCapbyLLvvB+N5i4WRUA1pCXhBHm9NOks+u8=', 'v1.2f0dcd646da3.85BYUit8bsQDkhlkDwcx8WBKxZbfaktWdBxGHQVZ8CTaz4i5yFgWaUKc5ZYeNCv8wXaI+D+jvmHuQvGbHNWYk4E4qRPbzXTbhUUtS64U34ii2AyYXe0YS/taA9ef1GIhiY6nRVF9foh2bYzUndMWg7hiS8cFkOgjsrHMtjY+v4ijoP1sAQc+VgpsYsR+fLaCCKEBGKpWOonDOLtGhitBQjhyRhRl4ZBHwqXJvT4rJ7GA/CBkQ/SJNbiVyDtpZp4n1+c7KCPXcBxYHSMODKJvng/n6d9thT66nRbwtcuzsjWrw3L3AkNKaGDg+OSzz+VVPx55X7qKg4KpPs/Rf2ybd71UHO3TtoUW/GwoWuOiG+dznfmDGuYNp3QzetMW9sHbGV9ec7cf0jSxBWfoMpw8UjSIRt7FxEStHNOOEfY1vrejbTPnlsjvdW/edWd5', '2026-12-21 09:24:59.91025+00');
INSERT INTO data.migrations VALUES (1, 1797724800000, 'CreateData1797724800000');
INSERT INTO data.modules VALUES ('shop', 1, '{"name":"shop","enums":{"Status":{"open":"Open","placed":"Placed","paid":"Paid"}},"models":{"Customer":{"fields":{"name":{"type":"string","required":true},"email":{"type":"email","unique":true},"phone":{"type":"phone"},"iban":{"type":"string","encrypted":true},"about":{"type":"html"},"since":{"type":"year"},"points":{"type":"bigint"},"rating":{"type":"float"},"active":{"type":"boolean","default":true},"follows":{"type":"enum","enum":"Status","multi":true},"born":{"type":"date"},"callAt":{"type":"time"},"seenAt":{"type":"datetime"},"extra":{"type":"json"},"avatar":{"type":"binary"},"orders":{"type":"one2many","target":"Order","inverse":"customer"}}},"Order":{"softDelete":true,"fields":{"number":{"type":"string","unique":true,"sequence":{"prefix":"O","digits":4}},"note":{"type":"text"},"quantity":{"type":"integer","default":1,"rules":[{"check":"quantity > 0","message":"Too few"}]},"price":{"type":"decimal","required":true,"precision":24,"scale":4},"total":{"type":"money","compute":"price * quantity"},"status":{"type":"enum","default":"open","enum":"Status"},"customer":{"type":"many2one","target":"Customer"},"tags":{"type":"many2many","target":"Tag"}},"actions":{"pay":{"steps":[{"update":{"set":{"status":"paid"}}}]}}},"Tag":{"fields":{"name":{"type":"string","unique":true}}}},"workflows":{"checkout":{"model":"Order","trigger":{"event":"updated","when":"status == ''placed'' && previous.status != ''placed''"},"start":"review","nodes":{"review":{"type":"approval","assignees":{"roles":["clerk"]},"due":"P3D","approved":"payment"},"payment":{"type":"wait","topic":"bank","tag":"received","next":"pay"},"pay":{"type":"action","action":"pay"}}}}}', '{"changes":[{"kind":"createModel","target":"shop.Customer","destructive":false},{"kind":"createModel","target":"shop.Order","destructive":false},{"kind":"createModel","target":"shop.Tag","destructive":false}],"sql":["CREATE TABLE data.\"shop__customer\" (\n  _tenant text NOT NULL,\n  \"id\" bigint NOT NULL,\n  \"version\" integer NOT NULL,\n  \"created_at\" timestamptz(3) NOT NULL,\n  \"updated_at\" timestamptz(3) NOT NULL,\n  \"created_by\" text NOT NULL,\n  \"updated_by\" text NOT NULL,\n  \"name\" varchar(255) NOT NULL,\n  \"email\" varchar(255),\n  \"phone\" varchar(255),\n  \"iban\" text,\n  \"about\" text,\n  \"since\" integer,\n  \"points\" bigint,\n  \"rating\" double precision,\n  \"active\" boolean,\n  \"follows\" text[],\n  \"born\" date,\n  \"call_at\" time,\n  \"seen_at\" timestamptz(3),\n  \"extra\" jsonb,\n  \"avatar\" bytea,\n  CONSTRAINT \"pk_shop__customer$b37c2b3babe3\" PRIMARY KEY (_tenant, id)\n)","CREATE TABLE data.\"shop__order\" (\n  _tenant text NOT NULL,\n  \"id\" bigint NOT NULL,\n  \"version\" integer NOT NULL,\n  \"created_at\" timestamptz(3) NOT NULL,\n  \"updated_at\" timestamptz(3) NOT NULL,\n  \"created_by\" text NOT NULL,\n  \"updated_by\" text NOT NULL,\n  \"number\" varchar(255),\n  \"note\" text,\n  \"quantity\" integer,\n  \"price\" numeric(24,4) NOT NULL,\n  \"total\" numeric(38,2),\n  \"status\" text,\n  \"customer_id\" bigint,\n  _deleted_at timestamptz,\n  CONSTRAINT \"pk_shop__order$6addd79b6561\" PRIMARY KEY (_tenant, id)\n)","CREATE TABLE data.\"shop__tag\" (\n  _tenant text NOT NULL,\n  \"id\" bigint NOT NULL,\n  \"version\" integer NOT NULL,\n  \"created_at\" timestamptz(3) NOT NULL,\n  \"updated_at\" timestamptz(3) NOT NULL,\n  \"created_by\" text NOT NULL,\n  \"updated_by\" text NOT NULL,\n  \"name\" varchar(255),\n  CONSTRAINT \"pk_shop__tag$8ec9ed25bfe6\" PRIMARY KEY (_tenant, id)\n)","CREATE TABLE data.\"shop__order__tags\" (\n  _tenant text NOT NULL,\n  \"id\" bigint NOT NULL,\n  \"version\" integer NOT NULL,\n  \"created_at\" timestamptz(3) NOT NULL,\n  \"updated_at\" timestamptz(3) NOT NULL,\n  \"created_by\" text NOT NULL,\n  \"updated_by\" text NOT NULL,\n  \"source_id\" bigint NOT NULL,\n  \"target_id\" bigint NOT NULL,\n  CONSTRAINT \"pk_shop__order__tags$0f941a8401bd\" PRIMARY KEY (_tenant, id)\n)","CREATE UNIQUE INDEX \"uq_shop__customer_email$7d91c0cfc986\" ON data.\"shop__customer\" (_tenant, \"email\")","CREATE INDEX \"ix_shop__order_customer_id_id$5e241d3f9327\" ON data.\"shop__order\" (_tenant, \"customer_id\", \"id\")","CREATE UNIQUE INDEX \"uq_shop__order_number$ce18424dbdb3\" ON data.\"shop__order\" (_tenant, \"number\") WHERE _deleted_at IS NULL","CREATE UNIQUE INDEX \"uq_shop__tag_name$a522fe76c232\" ON data.\"shop__tag\" (_tenant, \"name\")","CREATE UNIQUE INDEX \"uq_shop__order__tags_source_id_target_id$65bb27584165\" ON data.\"shop__order__tags\" (_tenant, \"source_id\", \"target_id\")","CREATE INDEX \"ix_shop__order__tags_target_id$91a86e30a0d2\" ON data.\"shop__order__tags\" (_tenant, \"target_id\")","ALTER TABLE data.\"shop__order\" ADD CONSTRAINT \"fk_shop__order_customer_id$e04aecb53fda\" FOREIGN KEY (_tenant, \"customer_id\") REFERENCES data.\"shop__customer\" (_tenant, \"id\") DEFERRABLE","ALTER TABLE data.\"shop__order__tags\" ADD CONSTRAINT \"fk_shop__order__tags_source_id$9b8aa4d72153\" FOREIGN KEY (_tenant, \"source_id\") REFERENCES data.\"shop__order\" (_tenant, \"id\") ON DELETE CASCADE","ALTER TABLE data.\"shop__order__tags\" ADD CONSTRAINT \"fk_shop__order__tags_target_id$442f631734e8\" FOREIGN KEY (_tenant, \"target_id\") REFERENCES data.\"shop__tag\" (_tenant, \"id\") ON DELETE CASCADE"]}');
INSERT INTO data.notify_layouts VALUES ('outbox', 1);
INSERT INTO data.outbox OVERRIDING SYSTEM VALUE VALUES (16, '2026-12-20 09:25:02.896398+00', NULL, 'biz', 'f1c18353-9cbd-42fd-af2b-5cd1d76b0053', 'shop.Order', 'created', '128065115625881612', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"f1c18353-9cbd-42fd-af2b-5cd1d76b0053","source":"/orrery/data","type":"shop.Order.created","time":"2026-12-20T09:25:02.898Z","subject":"128065115625881612","partitionkey":"128065115625881612","tenant":"default","actor":"1","traceparent":"00-43f5a09f968a7330b5b8b39d69d453bb-3cab3a3b9690f025-00","data":{"record":{"id":"128065115625881612","version":1,"createdAt":"2026-12-20T09:25:02.899Z","updatedAt":"2026-12-20T09:25:02.899Z","createdBy":"1","updatedBy":"1","number":"O0006","note":"Never sent","quantity":1,"price":"4.5000","total":"4.50","status":"open","customerId":null}}}');
INSERT INTO data.outbox OVERRIDING SYSTEM VALUE VALUES (17, '2026-12-20 09:25:02.926219+00', NULL, 'biz', 'a905af79-7356-4d9b-b19b-6259f6b84241', 'shop.Order', 'updated', '128065115625881612', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"a905af79-7356-4d9b-b19b-6259f6b84241","source":"/orrery/data","type":"shop.Order.updated","time":"2026-12-20T09:25:02.932Z","subject":"128065115625881612","partitionkey":"128065115625881612","tenant":"default","actor":"1","traceparent":"00-6525963e604fcaae586e949462dd711e-2f088b7854172110-00","data":{"record":{"id":"128065115625881612","version":2,"createdAt":"2026-12-20T09:25:02.899Z","updatedAt":"2026-12-20T09:25:02.932Z","createdBy":"1","updatedBy":"1","number":"O0006","note":"Never sent","quantity":1,"price":"4.5000","total":"4.50","status":"placed","customerId":null},"previous":{"status":"open"}}}');
INSERT INTO data.sequences VALUES ('default', 'shop.Order', 'number', '', 6);
INSERT INTO data.shop__customer VALUES ('default', 128065103026192386, 1, '2026-12-20 09:24:59.896+00', '2026-12-20 09:24:59.896+00', '1', '1', 'Zoë O''Hara 李 🙂', 'zoe@example.com', '+49 30 1234567', 'v1.2f0dcd646da3.EXeHHDKtjDpj/2krkYGPjvu69tPlQ/eEPxyFz3cEDkIEuK4AfO9rhpRmCEGSkVTuyrE=', '<p>Line one
and a \ backslash</p>', 1999, 9007199254740993, 0.1, true, '{open,paid}', '1980-02-29', '09:30:00', '2026-03-01 09:30:00.123+00', '{"list": [1, null, {"deep": true}]}', '\x000102ff');
INSERT INTO data.shop__order VALUES ('default', 128065103164604419, 3, '2026-12-20 09:24:59.929+00', '2026-12-20 09:24:59.958+00', '1', '1', 'O0001', 'Changed once', 2, 12345678901234567.8901, 24691357802469135.78, 'open', 128065103026192386, NULL);
INSERT INTO data.shop__order VALUES ('default', 128065103382708232, 1, '2026-12-20 09:24:59.981+00', '2026-12-20 09:24:59.981+00', '1', '1', 'O0002', NULL, 500, 1.0000, 500.00, 'open', 128065103026192386, NULL);
INSERT INTO data.shop__order VALUES ('default', 128065103433039881, 2, '2026-12-20 09:24:59.993+00', '2026-12-20 09:25:00.005+00', '1', '1', 'O0003', NULL, 1, 2.0000, 2.00, 'open', 128065103026192386, '2026-12-20 09:25:00.001757+00');
INSERT INTO data.shop__order VALUES ('default', 128065103516925962, 2, '2026-12-20 09:25:00.013+00', '2026-12-20 09:25:00.019+00', '1', '1', 'O0004', NULL, 1, 3.0000, 3.00, 'placed', 128065103026192386, NULL);
INSERT INTO data.shop__order VALUES ('default', 128065103890219019, 2, '2026-12-20 09:25:00.102+00', '2026-12-20 09:25:00.114+00', '1', '1', 'O0005', NULL, 1, 3.0000, 3.00, 'placed', 128065103026192386, NULL);
INSERT INTO data.shop__order VALUES ('default', 128065115625881612, 2, '2026-12-20 09:25:02.899+00', '2026-12-20 09:25:02.932+00', '1', '1', 'O0006', 'Never sent', 1, 4.5000, 4.50, 'placed', NULL, NULL);
INSERT INTO data.shop__order__tags VALUES ('default', 128065103193964549, 1, '2026-12-20 09:24:59.936+00', '2026-12-20 09:24:59.936+00', '1', '1', 128065103164604419, 128065103185575940);
INSERT INTO data.shop__order__tags VALUES ('default', 128065103319793671, 1, '2026-12-20 09:24:59.966+00', '2026-12-20 09:24:59.966+00', '1', '1', 128065103164604419, 128065103311405062);
INSERT INTO data.shop__tag VALUES ('other', 128065099792384000, 1, '2026-12-20 09:24:59.123+00', '2026-12-20 09:24:59.123+00', '5', '5', 'of another tenant');
INSERT INTO data.shop__tag VALUES ('default', 128065102476738561, 1, '2026-12-20 09:24:59.765+00', '2026-12-20 09:24:59.765+00', '1', '1', 'refused');
INSERT INTO data.shop__tag VALUES ('default', 128065103185575940, 1, '2026-12-20 09:24:59.934+00', '2026-12-20 09:24:59.934+00', '1', '1', 'rush');
INSERT INTO data.shop__tag VALUES ('default', 128065103311405062, 1, '2026-12-20 09:24:59.963+00', '2026-12-20 09:24:59.963+00', '1', '1', 'gift');
INSERT INTO metadata.migrations VALUES (1, 1797724800000, 'CreateMetadata1797724800000');
INSERT INTO metadata.notify_layouts VALUES ('outbox', 1);
INSERT INTO metadata.revisions VALUES ('shop', 1, '{"name":"shop","enums":{"Status":{"open":"Open","placed":"Placed","paid":"Paid"}},"models":{"Customer":{"fields":{"name":{"type":"string","required":true},"email":{"type":"email","unique":true},"phone":{"type":"phone"},"iban":{"type":"string","encrypted":true},"about":{"type":"html"},"since":{"type":"year"},"points":{"type":"bigint"},"rating":{"type":"float"},"active":{"type":"boolean","default":true},"follows":{"type":"enum","enum":"Status","multi":true},"born":{"type":"date"},"callAt":{"type":"time"},"seenAt":{"type":"datetime"},"extra":{"type":"json"},"avatar":{"type":"binary"},"orders":{"type":"one2many","target":"Order","inverse":"customer"}}},"Order":{"softDelete":true,"fields":{"number":{"type":"string","unique":true,"sequence":{"prefix":"O","digits":4}},"note":{"type":"text"},"quantity":{"type":"integer","default":1,"rules":[{"check":"quantity > 0","message":"Too few"}]},"price":{"type":"decimal","required":true,"precision":24,"scale":4},"total":{"type":"money","compute":"price * quantity"},"status":{"type":"enum","default":"open","enum":"Status"},"customer":{"type":"many2one","target":"Customer"},"tags":{"type":"many2many","target":"Tag"}},"actions":{"pay":{"steps":[{"update":{"set":{"status":"paid"}}}]}}},"Tag":{"fields":{"name":{"type":"string","unique":true}}}},"workflows":{"checkout":{"model":"Order","trigger":{"event":"updated","when":"status == ''placed'' && previous.status != ''placed''"},"start":"review","nodes":{"review":{"type":"approval","assignees":{"roles":["clerk"]},"due":"P3D","approved":"payment"},"payment":{"type":"wait","topic":"bank","tag":"received","next":"pay"},"pay":{"type":"action","action":"pay"}}}}}', false, '1', '2026-12-20 09:24:58.725+00', '[{"kind":"createModel","target":"shop.Customer","destructive":false},{"kind":"createModel","target":"shop.Order","destructive":false},{"kind":"createModel","target":"shop.Tag","destructive":false}]');
INSERT INTO notify.dead_letters OVERRIDING SYSTEM VALUE VALUES (1, 'orrery', '324f5859-d124-40b8-92d1-59d964ec2d6b', 'strict', 'shop.Tag', '\x7b2270617263656c223a312c226964223a2233643732346434352d313533642d343033352d626333652d306234633338316432643937222c22746f706963223a2273686f702e546167222c22746167223a2263726561746564222c226b6579223a22313238303635313032343736373338353631222c2268656164657273223a7b7d2c2273746f7265644174223a313739373735383639393737352c2267726f7570223a22737472696374222c227265747279546f706963223a225f6e6f746966792e72657472792e7374726963742e5f6f6e2e73686f702e546167222c22617474656d707473223a312c226c65747465724964223a2233323466353835392d643132342d343062382d393264312d353964393634656332643662222c226572726f72223a2252656675736564206f6e20707572706f7365222c226661696c65644174223a313739373735383639393738337d0a7b227370656376657273696f6e223a22312e30222c2264617461636f6e74656e7474797065223a226170706c69636174696f6e2f6a736f6e222c226964223a2233643732346434352d313533642d343033352d626333652d306234633338316432643937222c22736f75726365223a222f6f72726572792f64617461222c2274797065223a2273686f702e5461672e63726561746564222c2274696d65223a22323032362d31322d32305430393a32343a35392e3736345a222c227375626a656374223a22313238303635313032343736373338353631222c22706172746974696f6e6b6579223a22313238303635313032343736373338353631222c2274656e616e74223a2264656661756c74222c226163746f72223a2231222c227472616365706172656e74223a2230302d61383761613563626366333439346263303565643632376235656432303532612d616438363666613765373436333433612d3030222c2264617461223a7b227265636f7264223a7b226964223a22313238303635313032343736373338353631222c2276657273696f6e223a312c22637265617465644174223a22323032362d31322d32305430393a32343a35392e3736355a222c22757064617465644174223a22323032362d31322d32305430393a32343a35392e3736355a222c22637265617465644279223a2231222c22757064617465644279223a2231222c226e616d65223a2272656675736564227d7d7d');
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (1, 'orrery', 'auth.roles._on.system.modules', '^(?!_notify(?:\.|$))system\.modules$', '_notify.retry.auth.roles._on.system.modules', 0, 0);
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (2, 'orrery', 'actions.steps._on.system.workflows', '^(?!_notify(?:\.|$))system\.workflows$', '_notify.retry.actions.steps._on.system.workflows', 0, 0);
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (3, 'orrery', 'actions.triggers._on.bank', '^(?!_notify(?:\.|$))bank$', '_notify.retry.actions.triggers._on.bank', 0, 0);
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (4, 'orrery', 'actions.triggers._on.shop.Order', '^(?!_notify(?:\.|$))shop\.Order$', '_notify.retry.actions.triggers._on.shop.Order', 0, 0);
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (5, 'orrery', 'ledger._on.shop.Order', '^(?!_notify(?:\.|$))shop\.Order$', '_notify.retry.ledger._on.shop.Order', 0, 0);
INSERT INTO notify.groups OVERRIDING SYSTEM VALUE VALUES (6, 'orrery', 'strict._on.shop.Tag', '^(?!_notify(?:\.|$))shop\.Tag$', '_notify.retry.strict._on.shop.Tag', 0, 0);
INSERT INTO notify.logs VALUES ('orrery', 28);
INSERT INTO notify.messages VALUES (0, '2026-12-20 09:24:58.328859+00', 7, 'orrery', '7faa1a19-fdfb-457d-a307-b53480a9e2fa', 'audit.access', 'signed-in', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"7faa1a19-fdfb-457d-a307-b53480a9e2fa","source":"/orrery/auth","type":"audit.access.signed-in","time":"2026-12-20T09:24:58.312Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-3a359d98ef1548879de221fc05724749-a6a1ee55647fbd6f-00","data":{"id":"1","time":"2026-12-20T09:24:58.309Z","event":"signed-in","actor":"1","target":"1","address":"127.0.0.1","details":{"login":"admin","method":"password"}}}');
INSERT INTO notify.messages VALUES (1, '2026-12-20 09:24:58.740241+00', 11, 'orrery', '98d362ad-6730-4188-9e5b-6a31a026ddc6', 'system.modules', 'applied', 'shop', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"98d362ad-6730-4188-9e5b-6a31a026ddc6","source":"/orrery/metadata","type":"system.modules.applied","time":"2026-12-20T09:24:58.726Z","subject":"shop","partitionkey":"shop","tenant":"default","actor":"1","traceparent":"00-904c4e394d541ab0da6fe7ed22554c23-971219e0b5f5bcb3-00","data":{"module":"shop","revision":1,"changes":[{"kind":"createModel","target":"shop.Customer","destructive":false},{"kind":"createModel","target":"shop.Order","destructive":false},{"kind":"createModel","target":"shop.Tag","destructive":false}]}}');
INSERT INTO notify.messages VALUES (2, '2026-12-20 09:24:58.810739+00', 7, 'orrery', '2df46557-636d-46bd-9bf7-d7849347015e', 'audit.access', 'role-saved', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"2df46557-636d-46bd-9bf7-d7849347015e","source":"/orrery/auth","type":"audit.access.role-saved","time":"2026-12-20T09:24:58.787Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-d61bbeeb7bf482fbb85a7c1f800b2c73-18ab4b18279d050d-00","data":{"id":"2","time":"2026-12-20T09:24:58.754Z","event":"role-saved","actor":"1","target":"clerk","address":"127.0.0.1","details":{"after":{"code":"clerk","label":"Clerk","grants":[{"model":"shop.Order","operations":["read","update"],"filter":"quantity<100"},{"model":"shop.Customer","operations":["read"],"hiddenFields":["iban"]}],"actions":[],"menus":[],"topics":[]}}}}');
INSERT INTO notify.messages VALUES (3, '2026-12-20 09:24:58.909473+00', 7, 'orrery', 'ef0a4f97-e40d-4472-8555-1835822739a9', 'audit.access', 'user-created', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"ef0a4f97-e40d-4472-8555-1835822739a9","source":"/orrery/auth","type":"audit.access.user-created","time":"2026-12-20T09:24:58.899Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-726f6d2f701ff9841ed75771a92620f3-5255627e594d988f-00","data":{"id":"3","time":"2026-12-20T09:24:58.894Z","event":"user-created","actor":"1","target":"2","address":"127.0.0.1","details":{"after":{"id":"2","tenant":"default","login":"clerk","name":"clerk","email":null,"roles":["clerk"],"departmentId":null,"disabled":false,"singleSignOn":false,"createdAt":"2026-12-20T09:24:58.894Z"}}}}');
INSERT INTO notify.messages VALUES (4, '2026-12-20 09:24:58.927748+00', 7, 'orrery', '763b2ccf-1b46-46b5-a0ed-e6a05a8f0633', 'audit.access', 'api-key-created', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"763b2ccf-1b46-46b5-a0ed-e6a05a8f0633","source":"/orrery/auth","type":"audit.access.api-key-created","time":"2026-12-20T09:24:58.919Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-e868138ad406a2a84571ecc0363047ba-104268e65bd9045f-00","data":{"id":"4","time":"2026-12-20T09:24:58.916Z","event":"api-key-created","actor":"1","target":"3","address":"127.0.0.1","details":{"after":{"id":"3","name":"Till","roles":["clerk"],"expiresAt":null,"createdBy":"1","createdAt":"2026-12-20T09:24:58.916Z"}}}}');
INSERT INTO notify.messages VALUES (5, '2026-12-20 09:24:58.942305+00', 7, 'orrery', '5dc633af-aa65-455e-b95f-3935c136c521', 'audit.access', 'api-key-created', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"5dc633af-aa65-455e-b95f-3935c136c521","source":"/orrery/auth","type":"audit.access.api-key-created","time":"2026-12-20T09:24:58.936Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-141f80f78e33ce3444eff47f03074aa9-d499353c1d37680b-00","data":{"id":"5","time":"2026-12-20T09:24:58.933Z","event":"api-key-created","actor":"1","target":"4","address":"127.0.0.1","details":{"after":{"id":"4","name":"Old","roles":["clerk"],"expiresAt":null,"createdBy":"1","createdAt":"2026-12-20T09:24:58.933Z"}}}}');
INSERT INTO notify.messages VALUES (6, '2026-12-20 09:24:58.973106+00', 7, 'orrery', 'c9f7f0fe-39ca-446c-a2ee-cb89507e94f3', 'audit.access', 'api-key-revoked', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"c9f7f0fe-39ca-446c-a2ee-cb89507e94f3","source":"/orrery/auth","type":"audit.access.api-key-revoked","time":"2026-12-20T09:24:58.962Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-43f61d272b8a95ed0488f5f78f968427-3bb7185bf5cff5a4-00","data":{"id":"6","time":"2026-12-20T09:24:58.955Z","event":"api-key-revoked","actor":"1","target":"4","address":"127.0.0.1","details":{"before":{"id":"4","name":"Old","roles":["clerk"],"expiresAt":null,"createdBy":"1","createdAt":"2026-12-20T09:24:58.933Z"}}}}');
INSERT INTO notify.messages VALUES (7, '2026-12-20 09:24:59.024714+00', 7, 'orrery', '23555010-51fe-4bf0-86a1-191e4d2dce8c', 'audit.access', 'tenant-created', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"23555010-51fe-4bf0-86a1-191e4d2dce8c","source":"/orrery/auth","type":"audit.access.tenant-created","time":"2026-12-20T09:24:59.018Z","partitionkey":"default","tenant":"default","actor":"1","traceparent":"00-c0c456b0eb4f84707eabdff888f70cf4-2cc63628b325085a-00","data":{"id":"7","time":"2026-12-20T09:24:59.013Z","event":"tenant-created","actor":"1","target":"other","address":"127.0.0.1","details":{"after":{"code":"other","name":"other","disabled":false,"createdAt":"2026-12-20T09:24:59.013Z"},"admin":{"id":"5","tenant":"other","login":"admin","name":"Administrator","email":null,"roles":["admin"],"departmentId":null,"disabled":false,"singleSignOn":false,"createdAt":"2026-12-20T09:24:59.013Z"}}}}');
INSERT INTO notify.messages VALUES (8, '2026-12-20 09:24:59.063334+00', 7, 'orrery', 'd0c88252-8522-49f6-8edb-18ba9dae1186', 'audit.access', 'signed-in', 'default', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"d0c88252-8522-49f6-8edb-18ba9dae1186","source":"/orrery/auth","type":"audit.access.signed-in","time":"2026-12-20T09:24:59.059Z","partitionkey":"default","tenant":"default","actor":"2","traceparent":"00-4fa67cffa1179a9b562f18886cda9d92-ef22d0fc13eaad8d-00","data":{"id":"8","time":"2026-12-20T09:24:59.058Z","event":"signed-in","actor":"2","target":"2","address":"127.0.0.1","details":{"login":"clerk","method":"password"}}}');
INSERT INTO notify.messages VALUES (9, '2026-12-20 09:24:59.106013+00', 15, 'orrery', '5f3c180b-3046-4e90-90fa-4cba63a4de6a', 'audit.access', 'signed-in', 'other', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"5f3c180b-3046-4e90-90fa-4cba63a4de6a","source":"/orrery/auth","type":"audit.access.signed-in","time":"2026-12-20T09:24:59.095Z","partitionkey":"other","tenant":"other","actor":"5","traceparent":"00-9da2f4b4d3d042b1fc952a4cde76b7cc-126bb6512822692d-00","data":{"id":"9","time":"2026-12-20T09:24:59.094Z","event":"signed-in","actor":"5","target":"5","address":"127.0.0.1","details":{"login":"admin","method":"password"}}}');
INSERT INTO notify.messages VALUES (10, '2026-12-20 09:24:59.138219+00', 11, 'orrery', '4d14ef1c-f81a-41e2-bbd8-63d0d510402c', 'shop.Tag', 'created', '128065099792384000', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"4d14ef1c-f81a-41e2-bbd8-63d0d510402c","source":"/orrery/data","type":"shop.Tag.created","time":"2026-12-20T09:24:59.122Z","subject":"128065099792384000","partitionkey":"128065099792384000","tenant":"other","actor":"5","traceparent":"00-6727cffbd1e7fa538b747720fb818e23-0d16fd0db4f5bbad-00","data":{"record":{"id":"128065099792384000","version":1,"createdAt":"2026-12-20T09:24:59.123Z","updatedAt":"2026-12-20T09:24:59.123Z","createdBy":"5","updatedBy":"5","name":"of another tenant"}}}');
INSERT INTO notify.messages VALUES (11, '2026-12-20 09:24:59.775882+00', 7, 'orrery', '3d724d45-153d-4035-bc3e-0b4c381d2d97', 'shop.Tag', 'created', '128065102476738561', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"3d724d45-153d-4035-bc3e-0b4c381d2d97","source":"/orrery/data","type":"shop.Tag.created","time":"2026-12-20T09:24:59.764Z","subject":"128065102476738561","partitionkey":"128065102476738561","tenant":"default","actor":"1","traceparent":"00-a87aa5cbcf3494bc05ed627b5ed2052a-ad866fa7e746343a-00","data":{"record":{"id":"128065102476738561","version":1,"createdAt":"2026-12-20T09:24:59.765Z","updatedAt":"2026-12-20T09:24:59.765Z","createdBy":"1","updatedBy":"1","name":"refused"}}}');
INSERT INTO notify.messages VALUES (18, '2026-12-20 09:25:00.003082+00', 15, 'orrery', '3c2ee78a-4bd6-42f1-a1ce-c54d00e2c883', 'shop.Order', 'created', '128065103382708232', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"3c2ee78a-4bd6-42f1-a1ce-c54d00e2c883","source":"/orrery/data","type":"shop.Order.created","time":"2026-12-20T09:24:59.980Z","subject":"128065103382708232","partitionkey":"128065103382708232","tenant":"default","actor":"1","traceparent":"00-e15b753a851b26cedbf0825abad450b5-c64401358985ea9e-00","data":{"record":{"id":"128065103382708232","version":1,"createdAt":"2026-12-20T09:24:59.981Z","updatedAt":"2026-12-20T09:24:59.981Z","createdBy":"1","updatedBy":"1","number":"O0002","note":null,"quantity":500,"price":"1.0000","total":"500.00","status":"open","customerId":"128065103026192386"}}}');
INSERT INTO notify.messages VALUES (19, '2026-12-20 09:25:00.003082+00', 13, 'orrery', 'dc1a3643-0235-4445-ac3f-93b66311487d', 'shop.Order', 'created', '128065103433039881', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"dc1a3643-0235-4445-ac3f-93b66311487d","source":"/orrery/data","type":"shop.Order.created","time":"2026-12-20T09:24:59.992Z","subject":"128065103433039881","partitionkey":"128065103433039881","tenant":"default","actor":"1","traceparent":"00-615d68887ef8bd705cb449fded059ce8-9bbb169e244bc8b3-00","data":{"record":{"id":"128065103433039881","version":1,"createdAt":"2026-12-20T09:24:59.993Z","updatedAt":"2026-12-20T09:24:59.993Z","createdBy":"1","updatedBy":"1","number":"O0003","note":null,"quantity":1,"price":"2.0000","total":"2.00","status":"open","customerId":"128065103026192386"}}}');
INSERT INTO notify.messages VALUES (23, '2026-12-20 09:25:00.038843+00', 8, 'orrery', 'a67b1092-8587-4ef6-b0b2-804c2f039006', 'system.workflows', 'step', NULL, NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"a67b1092-8587-4ef6-b0b2-804c2f039006","source":"/orrery/actions","type":"system.workflows.step","time":"2026-12-20T09:25:00.035Z","tenant":"default","traceparent":"00-4b2fd57e51f78fa3e106cb81c3c6bf20-6b9a9887d020e54e-00","data":{"kind":"run","instance":"1","token":1,"attempt":0}}');
INSERT INTO notify.messages VALUES (24, '2026-12-20 09:25:00.111531+00', 15, 'orrery', '4586ba4b-8e70-4bde-940e-156060d249a7', 'shop.Order', 'created', '128065103890219019', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"4586ba4b-8e70-4bde-940e-156060d249a7","source":"/orrery/data","type":"shop.Order.created","time":"2026-12-20T09:25:00.101Z","subject":"128065103890219019","partitionkey":"128065103890219019","tenant":"default","actor":"1","traceparent":"00-ebfb5d56ba0caf4c6edf0adc36ba0d05-1c44e862330ccc20-00","data":{"record":{"id":"128065103890219019","version":1,"createdAt":"2026-12-20T09:25:00.102Z","updatedAt":"2026-12-20T09:25:00.102Z","createdBy":"1","updatedBy":"1","number":"O0005","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"open","customerId":"128065103026192386"}}}');
INSERT INTO notify.messages VALUES (27, '2026-12-20 09:25:00.209596+00', 12, 'orrery', '8969505f-10d5-4243-977c-62c281318623', 'system.workflows', 'step', NULL, NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"8969505f-10d5-4243-977c-62c281318623","source":"/orrery/actions","type":"system.workflows.step","time":"2026-12-20T09:25:00.207Z","tenant":"default","traceparent":"00-7a0500681455fef2c99f8e6d23b6f6fc-0f2f4ead95bc98a2-00","data":{"kind":"run","instance":"2","token":2,"attempt":0}}');
INSERT INTO notify.messages VALUES (12, '2026-12-20 09:24:59.911265+00', 15, 'orrery', '6d689b9e-2f7a-47a0-acdf-7bc969d7363c', 'shop.Customer', 'created', '128065103026192386', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"6d689b9e-2f7a-47a0-acdf-7bc969d7363c","source":"/orrery/data","type":"shop.Customer.created","time":"2026-12-20T09:24:59.896Z","subject":"128065103026192386","partitionkey":"128065103026192386","tenant":"default","actor":"1","traceparent":"00-32e08d57bedccffb1c9db913ec8920cc-1f1a9c4ac5d5cf45-00","data":{"record":{"id":"128065103026192386","version":1,"createdAt":"2026-12-20T09:24:59.896Z","updatedAt":"2026-12-20T09:24:59.896Z","createdBy":"1","updatedBy":"1","name":"Zoë O''Hara 李 🙂","email":"zoe@example.com","phone":"+49 30 1234567","about":"<p>Line one\nand a \\ backslash</p>","since":1999,"points":"9007199254740993","rating":0.1,"active":true,"follows":["open","paid"],"born":"1980-02-29","callAt":"09:30:00","seenAt":"2026-03-01T09:30:00.123Z","extra":{"list": [1, null, {"deep": true}]},"avatar":"AAEC/w=="}}}');
INSERT INTO notify.messages VALUES (13, '2026-12-20 09:24:59.945502+00', 5, 'orrery', '3eb9640b-9ddb-45ab-98a3-ef1cf5c332ed', 'shop.Order', 'created', '128065103164604419', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"3eb9640b-9ddb-45ab-98a3-ef1cf5c332ed","source":"/orrery/data","type":"shop.Order.created","time":"2026-12-20T09:24:59.929Z","subject":"128065103164604419","partitionkey":"128065103164604419","tenant":"default","actor":"1","traceparent":"00-28d31838f17fda6ab383457ee8e132b9-9e1e8d91b2349e3b-00","data":{"record":{"id":"128065103164604419","version":1,"createdAt":"2026-12-20T09:24:59.929Z","updatedAt":"2026-12-20T09:24:59.929Z","createdBy":"1","updatedBy":"1","number":"O0001","note":null,"quantity":1,"price":"12345678901234567.8901","total":"12345678901234567.89","status":"open","customerId":"128065103026192386"}}}');
INSERT INTO notify.messages VALUES (14, '2026-12-20 09:24:59.945502+00', 4, 'orrery', 'fb36d6d0-c246-4a2a-825e-c5c44b66fbfc', 'shop.Tag', 'created', '128065103185575940', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"fb36d6d0-c246-4a2a-825e-c5c44b66fbfc","source":"/orrery/data","type":"shop.Tag.created","time":"2026-12-20T09:24:59.933Z","subject":"128065103185575940","partitionkey":"128065103185575940","tenant":"default","actor":"1","traceparent":"00-28d31838f17fda6ab383457ee8e132b9-9e1e8d91b2349e3b-00","data":{"record":{"id":"128065103185575940","version":1,"createdAt":"2026-12-20T09:24:59.934Z","updatedAt":"2026-12-20T09:24:59.934Z","createdBy":"1","updatedBy":"1","name":"rush"}}}');
INSERT INTO notify.messages VALUES (26, '2026-12-20 09:25:00.147548+00', 11, 'orrery', '42af30cd-6e20-4b6e-86ca-c7300bed4a30', 'system.workflows', 'step', NULL, NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"42af30cd-6e20-4b6e-86ca-c7300bed4a30","source":"/orrery/actions","type":"system.workflows.step","time":"2026-12-20T09:25:00.142Z","tenant":"default","traceparent":"00-7a0500681455fef2c99f8e6d23b6f6fc-0f2f4ead95bc98a2-00","data":{"kind":"run","instance":"2","token":1,"attempt":0}}');
INSERT INTO notify.messages VALUES (15, '2026-12-20 09:24:59.966298+00', 5, 'orrery', '94bca487-1f9d-4f15-a1ff-1410813e451c', 'shop.Order', 'updated', '128065103164604419', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"94bca487-1f9d-4f15-a1ff-1410813e451c","source":"/orrery/data","type":"shop.Order.updated","time":"2026-12-20T09:24:59.948Z","subject":"128065103164604419","partitionkey":"128065103164604419","tenant":"default","actor":"1","traceparent":"00-79c62704e184edbfdb5696ad6bf56174-f33ea75c0b0125cc-00","data":{"record":{"id":"128065103164604419","version":2,"createdAt":"2026-12-20T09:24:59.929Z","updatedAt":"2026-12-20T09:24:59.949Z","createdBy":"1","updatedBy":"1","number":"O0001","note":"Changed once","quantity":2,"price":"12345678901234567.8901","total":"24691357802469135.78","status":"open","customerId":"128065103026192386"},"previous":{"note":null,"quantity":1,"total":"12345678901234567.89"}}}');
INSERT INTO notify.messages VALUES (16, '2026-12-20 09:24:59.978591+00', 5, 'orrery', 'bb5a7d01-1955-487c-afab-7602d405540f', 'shop.Order', 'updated', '128065103164604419', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"bb5a7d01-1955-487c-afab-7602d405540f","source":"/orrery/data","type":"shop.Order.updated","time":"2026-12-20T09:24:59.957Z","subject":"128065103164604419","partitionkey":"128065103164604419","tenant":"default","actor":"1","traceparent":"00-76009f19e3e4e5a1dbb0b5df4d812161-4f55e6721cb7a614-00","data":{"record":{"id":"128065103164604419","version":3,"createdAt":"2026-12-20T09:24:59.929Z","updatedAt":"2026-12-20T09:24:59.958Z","createdBy":"1","updatedBy":"1","number":"O0001","note":"Changed once","quantity":2,"price":"12345678901234567.8901","total":"24691357802469135.78","status":"open","customerId":"128065103026192386"},"previous":{}}}');
INSERT INTO notify.messages VALUES (17, '2026-12-20 09:24:59.978591+00', 3, 'orrery', '333de06d-f2e8-412a-9180-f6f1b7c483ed', 'shop.Tag', 'created', '128065103311405062', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"333de06d-f2e8-412a-9180-f6f1b7c483ed","source":"/orrery/data","type":"shop.Tag.created","time":"2026-12-20T09:24:59.963Z","subject":"128065103311405062","partitionkey":"128065103311405062","tenant":"default","actor":"1","traceparent":"00-76009f19e3e4e5a1dbb0b5df4d812161-4f55e6721cb7a614-00","data":{"record":{"id":"128065103311405062","version":1,"createdAt":"2026-12-20T09:24:59.963Z","updatedAt":"2026-12-20T09:24:59.963Z","createdBy":"1","updatedBy":"1","name":"gift"}}}');
INSERT INTO notify.messages VALUES (20, '2026-12-20 09:25:00.023205+00', 13, 'orrery', '940ea0e9-22c1-47af-a074-32560e425a25', 'shop.Order', 'deleted', '128065103433039881', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"940ea0e9-22c1-47af-a074-32560e425a25","source":"/orrery/data","type":"shop.Order.deleted","time":"2026-12-20T09:25:00.004Z","subject":"128065103433039881","partitionkey":"128065103433039881","tenant":"default","actor":"1","traceparent":"00-7db7d6eb1e218d012eef6123cecd1f1c-2ba8e91cc6512244-00","data":{"record":{"id":"128065103433039881","version":2,"createdAt":"2026-12-20T09:24:59.993Z","updatedAt":"2026-12-20T09:25:00.005Z","createdBy":"1","updatedBy":"1","number":"O0003","note":null,"quantity":1,"price":"2.0000","total":"2.00","status":"open","customerId":"128065103026192386"}}}');
INSERT INTO notify.messages VALUES (21, '2026-12-20 09:25:00.023205+00', 0, 'orrery', '3db0e4e9-6057-491d-a339-0772209ff157', 'shop.Order', 'created', '128065103516925962', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"3db0e4e9-6057-491d-a339-0772209ff157","source":"/orrery/data","type":"shop.Order.created","time":"2026-12-20T09:25:00.012Z","subject":"128065103516925962","partitionkey":"128065103516925962","tenant":"default","actor":"1","traceparent":"00-b56edaae6208749957c7daa4afba3b60-c8d30a0911547c6e-00","data":{"record":{"id":"128065103516925962","version":1,"createdAt":"2026-12-20T09:25:00.013Z","updatedAt":"2026-12-20T09:25:00.013Z","createdBy":"1","updatedBy":"1","number":"O0004","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"open","customerId":"128065103026192386"}}}');
INSERT INTO notify.messages VALUES (22, '2026-12-20 09:25:00.023205+00', 0, 'orrery', '1932018d-0735-4b34-91e6-64c4d37d71e8', 'shop.Order', 'updated', '128065103516925962', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"1932018d-0735-4b34-91e6-64c4d37d71e8","source":"/orrery/data","type":"shop.Order.updated","time":"2026-12-20T09:25:00.019Z","subject":"128065103516925962","partitionkey":"128065103516925962","tenant":"default","actor":"1","traceparent":"00-4b2fd57e51f78fa3e106cb81c3c6bf20-6b9a9887d020e54e-00","data":{"record":{"id":"128065103516925962","version":2,"createdAt":"2026-12-20T09:25:00.013Z","updatedAt":"2026-12-20T09:25:00.019Z","createdBy":"1","updatedBy":"1","number":"O0004","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"placed","customerId":"128065103026192386"},"previous":{"status":"open"}}}');
INSERT INTO notify.messages VALUES (25, '2026-12-20 09:25:00.123271+00', 15, 'orrery', '6e740af8-2b2b-469d-b91d-45236a6d42f5', 'shop.Order', 'updated', '128065103890219019', NULL, '{"specversion":"1.0","datacontenttype":"application/json","id":"6e740af8-2b2b-469d-b91d-45236a6d42f5","source":"/orrery/data","type":"shop.Order.updated","time":"2026-12-20T09:25:00.113Z","subject":"128065103890219019","partitionkey":"128065103890219019","tenant":"default","actor":"1","traceparent":"00-7a0500681455fef2c99f8e6d23b6f6fc-0f2f4ead95bc98a2-00","data":{"record":{"id":"128065103890219019","version":2,"createdAt":"2026-12-20T09:25:00.102Z","updatedAt":"2026-12-20T09:25:00.114Z","createdBy":"1","updatedBy":"1","number":"O0005","note":null,"quantity":1,"price":"3.0000","total":"3.00","status":"placed","customerId":"128065103026192386"},"previous":{"status":"open"}}}');
INSERT INTO notify.notify_layouts VALUES ('broker', 1);
INSERT INTO notify.offsets VALUES (1, 0, 0, 28);
INSERT INTO notify.offsets VALUES (2, 0, 0, 28);
INSERT INTO notify.offsets VALUES (2, 1, 0, 28);
INSERT INTO notify.offsets VALUES (2, 2, 0, 28);
INSERT INTO notify.offsets VALUES (2, 3, 0, 28);
INSERT INTO notify.offsets VALUES (2, 4, 0, 28);
INSERT INTO notify.offsets VALUES (2, 5, 0, 28);
INSERT INTO notify.offsets VALUES (2, 6, 0, 28);
INSERT INTO notify.offsets VALUES (2, 7, 0, 28);
INSERT INTO notify.offsets VALUES (2, 8, 0, 28);
INSERT INTO notify.offsets VALUES (2, 9, 0, 28);
INSERT INTO notify.offsets VALUES (2, 10, 0, 28);
INSERT INTO notify.offsets VALUES (2, 11, 0, 28);
INSERT INTO notify.offsets VALUES (2, 12, 0, 28);
INSERT INTO notify.offsets VALUES (2, 13, 0, 28);
INSERT INTO notify.offsets VALUES (2, 14, 0, 28);
INSERT INTO notify.offsets VALUES (1, 1, 0, 28);
INSERT INTO notify.offsets VALUES (1, 2, 0, 28);
INSERT INTO notify.offsets VALUES (1, 3, 0, 28);
INSERT INTO notify.offsets VALUES (1, 4, 0, 28);
INSERT INTO notify.offsets VALUES (1, 5, 0, 28);
INSERT INTO notify.offsets VALUES (1, 6, 0, 28);
INSERT INTO notify.offsets VALUES (1, 7, 0, 28);
INSERT INTO notify.offsets VALUES (1, 8, 0, 28);
INSERT INTO notify.offsets VALUES (1, 9, 0, 28);
INSERT INTO notify.offsets VALUES (1, 10, 0, 28);
INSERT INTO notify.offsets VALUES (1, 11, 0, 28);
INSERT INTO notify.offsets VALUES (1, 12, 0, 28);
INSERT INTO notify.offsets VALUES (1, 13, 0, 28);
INSERT INTO notify.offsets VALUES (1, 14, 0, 28);
INSERT INTO notify.offsets VALUES (1, 15, 0, 28);
INSERT INTO notify.offsets VALUES (2, 15, 0, 28);
INSERT INTO notify.offsets VALUES (3, 0, 0, 12);
INSERT INTO notify.offsets VALUES (3, 1, 0, 12);
INSERT INTO notify.offsets VALUES (3, 2, 0, 12);
INSERT INTO notify.offsets VALUES (3, 3, 0, 12);
INSERT INTO notify.offsets VALUES (3, 4, 0, 12);
INSERT INTO notify.offsets VALUES (3, 5, 0, 12);
INSERT INTO notify.offsets VALUES (3, 6, 0, 12);
INSERT INTO notify.offsets VALUES (3, 7, 0, 12);
INSERT INTO notify.offsets VALUES (3, 8, 0, 12);
INSERT INTO notify.offsets VALUES (3, 9, 0, 12);
INSERT INTO notify.offsets VALUES (3, 10, 0, 12);
INSERT INTO notify.offsets VALUES (3, 11, 0, 12);
INSERT INTO notify.offsets VALUES (3, 12, 0, 12);
INSERT INTO notify.offsets VALUES (3, 13, 0, 12);
INSERT INTO notify.offsets VALUES (3, 14, 0, 12);
INSERT INTO notify.offsets VALUES (3, 15, 0, 12);
INSERT INTO notify.offsets VALUES (5, 0, 0, 12);
INSERT INTO notify.offsets VALUES (5, 1, 0, 12);
INSERT INTO notify.offsets VALUES (5, 2, 0, 12);
INSERT INTO notify.offsets VALUES (5, 3, 0, 12);
INSERT INTO notify.offsets VALUES (5, 4, 0, 12);
INSERT INTO notify.offsets VALUES (5, 5, 0, 12);
INSERT INTO notify.offsets VALUES (5, 6, 0, 12);
INSERT INTO notify.offsets VALUES (5, 7, 0, 12);
INSERT INTO notify.offsets VALUES (5, 8, 0, 12);
INSERT INTO notify.offsets VALUES (5, 9, 0, 12);
INSERT INTO notify.offsets VALUES (5, 10, 0, 12);
INSERT INTO notify.offsets VALUES (5, 11, 0, 12);
INSERT INTO notify.offsets VALUES (5, 12, 0, 12);
INSERT INTO notify.offsets VALUES (5, 13, 0, 12);
INSERT INTO notify.offsets VALUES (4, 0, 0, 26);
INSERT INTO notify.offsets VALUES (4, 1, 0, 26);
INSERT INTO notify.offsets VALUES (4, 2, 0, 26);
INSERT INTO notify.offsets VALUES (4, 3, 0, 26);
INSERT INTO notify.offsets VALUES (4, 4, 0, 26);
INSERT INTO notify.offsets VALUES (4, 5, 0, 26);
INSERT INTO notify.offsets VALUES (4, 6, 0, 26);
INSERT INTO notify.offsets VALUES (4, 7, 0, 26);
INSERT INTO notify.offsets VALUES (4, 8, 0, 26);
INSERT INTO notify.offsets VALUES (4, 9, 0, 26);
INSERT INTO notify.offsets VALUES (4, 10, 0, 26);
INSERT INTO notify.offsets VALUES (4, 11, 0, 26);
INSERT INTO notify.offsets VALUES (4, 12, 0, 26);
INSERT INTO notify.offsets VALUES (4, 13, 0, 26);
INSERT INTO notify.offsets VALUES (4, 14, 0, 26);
INSERT INTO notify.offsets VALUES (4, 15, 0, 26);
INSERT INTO notify.offsets VALUES (5, 14, 0, 12);
INSERT INTO notify.offsets VALUES (5, 15, 0, 12);
INSERT INTO notify.offsets VALUES (6, 0, 0, 12);
INSERT INTO notify.offsets VALUES (6, 1, 0, 12);
INSERT INTO notify.offsets VALUES (6, 2, 0, 12);
INSERT INTO notify.offsets VALUES (6, 3, 0, 12);
INSERT INTO notify.offsets VALUES (6, 4, 0, 12);
INSERT INTO notify.offsets VALUES (6, 5, 0, 12);
INSERT INTO notify.offsets VALUES (6, 6, 0, 12);
INSERT INTO notify.offsets VALUES (6, 7, 0, 12);
INSERT INTO notify.offsets VALUES (6, 8, 0, 12);
INSERT INTO notify.offsets VALUES (6, 9, 0, 12);
INSERT INTO notify.offsets VALUES (6, 10, 0, 12);
INSERT INTO notify.offsets VALUES (6, 11, 0, 12);
INSERT INTO notify.offsets VALUES (6, 12, 0, 12);
INSERT INTO notify.offsets VALUES (6, 13, 0, 12);
INSERT INTO notify.offsets VALUES (6, 14, 0, 12);
INSERT INTO notify.offsets VALUES (6, 15, 0, 12);
SELECT pg_catalog.setval('actions.instances_id_seq', 2, true);
SELECT pg_catalog.setval('actions.migrations_id_seq', 1, true);
SELECT pg_catalog.setval('actions.notifications_id_seq', 2, true);
SELECT pg_catalog.setval('actions.outbox_seq_seq', 3, true);
SELECT pg_catalog.setval('actions.signals_position_seq', 1, false);
SELECT pg_catalog.setval('actions.tasks_id_seq', 2, true);
SELECT pg_catalog.setval('actions.timeline_position_seq', 7, true);
SELECT pg_catalog.setval('auth.audit_id_seq', 9, true);
SELECT pg_catalog.setval('auth.ids', 5, true);
SELECT pg_catalog.setval('auth.migrations_id_seq', 1, true);
SELECT pg_catalog.setval('auth.outbox_seq_seq', 9, true);
SELECT pg_catalog.setval('data.id_counter', 12, true);
SELECT pg_catalog.setval('data.migrations_id_seq', 1, true);
SELECT pg_catalog.setval('data.outbox_seq_seq', 17, true);
SELECT pg_catalog.setval('data.pending_steps_position_seq', 1, false);
SELECT pg_catalog.setval('metadata.migrations_id_seq', 1, true);
SELECT pg_catalog.setval('metadata.outbox_seq_seq', 1, true);
SELECT pg_catalog.setval('notify.dead_letters_seq_seq', 1, true);
SELECT pg_catalog.setval('notify.delayed_seq_seq', 1, false);
SELECT pg_catalog.setval('notify.groups_id_seq', 6, true);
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
CREATE INDEX instances_tenant_workflow_id_idx ON actions.instances USING btree (tenant, workflow, id);
CREATE INDEX instances_tenant_workflow_id_idx1 ON actions.instances USING btree (tenant, workflow, id) WHERE (state = 'failed'::text);
CREATE INDEX instances_tenant_workflow_record_id_idx ON actions.instances USING btree (tenant, workflow, record_id) WHERE (record_id IS NOT NULL);
CREATE INDEX notifications_created_at_idx ON actions.notifications USING btree (created_at);
CREATE INDEX signals_received_at_idx ON actions.signals USING btree (received_at);
CREATE INDEX tasks_instance_id_token_idx ON actions.tasks USING btree (instance_id, token);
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
