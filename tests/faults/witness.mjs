import { createNotify } from '@orrery/notify';
import pg from 'pg';
import { deletionOf } from './operations.mjs';

const MODELS = ['Account', 'Entry', 'Claim'];
const ignore = () => undefined;

const BROKERS = {
  kafka: (env) => ({ brokers: [env.ORRERY_KAFKA_BROKERS] }),
  rabbitmq: (env) => ({ url: env.ORRERY_RABBITMQ_URL }),
  rocketmq: (env) => ({
    endpoints: env.ORRERY_ROCKETMQ_ENDPOINTS,
    nameServers: env.ORRERY_ROCKETMQ_NAMESERVERS,
  }),
};

/** A deletion counts as its record's next version. */
function changeOf({ tag, payload: { record } }) {
  const { id: key, version, mark } = record;
  return tag === 'deleted'
    ? { key, version: version + 1, mark: deletionOf(key) }
    : { key, version, mark };
}

/** Runs `read` in one snapshot, with a function that gives a statement's rows. */
async function inSnapshot(url, read) {
  const client = new pg.Client(url).on('error', ignore);
  await client.connect();
  try {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ');
    const result = await read(async (text) => (await client.query(text)).rows);
    await client.query('COMMIT');
    return result;
  } finally {
    await client.end();
  }
}

/** A business service that suffers the same faults. One group notes each arrival, and one works once for each event. */
export async function startWitness(settings, defer, log) {
  const { ORRERY_BROKER: broker, ORRERY_DATABASE_URL: url } = settings;
  await inSnapshot(url, (rows) => rows('CREATE TABLE consumed (key text, version int, mark text)'));
  const note = (details, message) => log(`${message} ${JSON.stringify(details)}`);
  const notify = await createNotify({
    service: 'witness',
    brokers: { [broker]: BROKERS[broker](settings) },
    database: { url },
    logger: { debug: ignore, info: note, warn: note, error: note },
  });
  defer(() => notify.close());

  const deliveries = [];
  const arrive = (message) => {
    deliveries.push({ ...changeOf(message), id: message.id, at: performance.now() });
  };
  const work = async (message) => {
    const { key, version, mark } = changeOf(message);
    await message.transaction.query('INSERT INTO consumed VALUES ($1, $2, $3)', [
      key,
      version,
      mark,
    ]);
  };
  await Promise.all(
    MODELS.flatMap((model) => {
      const options = { topic: `faults.${model}`, consumerType: 'orderly', drainTimeout: '1s' };
      return [
        notify.listen({ ...options, group: 'arrivals' }, { consume: arrive }),
        notify.listen({ ...options, group: 'work', idempotent: true }, { consume: work }),
      ];
    }),
  );
  return deliveries;
}

/** What PostgreSQL holds, read past the services. `instances` are those of the approval. */
export function readCommitted(url, instances) {
  return inSnapshot(url, async (rows) => {
    const history = await rows(
      `SELECT record_id::text AS key, version, model, after->>'mark' AS mark, after IS NULL AS deleted,
              max(version) FILTER (WHERE after IS NOT NULL) OVER (PARTITION BY record_id) AS last
       FROM data.history WHERE model LIKE 'faults.%'`,
    );
    const changes = history.map(({ key, version, mark, deleted, last }) =>
      deleted ? { key, version: last + 1, mark: deletionOf(key), deleted } : { key, version, mark },
    );
    const table = (model, more = '') =>
      rows(`SELECT id::text AS key, version, mark ${more} FROM data.faults__${model}`);
    const [accounts, claims] = [await table('account', ', balance::int'), await table('claim')];
    return {
      changes,
      records: [...accounts, ...claims, ...(await table('entry'))],
      consumed: await rows('SELECT * FROM consumed'),
      waiting: (await rows('SELECT FROM data.outbox')).length,
      counts: [
        // Each change of an account adds one.
        ...accounts.map(({ key, version, balance }) =>
          count(`The balance of ${key}`, version - 1, balance),
        ),
        ...claims.flatMap(({ key }) => {
          const own = instances.filter(({ recordId }) => recordId === key);
          const completed = own.filter(({ state }) => state === 'completed');
          return [
            count(`Approvals of ${key}`, 1, own.length),
            count(`Completed approvals of ${key}`, own.length, completed.length),
          ];
        }),
      ],
    };
  });
}

const count = (name, expected, actual) => ({ name, expected, actual });
