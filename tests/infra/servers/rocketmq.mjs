// Some of RocketMQ's ports bind every interface whatever the settings say. So it runs in a network
// namespace of its own, and socat carries the wanted ports out to loopback under the same numbers.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ensureCommands } from '../apt.mjs';
import { classPathOf, java } from '../java.mjs';
import { writeSettings } from '../settings-file.mjs';
import { untilRegistered } from './rocketmq-registration.mjs';

const ARTIFACTS = [
  'org.apache.rocketmq:rocketmq-namesrv:5.5.0',
  'org.apache.rocketmq:rocketmq-proxy:5.5.0',
];
const PROXY_AUTH = 'org.apache.rocketmq.proxy.auth';
const COMMANDS = { socat: 'socat', ip: 'iproute2', unshare: 'util-linux', nsenter: 'util-linux' };

const inNewNamespace = (command) => [
  ...['unshare', '--user', '--map-root-user', '--net'],
  ...['sh', '-c', 'ip link set lo up && exec "$@"', 'sh', ...command],
];
const inNamespaceOf = (pid, command) => [
  ...['nsenter', `--target=${pid}`, '--user', '--net', '--preserve-credentials'],
  ...command,
];

async function carryOut(launch, pid, port) {
  const socat = (from, to) => ['socat', '-d', '-d', '-b65536', `${from},fork,backlog=512`, to];
  const inside = socat(`UNIX-LISTEN:${port}.sock,unlink-early`, `TCP:127.0.0.1:${port},nodelay`);
  const outside = socat(
    `TCP-LISTEN:${port},bind=127.0.0.1,reuseaddr,nodelay`,
    `UNIX-CONNECT:${port}.sock`,
  );
  const ready = 'listening on';
  await launch({ name: `socat-in-${port}`, command: inNamespaceOf(pid, inside), ready });
  await launch({ name: `socat-out-${port}`, command: outside, ready });
}

const tlsFlags = ({ caFile, certificateFile, keyFile }) => [
  '-Dtls.enable=true',
  '-Dtls.server.mode=enforcing',
  '-Dtls.test.mode.enable=false',
  `-Dtls.server.certPath=${certificateFile}`,
  `-Dtls.server.keyPath=${keyFile}`,
  '-Dtls.client.authServer=true',
  `-Dtls.client.trustCertPath=${caFile}`,
];

function accessControl({ username, password }) {
  const auth = 'org.apache.rocketmq.auth';
  return {
    authenticationEnabled: true,
    authenticationMetadataProvider: `${auth}.authentication.provider.LocalAuthenticationMetadataProvider`,
    authorizationEnabled: true,
    authorizationMetadataProvider: `${auth}.authorization.provider.LocalAuthorizationMetadataProvider`,
    initAuthenticationUser: JSON.stringify({ username, password }),
    innerClientAuthenticationCredentials: JSON.stringify({
      accessKey: username,
      secretKey: password,
    }),
  };
}

const brokerSettings = ({ name, port, nameServer, secrets, checkBackMs }) => ({
  brokerClusterName: 'DefaultCluster',
  brokerName: name,
  brokerIP1: '127.0.0.1',
  brokerIP2: '127.0.0.1',
  bindAddress: '127.0.0.1',
  listenPort: port,
  haListenPort: port + 1,
  namesrvAddr: nameServer,
  mappedFileSizeCommitLog: 64 * 1024 * 1024,
  flushDiskType: 'SYNC_FLUSH',
  // A thread spins for the first of these intervals, which is 10 s on a stock broker.
  transactionMetricFlushInterval: 1000,
  // Each checkpoint scans the whole timer wheel: a quarter of a core at the stock 1 s.
  timerFlushIntervalMs: 10_000,
  ...(checkBackMs && { transactionCheckInterval: checkBackMs, transactionTimeOut: checkBackMs }),
  ...(secrets && accessControl(secrets)),
});

