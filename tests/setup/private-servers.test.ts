import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import amqp from 'amqplib';
import { Kafka, logLevel, Partitioners } from 'kafkajs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { RocketMqAdmin } from '../../libs/notify/src/adapters/rocketmq/admin/index.js';
import { startServer } from '../infra/index.mjs';
import { startProducer } from '../brokers/bare-rocketmq.js';
import { processesIn } from './running-processes.js';

const patiently = { timeout: 60_000, interval: 250 };

const kafkaOf = ({ env }) =>
  new Kafka({ brokers: [env.ORRERY_KAFKA_BROKERS], logLevel: logLevel.NOTHING });
const rocketMqOf = ({ env }) =>
  new RocketMqAdmin({ nameServers: [env.ORRERY_ROCKETMQ_NAMESERVERS] });

async function withChannel({ env }, work) {
  const connection = await amqp.connect(env.ORRERY_RABBITMQ_URL);
  return work(await connection.createConfirmChannel()).finally(() => connection.close());
}

const bareClients = {
  kafka: {
    async storeOne(server) {
      const admin = kafkaOf(server).admin();
      await admin.createTopics({ topics: [{ topic: 'kept' }], waitForLeaders: false });
      const producer = kafkaOf(server).producer({
        createPartitioner: Partitioners.DefaultPartitioner,
      });
      await producer.connect();
      await vi.waitFor(
        () => producer.send({ topic: 'kept', messages: [{ value: 'a' }] }),
        patiently,
      );
      await Promise.all([admin.disconnect(), producer.disconnect()]);
    },
    async count(server) {
      const admin = kafkaOf(server).admin();
      const [{ high }] = await admin.fetchTopicOffsets('kept').finally(() => admin.disconnect());
      return Number(high);
    },
  },
  rabbitmq: {
    storeOne: (server) =>
      withChannel(server, async (channel) => {
        // Not a quorum queue: one that is killed just after its creation never recovers.
        await channel.assertQueue('kept', { durable: true });
        channel.sendToQueue('kept', Buffer.from('a'), { persistent: true });
        await channel.waitForConfirms();
      }),
    count: async (server) =>
      (await withChannel(server, (channel) => channel.checkQueue('kept'))).messageCount,
  },
  rocketmq: {
    async storeOne(server) {
      await rocketMqOf(server).createTopic({ name: 'kept', type: 'NORMAL', queues: 1 });
      const producer = await startProducer(server, 'kept');
      await producer.send({ topic: 'kept', body: Buffer.from('a') });
      await producer.shutdown();
    },
    count: async (server) => (await rocketMqOf(server).topicOffsets('kept'))[0].end,
  },
};

async function startForTest(name) {
  const server = await startServer(name);
  onTestFinished(server.stop);
  return server;
}

it.each(Object.keys(bareClients))(
  '%s keeps its data through a kill and a restart',
  async (name) => {
    const server = await startForTest(name);
    await bareClients[name].storeOne(server);

    await server.kill();
    expect(processesIn(server.directory)).toEqual([]);
    await server.restart();
    await expect.poll(() => bareClients[name].count(server), patiently).toBe(1);

    await server.stop();
    expect(processesIn(server.directory)).toEqual([]);
    expect(existsSync(server.directory)).toBe(false);
  },
);

it('runs two of a server side by side', async () => {
  const [first, second] = await Promise.all([startForTest('rocketmq'), startForTest('rocketmq')]);
  await bareClients.rocketmq.storeOne(first);
  await first.stop();
  await bareClients.rocketmq.storeOne(second);
  await expect.poll(() => bareClients.rocketmq.count(second)).toBe(1);
});

it('leaves nothing when the process that started the servers is killed', async () => {
  const script = `
    import { startServer } from '${new URL('../infra/index.mjs', import.meta.url)}';
    const servers = await Promise.all([startServer('rabbitmq'), startServer('rocketmq')]);
    console.log(JSON.stringify(servers.map(({ directory }) => directory)));
    process.stdin.resume();`;
  const owner = spawn(process.execPath, ['--input-type=module', '--eval', script], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void owner.kill('SIGKILL'));
  const directories = JSON.parse((await once(createInterface(owner.stdout), 'line'))[0]);
  expect(directories.flatMap(processesIn).length).toBeGreaterThan(2);

  owner.kill('SIGKILL');
  await expect.poll(() => directories.flatMap(processesIn)).toEqual([]);
  await expect.poll(() => directories.filter(existsSync)).toEqual([]);
});
