import { Redis } from 'ioredis';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startServer } from '../infra/index.mjs';
import { run } from '../infra/run.mjs';
import { apiAt } from '../support/api.js';
import { sql } from '../support/database.js';
import { startOrrery } from '../support/orrery.js';
import { userWith } from '../support/people.js';
import { applyModule, recordsOf } from '../support/records.js';
import { upload } from '../support/transfer.js';
import { workflowOf } from '../support/workflows.js';
import { DESK } from './support/desk.js';
import { deployed, startNginx } from './support/programs.js';

const redis = await startServer('redis');
afterAll(redis.stop);

async function colour(name, env) {
  const orrery = await startOrrery({
    env: {
      ...redis.env,
      ORRERY_SESSION_PREFIX: 'orrery',
      ORRERY_TRUSTED_PROXIES: 'loopback',
      ...env,
      ORRERY_CACHE_PREFIX: name,
    },
  });
  afterAll(() => orrery.stop());
  return orrery;
}

const blue = await colour('blue', { ORRERY_SHUTDOWN_DELAY: '1' });
const [green, apart] = await Promise.all([
  colour('green', { ...blue.shared, ORRERY_SHUTDOWN_DELAY: '0', ORRERY_PAUSED: 'true' }),
  colour('apart', {
    ORRERY_AUTH_DATABASE_URL: blue.databaseUrl,
    ORRERY_TOPIC_PREFIX: 'apart',
  }),
]);
const nginx = await startNginx({ blue: blue.port, green: green.port });
const switchTo = (name, { url }) =>
  run([deployed('nginx/switch.sh'), name, url], { env: { ORRERY_NGINX_MARKER: nginx.marker } });

const admin = apiAt(nginx.url, (await blue.signIn()).token);
const { Ticket } = await applyModule(admin, DESK);
const clerk = await userWith(admin, [{ model: 'desk.Ticket', operations: ['read', 'create'] }]);

test('a colour with its own data shares sign-ins and permissions', async () => {
  await applyModule(apiAt(apart.url, admin.token), DESK);
  await Ticket.create({ title: 'Only in blue' });
  const there = recordsOf(apiAt(apart.url, clerk.token), 'desk.Ticket');
  const { id } = await there.create({ title: 'Only apart' });
  expect(await there.pluck('title')).toEqual(['Only apart']);
  expect(await Ticket.pluck('title')).toEqual(['Only in blue']);
  expect((await apiAt(apart.url, clerk.token).delete(`${there.path}/${id}`)).status).toBe(403);
});

test('the colours keep their sessions under one prefix, and the rest under their own', async () => {
  const client = new Redis(redis.env.ORRERY_REDIS_URL);
  onTestFinished(() => client.disconnect());
  const prefixes = async (pattern) =>
    [...new Set((await client.keys(pattern)).map((key) => key.split(':')[0]))].sort();
  expect(await prefixes('*:@sessions*')).toEqual(['orrery']);
  await expect
    .poll(async () => {
      for (const { url } of [blue, green])
        await apiAt(url, admin.token).must('GET', '/api/modules');
      return prefixes('*');
    })
    .toEqual(expect.arrayContaining(['blue', 'green']));
});

test('a paused colour answers, and leaves its events and timers until it is resumed', async () => {
  const api = apiAt(apart.url, admin.token);
  const [tickets, later] = [recordsOf(api, 'desk.Ticket'), workflowOf(api, 'desk.later')];
  const timers = () => sql(apart.databaseUrl, 'SELECT FROM actions.timers');
  const waiting = await later.start();
  await expect.poll(timers).toHaveLength(1);

  await apart.restart({ ORRERY_PAUSED: 'true' });
  await sql(apart.databaseUrl, 'UPDATE actions.timers SET due_at = now()');
  const { id } = await tickets.create({ title: 'Waits', state: 'new' });
  const age = async () => {
    const text = await (await fetch(`http://127.0.0.1:${apart.port + 100}/metrics`)).text();
    return Number(
      /^orrery_consumer_oldest_ready_age_seconds\{.*"desk.Ticket".*\} (\S+)/m.exec(text)?.[1],
    );
  };
  await expect.poll(age, { interval: 250 }).toBeGreaterThan(2.5);
  expect([(await tickets.read(id)).state, await timers()]).toEqual(['new', [{}]]);

  await apart.restart({ ORRERY_PAUSED: 'false' });
  await expect.poll(async () => (await tickets.read(id)).state).toBe('closed');
  await later.reaches(waiting, 'completed');
  await apart.kill('SIGTERM');
});

test('nginx passes a large upload on, and does not hold back an event stream', async () => {
  const stream = await admin.stream('desk.news');
  await admin.must('POST', '/api/events/desk.news', { tag: 'sent', data: {} });
  await expect.poll(() => stream.events).toHaveLength(1);
  stream.close();
  const file = (await upload(admin, Buffer.alloc(20_000_000, 'a'), 'big.txt')).body;
  expect(Number(file.size)).toBe(20_000_000);
});

test('the switch refuses a colour that is paused or away', async () => {
  await expect(switchTo('green', green)).rejects.toThrow('green is paused');
  await expect(switchTo('green', apart)).rejects.toThrow('green is not ready');
  expect((await admin.get('/healthz')).headers.get('x-orrery-colour')).toBe('blue');
});

test('under load, traffic moves to green and blue stops, with no failed request and nobody signed out', async () => {
  const [served, failures, created] = [{ blue: 0, green: 0 }, [], []];
  const until = Date.now() + 150_000;
  let done = false;
  onTestFinished(() => void (done = true));
  async function work(api, worker) {
    for (let n = 0; !done && Date.now() < until; n++) {
      const body = {
        title: `load ${worker} ${n}`,
        state: n === 0 || n % 40 === 0 ? 'new' : 'quiet',
      };
      const response = await (
        n % 2 ? api.get(Ticket.path, { limit: 1 }) : api.post(Ticket.path, body)
      ).catch((error) => ({ text: String(error.cause) }));
      if (!(response.status < 300)) failures.push(response.text);
      else served[response.headers.get('x-orrery-colour')]++;
      if (response.status === 201) created.push(response.body.id);
    }
  }
  const moreOn = (name) => {
    const before = served[name];
    return expect.poll(() => served[name], { timeout: 60_000 }).toBeGreaterThan(before + 200);
  };

  await green.restart({ ORRERY_PAUSED: 'false' });
  const workers = [admin, clerk, admin, clerk, admin, clerk].map(work);
  await moreOn('blue');
  await switchTo('green', green);
  const stopped = blue.kill('SIGTERM');
  expect((await stopped).code).toBe(0);
  await moreOn('green');
  done = true;
  await Promise.all(workers);

  expect(failures).toEqual([]);
  const stored = await Ticket.pages({ filter: 'title==load*', limit: 1000 });
  expect(stored.map(({ id }) => id).sort()).toEqual(created.sort());
  await expect.poll(() => Ticket.pluck('id', 'state==new'), { timeout: 60_000 }).toEqual([]);
});
