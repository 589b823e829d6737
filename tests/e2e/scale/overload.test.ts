import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startLink } from '../../faults/link.mjs';
import { apiAt } from '../../support/api.js';
import { startOrrery } from '../../support/orrery.js';
import { productForFile } from '../../support/product.js';
import { applyModule } from '../../support/records.js';

const [REQUESTS, SHARE, MIB] = [16, 4, 2 ** 20];
const NOTES = '/api/records/notes.Note';

const { orrery, admin } = await productForFile({
  env: { ORRERY_REQUESTS_IN_FLIGHT: `${REQUESTS}`, ORRERY_BODY_BYTES_IN_FLIGHT: `${MIB}` },
});
const { Note } = await applyModule(admin, {
  name: 'notes',
  models: { Note: { fields: { text: { type: 'text' } } } },
});

const noteOf = (bytes) => JSON.stringify({ text: 'x'.repeat(bytes - '{"text":""}'.length) });
const times = (count, make) => Array.from({ length: count }, make);
const statusOf = async (sending) => (await sending).status;

/** Sends the headers and holds back the body. Without a length, the body is chunked. */
function begin(length?, path = NOTES) {
  const request = httpRequest(orrery.url + path, {
    method: 'POST',
    agent: false,
    headers: {
      authorization: `Bearer ${admin.token}`,
      'content-type': 'application/json',
      connection: 'keep-alive',
      expect: '100-continue',
      ...(length && { 'content-length': length }),
    },
  });
  request.flushHeaders();
  onTestFinished(() => void request.destroy());
  const answer = once(request, 'response').then(
    async ([response]) => ({
      status: response.statusCode,
      headers: new Headers(response.headers),
      body: await json(response),
    }),
    () => ({ status: 0 }),
  );
  const begun = new Promise((resolve) => request.once('continue', resolve));
  return { request, begun, answer };
}

function expectShed({ status, headers, body }, detail = 'overloaded') {
  expect([status, headers.get('retry-after')]).toEqual([503, '1']);
  expect(body).toMatchObject({ code: 'unavailable', detail: expect.stringContaining(detail) });
}

/** Begins one request more than fits. Gives those that got in, once the odd one out has been refused. */
async function overfill(room, length, path?) {
  const all = times(room + 1, () => begin(length, path));
  const refused = await Promise.race(all.map((each) => each.answer.then(() => each)));
  expectShed(await refused.answer);
  return all.filter((each) => each !== refused);
}

const finish = (held, body) =>
  Promise.all(held.map(({ request, answer }) => (request.end(body), statusOf(answer))));

describe('a full process', () => {
  test('refuses further requests, but no health check or stream, and finishes those that it took', async () => {
    const streams = [];
    onTestFinished(() => streams.forEach(({ close }) => close()));
    const held = [];
    for (let n = 0; n < REQUESTS; n++) {
      if (n < SHARE) streams.push(await admin.stream('notes.Note'));
      expect(await statusOf(admin.get(NOTES))).toBe(200);
      held.push(begin(100));
      await held[n].begun;
    }

    expectShed(await Note.try.create({ text: 'refused' }));
    expect(await statusOf(orrery.anonymous.get('/healthz'))).toBe(200);
    expect(await statusOf(orrery.anonymous.get('/readyz'))).toBe(200);
    streams.push(await admin.stream('notes.Note'));

    expect(await finish(held, noteOf(100))).toEqual(times(REQUESTS, () => 201));
    expect(await Note.pluck('id', 'text==refused')).toEqual([]);
    expect(orrery.output()).toContain('ORRERY_REQUESTS_IN_FLIGHT');
  });

  test('refuses a large body before it is sent, and still takes small ones', async () => {
    const held = await overfill(2, MIB / 2);
    expect(await statusOf(Note.try.create({ text: 'small' }))).toBe(201);
    expect(await statusOf(begin(9 * MIB).answer)).toBe(413);
    expect(await finish(held, noteOf(MIB / 2))).toEqual([201, 201]);
  });

  test('charges a chunked body as it arrives', async () => {
    const held = await overfill(2, MIB / 2);
    expect(await finish([begin()], noteOf(100))).toEqual([201]);
    expect(await finish([begin()], noteOf(MIB / 2))).toEqual([503]);
    await finish(held, noteOf(MIB / 2));
    expect(await finish([begin()], noteOf(MIB / 2))).toEqual([201]);
    expect(await finish([begin()], noteOf(9 * MIB))).toEqual([413]);
  });

  test('gets back the room of callers that went away, and then takes a body above the whole budget', async () => {
    for (const { request } of await overfill(2, MIB / 2)) request.destroy();
    await expect
      .poll(() => statusOf(Note.try.create(noteOf(1.5 * MIB))), { interval: 200 })
      .toBe(201);
  });

  test('keeps unfinished sign-ins from crowding out those who are signed in', async () => {
    await overfill(SHARE, 100, '/api/auth/login');
    expect(await statusOf(admin.get(NOTES))).toBe(200);
  });
});

