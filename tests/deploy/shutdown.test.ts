import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { connect, createServer } from 'node:net';
import { buffer } from 'node:stream/consumers';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { createDatabase, sql } from '../support/database.js';
import { startOrrery } from '../support/orrery.js';
import { applyModule } from '../support/records.js';
import { DESK } from './support/desk.js';

async function started(env) {
  const orrery = await startOrrery({ env });
  onTestFinished(() => orrery.stop());
  return orrery;
}

/** A way to the database that can fall silent, as when its machine is gone. */
async function cableTo(databaseUrl) {
  const [url, sockets] = [new URL(databaseUrl), []];
  const { hostname, port } = url;
  let isCut = false;
  const server = createServer({ allowHalfOpen: true }, (near) => {
    sockets.push(near.on('error', () => {}));
    if (!isCut) sockets.push(near.pipe(connect(Number(port), hostname)).on('error', () => {}));
    if (!isCut) sockets.at(-1).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  url.port = server.address().port;
  function cut() {
    isCut = true;
    for (const socket of sockets) socket.unpipe();
  }
  return { url: url.href, cut };
}

test('SIGTERM fails readiness, moves callers off, and finishes the request under way', async () => {
  const orrery = await started({ ORRERY_SHUTDOWN_DELAY: '3' });
  const { Ticket } = await applyModule(await orrery.signIn(), DESK);
  const locker = new pg.Client({ connectionString: orrery.databaseUrl });
  await locker.connect();
  await locker.query('BEGIN; LOCK data.desk__ticket');
  const slow = Ticket.try.create({ title: 'Last' });
  await expect
    .poll(() =>
      sql(
        orrery.databaseUrl,
        "SELECT FROM pg_locks WHERE NOT granted AND relation = 'data.desk__ticket'::regclass",
      ),
    )
    .not.toEqual([]);

  const exited = orrery.kill('SIGTERM');
  const readiness = () =>
    orrery.anonymous.get('/readyz').then(
      ({ status, headers }) => `${status} ${headers.get('connection')}`,
      () => 'closed',
    );
  await expect.poll(readiness).toBe('503 close');
  await expect.poll(readiness).toBe('closed');
  await locker.end();
  expect([(await slow).status, (await exited).code]).toEqual([201, 0]);
  expect(await sql(orrery.databaseUrl, 'SELECT FROM data.outbox')).toEqual([]);
});

test('a shutdown ends at its deadline, though the database has fallen silent', async () => {
  const cable = await cableTo(await createDatabase());
  const orrery = await started({ ORRERY_DATABASE_URL: cable.url, ORRERY_SHUTDOWN_TIMEOUT: '1' });
  cable.cut();
  await expect.poll(async () => (await orrery.anonymous.get('/readyz')).status).toBe(503);
  const { code, stdout } = await orrery.kill('SIGTERM');
  expect([code, stdout]).toEqual([
    1,
    expect.stringContaining('The shutdown did not finish within 11 s'),
  ]);
});

test('the last spans and figures are sent on the way out, as protobuf by default', async () => {
  const received = {};
  const collector = createHttpServer(async (request, response) => {
    received[`${request.url} ${request.headers['content-type']}`] = (
      await buffer(request)
    ).toString();
    response.end();
  });
  await once(collector.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => collector.close().closeAllConnections());
  const orrery = await started({
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${collector.address().port}`,
    OTEL_METRICS_EXPORTER: 'otlp',
    OTEL_BSP_SCHEDULE_DELAY: '600000',
  });
  await orrery.signIn();
  await orrery.kill('SIGTERM');
  expect(received).toEqual({
    '/v1/traces application/x-protobuf': expect.stringContaining('POST /api/auth/login'),
    '/v1/metrics application/x-protobuf': expect.stringContaining('orrery_sign_ins_total'),
  });
});

test('without OTEL settings, no part of the SDK is loaded', async () => {
  const report =
    "process.on('exit',()=>console.log(Object.keys(process.getBuiltinModule('module')._cache).join()))";
  const orrery = await started({ NODE_OPTIONS: `--import=data:text/javascript,${report}` });
  const { stdout } = await orrery.kill('SIGTERM');
  expect([...new Set(stdout.match(/@opentelemetry\/[\w-]+/g))]).toEqual(['@opentelemetry/api']);
});
