// The product under measurement: the built command, on its embedded database, with a typical module.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import pg from 'pg';

const PASSWORD = 'a password for benchmarks';

const MODULE = {
  name: 'bench',
  enums: {
    Status: { draft: 'Draft', submitted: 'Submitted', accepted: 'Accepted', rejected: 'Rejected' },
  },
  models: {
    Project: { fields: { name: { type: 'string', required: true }, budget: { type: 'money' } } },
    Bill: {
      indexes: [{ fields: ['status', 'amount', 'id'] }],
      fields: {
        title: { type: 'string', required: true },
        amount: { type: 'money', required: true },
        spentOn: { type: 'date' },
        status: { type: 'enum', enum: 'Status', default: 'draft' },
        project: { type: 'many2one', target: 'Project' },
      },
    },
  },
};

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const isFree = (port) =>
  new Promise((resolve) => {
    const server = createServer().on('error', () => resolve(false));
    server.listen(port, '127.0.0.1', () => server.close(() => resolve(true)));
  });

let nextPort = 14_000;

/** The first of six in a row, for a split suite. They lie below those that outgoing connections are given. */
async function freePorts() {
  const first = (nextPort += 6);
  const free = await Promise.all(Array.from({ length: 6 }, (_, offset) => isFree(first + offset)));
  return free.every(Boolean) ? first : freePorts();
}

/** Resolves once the process answers 200 at `url`, with a function that stops it. */
export async function untilReady(child, url, request) {
  const exited = once(child, 'exit');
  const isReady = () =>
    fetch(url, request).then(
      async (response) => (await response.text(), response.ok),
      () => false,
    );
  while (!(await isReady())) {
    if (await Promise.race([exited, sleep(20)])) throw new Error(`Nothing came up at ${url}`);
  }
  return () => child.kill() && exited;
}

export async function productSettings(more = {}) {
  const outside = Object.entries(process.env).filter(([name]) => !name.startsWith('ORRERY_'));
  const env = {
    ...Object.fromEntries(outside),
    ORRERY_DATA_DIR: await mkdtemp(join(tmpdir(), 'orrery-bench-')),
    ORRERY_PORT: String(await freePorts()),
    ORRERY_METRICS_PORT: String(await freePorts()),
    ORRERY_ADMIN_PASSWORD: PASSWORD,
    ORRERY_RATE_LIMIT: '1000000',
    ORRERY_SECRET: 'a secret that only the benchmarks know about',
    ...more,
  };
  return {
    env,
    url: `http://127.0.0.1:${env.ORRERY_PORT}`,
    clean: () => rm(env.ORRERY_DATA_DIR, { recursive: true }),
  };
}

async function launch(args, settings) {
  const { env, url, clean } = await productSettings(settings);
  const command = fileURLToPath(new URL('../../bin/orrery.mjs', import.meta.url));
  const child = fork(command, args, { env, stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  const end = await untilReady(child, `${url}/readyz`);
  return { env, url, pid: child.pid, stop: async () => (await end(), clean()) };
}

/** Runs `measure` against a product with 1,000 projects, as a clerk who sees only their own bills. */
export async function withProduct(measure, settings = {}) {
  const { env, url, pid, stop } = await launch(['start'], settings);
  const databaseUrl = await readFile(join(env.ORRERY_DATA_DIR, 'database-url'), 'utf8');
  const database = new pg.Client(databaseUrl);
  try {
    await database.connect();
    const clerk = await setUp(url);
    await measure({
      url,
      databaseUrl,
      database,
      pid,
      clerkId: clerk.id,
      /** A further deployment on the same database. */
      another: (args) => launch(args, { ...settings, ORRERY_DATABASE_URL: databaseUrl }),
      asAdmin: clerk.asAdmin,
      headers: clerk.headers,
      addBills: (count, table) => addBills(database, clerk.id, count, table),
    });
  } finally {
    await database.end();
    await stop();
  }
}

async function setUp(url) {
  const sender = (headers) => async (method, path, body) => {
    const response = await fetch(url + path, {
      method,
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return response.json();
  };
  const signIn = async (login) => {
    const { token } = await sender({})('POST', '/api/auth/login', { login, password: PASSWORD });
    return { authorization: `Bearer ${token}` };
  };
  const asAdmin = sender(await signIn('admin'));
  const grants = [
    { model: 'bench.Project', operations: ['read'] },
    ...['Bill', 'ManyBills'].map((name) => ({
      model: `bench.${name}`,
      operations: ['read', 'create', 'import', 'export'],
      filter: 'createdBy==$user.id',
    })),
  ];
  await asAdmin('PUT', '/api/modules/bench', {
    ...MODULE,
    models: { ...MODULE.models, ManyBills: MODULE.models.Bill },
  });
  await asAdmin('PUT', '/api/auth/roles/clerk', { label: 'Clerk', grants });
  await asAdmin(
    'POST',
    '/api/records/bench.Project',
    Array.from({ length: 1000 }, (_, n) => ({ name: `Project ${n}`, budget: 50_000 })),
  );
  const { id } = await asAdmin('POST', '/api/auth/users', {
    login: 'clerk',
    password: PASSWORD,
    roles: ['clerk'],
  });
  return { id, headers: await signIn('clerk'), asAdmin };
}

/** Straight into the table, which takes seconds where the API would take minutes. */
async function addBills(database, owner, count, table = 'bench__bill') {
  await database.query(
    `INSERT INTO data.${table} (_tenant, id, version, created_at, updated_at, created_by, updated_by, title, amount, spent_on, status, project_id)
     SELECT 'default', data.next_id(), 1, now(), now(), $1, $1, 'Bill ' || n, (n::bigint * 7919 % 500000) / 100.0, date '2026-01-01' + n % 365,
       (ARRAY['draft', 'submitted', 'accepted', 'rejected'])[n % 4 + 1], projects[n % 1000 + 1]
     FROM generate_series(1, $2::int) n, (SELECT array_agg(id) AS projects FROM data.bench__project) all_projects`,
    [owner, count],
  );
  await database.query(`VACUUM ANALYZE data.${table}, data.bench__project`);
}
