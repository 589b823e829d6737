// The workload that the benchmarks share, and the load that sends it.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import autocannon from 'autocannon';

const [CONNECTIONS, VARIANTS] = [32, 500];
export const JSON_BODY = { 'content-type': 'application/json' };

export async function sampleBills({ database }, table = 'bench__bill') {
  const { rows } = await database.query(
    `SELECT id, project_id FROM data.${table} ORDER BY md5(id::text) LIMIT $1`,
    [VARIANTS],
  );
  return rows.map(({ id, project_id: projectId }, index) => ({
    id,
    below: 1000 + index * 7,
    fresh: { title: 'Taxi', amount: '12.50', spentOn: '2026-03-01', projectId },
  }));
}

/** For each workload, a sample's request to Orrery. */
export function requestsTo(model = 'Bill') {
  const path = `/api/records/bench.${model}`;
  return {
    get: ({ id }) => ({ path: `${path}/${id}` }),
    list: ({ below }) => ({
      path: `${path}?filter=status==submitted;amount=lt=${below}&sort=-amount&limit=20&expand=project`,
    }),
    create: ({ fresh }) => ({
      method: 'POST',
      path,
      body: JSON.stringify(fresh),
      headers: JSON_BODY,
    }),
  };
}

export async function answerOf({ url, headers }, request) {
  const response = await fetch(url + request.path, {
    ...request,
    headers: { ...headers, ...request.headers },
  });
  const text = await response.text();
  assert.ok(response.ok, `${request.path} gave ${response.status}: ${text}`);
  return JSON.parse(text);
}

/** Requests a second. GraphQL reports its errors with status 200, so bodies are looked at too. */
export async function throughput({ url, headers }, requests, seconds) {
  const result = await autocannon({
    url,
    connections: CONNECTIONS,
    duration: seconds,
    requests: requests.map((request) => ({
      ...request,
      headers: { ...headers, ...request.headers },
    })),
    verifyBody: (body) => !body.includes('"errors"'),
  });
  assert.equal(result.errors + result.non2xx + result.mismatches, 0, 'Some requests failed');
  return result['2xx'] / result.duration;
}

export async function untilRelayed({ database }) {
  while ((await database.query('SELECT FROM data.outbox LIMIT 1')).rowCount > 0) await sleep(10);
}

/** The time that the relay needs to catch up counts against the product. */
export async function sustained(product, contender, requests, seconds) {
  const rate = await throughput(contender, requests, seconds);
  const ended = performance.now();
  await untilRelayed(product);
  return (rate * seconds) / (seconds + (performance.now() - ended) / 1000);
}

/** Each contender's figure in each round, after one that warms up. The order turns from round to round. */
export async function takeTurns(names, rounds, measure) {
  const figures = Object.fromEntries(names.map((name) => [name, []]));
  for (const name of names) await measure(name);
  for (let round = 0; round < rounds; round++) {
    for (const turn of names.keys()) {
      const name = names[(round + turn) % names.length];
      figures[name].push(await measure(name));
    }
  }
  return figures;
}