const proxySettings = (ports, secrets) => ({
  rocketMQClusterName: 'DefaultCluster',
  grpcServerPort: ports.proxy,
  ...(secrets && {
    ...accessControl(secrets),
    // The proxy has no store of users: it asks the broker.
    authenticationMetadataProvider: `${PROXY_AUTH}.ProxyAuthenticationMetadataProvider`,
    authorizationMetadataProvider: `${PROXY_AUTH}.ProxyAuthorizationMetadataProvider`,
    tlsTestModeEnable: false,
    tlsCertPath: secrets.certificateFile,
    tlsKeyPath: secrets.keyFile,
  }),
});

export const rocketmq = {
  commands: COMMANDS,
  download: () => classPathOf('rocketmq', ARTIFACTS),
  ports: { proxy: 8081, nameServer: 9876, broker: 10911, secondBroker: 10921 },

  async prepare({ directory, ports, secrets, fullSpeed, secondBroker, clusterMode, checkBackMs }) {
    await ensureCommands(COMMANDS);
    const classPath = await classPathOf('rocketmq', ARTIFACTS);
    const nameServer = `127.0.0.1:${ports.nameServer}`;
    const brokers = [{ name: 'broker-a', port: ports.broker }];
    if (secondBroker) brokers.push({ name: 'broker-b', port: ports.secondBroker });

    await writeSettings(directory, 'namesrv.conf', {
      bindAddress: '127.0.0.1',
      listenPort: ports.nameServer,
    });
    for (const { name, port } of brokers) {
      await writeSettings(
        directory,
        `${name}.conf`,
        brokerSettings({ name, port, nameServer, secrets, checkBackMs }),
      );
    }
    await mkdir(join(directory, 'conf'));
    await writeFile(
      join(directory, 'conf', 'rmq-proxy.json'),
      JSON.stringify(proxySettings(ports, secrets)),
    );

    const program = (name, heap, main, args) => [
      ...java({ classPath, heap, fullSpeed }),
      `-Duser.home=${join(directory, name)}`,
      `-Drocketmq.home.dir=${directory}`,
      // Native libraries are unpacked here, and a killed program never removes them.
      `-Djava.io.tmpdir=${directory}`,
      ...(secrets ? tlsFlags(secrets) : []),
      `org.apache.rocketmq.${main}`,
      ...args.split(' '),
    ];
    const env = { ROCKETMQ_HOME: directory };

    async function start(launch) {
      const namesrv = program('namesrv', '256m', 'namesrv.NamesrvStartup', '-c namesrv.conf');
      const pid = await launch({
        name: 'rocketmq-namesrv',
        command: inNewNamespace(namesrv),
        env,
        ready: 'boot success',
      });
      const inside = (name, ready, command) =>
        launch({ name, command: inNamespaceOf(pid, command), env, ready });

      const startProxy = (home, mode) => {
        const proxy = program(home, '1g', 'proxy.ProxyStartup', `-n ${nameServer} -pm ${mode}`);
        return inside('rocketmq', 'startup successfully', proxy);
      };
      if (!clusterMode) await startProxy('broker-a', 'local -bc broker-a.conf');
      for (const { name } of brokers.slice(clusterMode ? 0 : 1)) {
        const broker = program(name, '512m', 'broker.BrokerStartup', `-c ${name}.conf`);
        await inside(`rocketmq-${name}`, 'boot success', broker);
      }
      await carryOut(launch, pid, ports.nameServer);
      for (const broker of brokers) {
        await carryOut(launch, pid, broker.port);
        await untilRegistered({ ...broker, nameServerPort: ports.nameServer, secrets });
      }
      if (clusterMode) await startProxy('proxy', 'cluster');
      await carryOut(launch, pid, ports.proxy);
    }

    return {
      env: {
        ORRERY_ROCKETMQ_ENDPOINTS: `127.0.0.1:${ports.proxy}`,
        ORRERY_ROCKETMQ_NAMESERVERS: nameServer,
      },
      start,
    };
  },
};
