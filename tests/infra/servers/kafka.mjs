import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { classPathOf, java } from '../java.mjs';
import { run } from '../run.mjs';
import { writeSettings } from '../settings-file.mjs';

const ARTIFACTS = ['org.apache.kafka:kafka_2.13:4.4.0', 'org.slf4j:slf4j-simple:1.7.36'];
const SCRAM = ['SCRAM-SHA-256', 'SCRAM-SHA-512'];

function singleNode(ports, protocol) {
  const controller = `127.0.0.1:${ports.controller}`;
  return {
    'process.roles': 'broker,controller',
    'node.id': 1,
    'controller.quorum.voters': `1@${controller}`,
    'controller.listener.names': 'CONTROLLER',
    listeners: `CLIENT://127.0.0.1:${ports.client},CONTROLLER://${controller}`,
    'listener.security.protocol.map': `CLIENT:${protocol},CONTROLLER:PLAINTEXT`,
    'inter.broker.listener.name': 'CLIENT',
    'log.dirs': 'data',
    'offsets.topic.replication.factor': 1,
    'offsets.topic.num.partitions': 4,
    'transaction.state.log.replication.factor': 1,
    'transaction.state.log.min.isr': 1,
    'transaction.state.log.num.partitions': 4,
    'group.initial.rebalance.delay.ms': 0,
    'auto.create.topics.enable': false,
    'log.cleaner.dedupe.buffer.size': 8 * 1024 * 1024,
  };
}

async function saslOverTls(directory, { username, password, caFile, certificateFile, keyFile }) {
  const keyStore = join(directory, 'keystore.pem');
  await writeFile(keyStore, [await readFile(keyFile), await readFile(certificateFile)]);
  const modules = 'org.apache.kafka.common.security';
  const users = `username="${username}" password="${password}" user_${username}="${password}"`;
  const scram = `${modules}.scram.ScramLoginModule required;`;
  return {
    'ssl.keystore.type': 'PEM',
    'ssl.keystore.location': keyStore,
    'ssl.truststore.type': 'PEM',
    'ssl.truststore.location': caFile,
    'sasl.enabled.mechanisms': ['PLAIN', ...SCRAM].join(),
    'sasl.mechanism.inter.broker.protocol': 'PLAIN',
    'listener.name.client.plain.sasl.jaas.config': `${modules}.plain.PlainLoginModule required ${users};`,
    'listener.name.client.scram-sha-256.sasl.jaas.config': scram,
    'listener.name.client.scram-sha-512.sasl.jaas.config': scram,
  };
}

const scramUser = ({ username, password }) =>
  SCRAM.flatMap((kind) => ['--add-scram', `${kind}=[name=${username},password=${password}]`]);

export const kafka = {
  download: () => classPathOf('kafka', ARTIFACTS),
  ports: { client: 9092, controller: 9093 },

  async prepare({ directory, ports, secrets, fullSpeed }) {
    const jvm = java({ classPath: await classPathOf('kafka', ARTIFACTS), heap: '512m', fullSpeed });
    await writeSettings(directory, 'server.properties', {
      ...singleNode(ports, secrets ? 'SASL_SSL' : 'PLAINTEXT'),
      ...(secrets && (await saslOverTls(directory, secrets))),
    });
    const format = ['kafka.tools.StorageTool', 'format', '--config', 'server.properties'];
    const clusterId = `--cluster-id=${randomBytes(16).toString('base64url')}`;
    await run([...jvm, ...format, clusterId, ...(secrets ? scramUser(secrets) : [])], {
      cwd: directory,
    });

    const command = [...jvm, 'kafka.Kafka', 'server.properties'];
    return {
      env: { ORRERY_KAFKA_BROKERS: `127.0.0.1:${ports.client}` },
      start: (launch) => launch({ name: 'kafka', command, ready: 'Kafka Server started' }),
    };
  },
};
