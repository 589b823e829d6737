// The peer: PostGraphile on the product's own tables, with a JWT and row-level security in place of the
// session and the row filter. It is installed on first use, outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { cached } from '../infra/cache.mjs';
import { JSON_BODY } from './load.mjs';
import { freePort, untilReady } from './product.mjs';

/** It does not run on Node 20, so it gets a Node of its own. */
const NODE = `node-${process.platform}-${process.arch}`;
const PACKAGES = ['postgraphile@5.1.5', `${NODE}@22.24.0`];
const SECRET = 'a secret for benchmarks';

const SERVER = `
  import { createServer } from 'node:http';
  import { postgraphile } from 'postgraphile';
  import { makePgService } from 'postgraphile/adaptors/pg';
  import { grafserv } from 'postgraphile/grafserv/node';
  import { PostGraphileAmberPreset } from 'postgraphile/presets/amber';
  import { PgLazyJWTPreset } from 'postgraphile/presets/lazy-jwt';

  const [port, connectionString, pgJwtSecret] = process.argv.slice(1);
  const server = createServer();
  await postgraphile({
    extends: [PostGraphileAmberPreset, PgLazyJWTPreset],
    pgServices: [makePgService({ connectionString, schemas: ['peer'], pubsub: false })],
    schema: { pgJwtSecret },
    grafserv: { graphiql: false },
  }).createServ(grafserv).addTo(server);
  server.listen(Number(port), '127.0.0.1');
  process.on('disconnect', () => process.exit());`;

/**
 * Views give it plain names. They run as the caller, so the table's policy applies. Under a policy,
 * PostgreSQL searches an index only with operators that are marked leakproof, so the peer gets that mark.
 */
const SCHEMA = `
  ALTER FUNCTION numeric_lt LEAKPROOF;
  CREATE ROLE clerk;
  CREATE SCHEMA peer;
  ALTER TABLE data.bench__bill ENABLE ROW LEVEL SECURITY,
    ALTER _tenant SET DEFAULT 'default', ALTER id SET DEFAULT data.next_id(), ALTER version SET DEFAULT 1,
    ALTER created_at SET DEFAULT now(), ALTER updated_at SET DEFAULT now(), ALTER status SET DEFAULT 'draft',
    ALTER created_by SET DEFAULT current_setting('jwt.claims.sub'), ALTER updated_by SET DEFAULT current_setting('jwt.claims.sub');
  CREATE POLICY own ON data.bench__bill TO clerk USING (created_by = current_setting('jwt.claims.sub'));
  CREATE VIEW peer.project WITH (security_invoker) AS
    SELECT id, version, created_at, updated_at, created_by, updated_by, name, budget FROM data.bench__project WHERE _tenant = 'default';
  CREATE VIEW peer.bill WITH (security_invoker) AS
    SELECT id, version, created_at, updated_at, created_by, updated_by, title, amount, spent_on, status, project_id
    FROM data.bench__bill WHERE _tenant = 'default';
  ALTER VIEW peer.bill ALTER id SET DEFAULT data.next_id();
  COMMENT ON VIEW peer.project IS '@primaryKey id';
  COMMENT ON VIEW peer.bill IS E'@primaryKey id\\n@foreignKey (project_id) references peer.project (id)|@fieldName project';
  CREATE FUNCTION peer.bills_below(wanted text, below numeric) RETURNS SETOF peer.bill LANGUAGE sql STABLE
    AS 'SELECT * FROM peer.bill WHERE status = wanted AND amount < below ORDER BY amount DESC, id DESC LIMIT 20';
  GRANT USAGE ON SCHEMA data, peer TO clerk;
  GRANT USAGE ON SEQUENCE data.id_counter TO clerk;
  GRANT SELECT, INSERT ON data.bench__bill, data.bench__project, peer.bill, peer.project TO clerk`;

const BUILT_IN = 'id: rowId version createdAt updatedAt createdBy updatedBy';
const BILL = `${BUILT_IN} title amount spentOn status projectId`;
const asking = (query, variables) => ({
  method: 'POST',
  path: '/graphql',
  headers: JSON_BODY,
  body: JSON.stringify({ query, variables }),
});

const requests = {
  get: ({ id }) =>
    asking(`query ($id: BigInt!) { answer: billByRowId(rowId: $id) { ${BILL} } }`, { id }),
  list: ({ below }) =>
    asking(
      `query ($below: BigFloat) { answer: billsBelow(wanted: "submitted", below: $below) { items: nodes { ${BILL} project { ${BUILT_IN} name budget } } } }`,
      { below: String(below) },
    ),
  create: ({ fresh }) =>
    asking(
      `mutation ($bill: BillInput!) { answer: createBill(input: { bill: $bill }) { bill { ${BILL} } } }`,
      { bill: fresh },
    ),
};

function tokenOf(sub) {
  const parts = [
    { alg: 'HS256', typ: 'JWT' },
    { role: 'clerk', aud: 'postgraphile', sub },
  ];
  const signed = parts
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${createHmac('sha256', SECRET).update(signed).digest('base64url')}`;
}

export async function startPostgraphile({ database, databaseUrl, clerkId }) {
  const cwd = await cached('postgraphile', PACKAGES, async (folder) => {
    await writeFile(join(folder, 'package.json'), '{}');
    execFileSync(
      'npm',
      ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error', ...PACKAGES],
      { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] },
    );
  });
  await database.query(SCHEMA);
  const port = await freePort();
  const env = {
    ...process.env,
    NODE_ENV: 'production',
    GRAPHILE_ENV: 'production',
    DO_NOT_TRACK: '1',
  };
  const child = spawn(
    join(cwd, 'node_modules', NODE, 'bin/node'),
    ['--input-type=module', '--eval', SERVER, String(port), databaseUrl, SECRET],
    { cwd, env, stdio: ['ignore', 'ignore', 'inherit', 'ipc'] },
  );
  const url = `http://127.0.0.1:${port}`;
  const stop = await untilReady(child, `${url}/graphql`, asking('{ __typename }'));
  return {
    url,
    stop,
    requests,
    headers: { authorization: `Bearer ${tokenOf(clerkId)}` },
    unwrap: ({ data, errors }) => (
      assert.equal(errors, undefined),
      data.answer.bill ?? data.answer
    ),
  };
}