describe('a gateway', () => {
  const links = {};
  const running = [];
  let gateway, api;

  beforeAll(async () => {
    const ports = {};
    const env = { ...orrery.shared };
    for (const name of ['auth', 'metadata', 'data']) {
      links[name] = await startLink(() => ports[name]);
      env[`ORRERY_${name.toUpperCase()}_SERVICE_URL`] = `http://127.0.0.1:${links[name].port}`;
    }
    for (const name of [...Object.keys(links), 'gateway']) {
      gateway = await startOrrery({ args: ['serve', name], env });
      running.push(gateway);
      ports[name] = gateway.port;
    }
    api = await gateway.signIn();
  });
  afterAll(async () => {
    await Promise.all(running.map(({ stop }) => stop()));
    for (const link of Object.values(links)) link.close();
  });

  /** Gives the function that ends the stall. */
  function stall(name) {
    let resume;
    void links[name].stall(new Promise((resolve) => (resume = resolve)));
    onTestFinished(() => resume());
    return resume;
  }

  /** Keeps sending until a request is refused for the sake of this service. Gives all that were sent. */
  async function flood(send, name) {
    const sent = [];
    let refusal;
    const note = (answer) => {
      if (answer.body.detail?.includes(`the ${name} service`)) refusal = answer;
      return answer;
    };
    await expect.poll(() => refusal ?? void sent.push(send().then(note))).toBeDefined();
    expectShed(refusal, 'Too much is waiting');
    return sent;
  }

  const takenOf = async (sent) =>
    (await Promise.all(sent.map(statusOf))).filter((status) => status !== 503);

  test('lets only a share of requests wait for a stalled service, so the others still answer', async () => {
    const resume = stall('data');
    const sent = await flood(() => api.get(NOTES), 'data');
    for (let n = 0; n < REQUESTS; n++) expectShed(await api.get(NOTES), 'the data service');
    expect(await statusOf(api.get('/api/modules'))).toBe(200);
    expect(await statusOf(api.get('/api/auth/me'))).toBe(200);
    resume();
    expect(await takenOf(sent)).toEqual(times(SHARE, () => 200));
    expect(await statusOf(api.get(NOTES))).toBe(200);
  });

  test('lets only a share of requests wait for a stalled `auth`', async () => {
    const stranger = apiAt(gateway.url, 'ors_unknown');
    const resume = stall('auth');
    const sent = await flood(() => stranger.get(NOTES), 'auth');
    expect(await statusOf(gateway.anonymous.get('/healthz'))).toBe(200);
    expect(await statusOf(gateway.anonymous.get(NOTES))).toBe(401);
    resume();
    expect((await takenOf(sent)).slice(0, SHARE)).toEqual(times(SHARE, () => 401));
    expect(await statusOf(api.get(NOTES))).toBe(200);
  });
});
