import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { prepareBinaries } from './binaries.js';
import { ensureCluster, launchIn, runsAsRoot, USER } from './cluster.js';
import { EmbeddedPostgresError } from './embedded-postgres.error.js';

export interface EmbeddedPostgres {
  readonly url: string;
  /** Resolves with the server's last complaint once it has exited, for whatever reason. */
  readonly exited: Promise<string>;
  stop(): Promise<void>;
}

/** Runs the server so that it shuts down when our end of its standard input closes, even by SIGKILL. */
const TIED_TO_PARENT =
  'exec 3<&0; (read _ <&3; kill -INT $$) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-';

/** After a crash, the previous server holds its lock until it has finished shutting down. */
const LOCK_WAIT_MS = 10_000;
const LOCKED = /lock file .* already exists|pre-existing shared memory block/;
const PORT_TAKEN = /could not create any TCP\/IP sockets/;

/** Starts PostgreSQL on a free loopback port, creating the cluster in `directory` the first time. */
export async function startEmbeddedPostgres(directory: string): Promise<EmbeddedPostgres> {
  const cluster = resolve(directory);
  const binaries = await prepareBinaries(runsAsRoot());
  const password = await ensureCluster(binaries, cluster);
  const deadline = Date.now() + LOCK_WAIT_MS;

  for (;;) {
    const port = await freePort();
    const { ready, ...server } = launch(binaries, cluster, port);
    const failure = await Promise.race([ready, server.exited]);
    if (failure === undefined) {
      return { url: `postgres://${USER}:${password}@127.0.0.1:${port}/postgres`, ...server };
    }
    const passing = LOCKED.test(failure) || PORT_TAKEN.test(failure);
    if (!passing || Date.now() > deadline) {
      throw new EmbeddedPostgresError(
        LOCKED.test(failure)
          ? `The database in ${cluster} is in use by another process. Stop it, or set ORRERY_DATA_DIR to another directory.`
          : `Cannot start the embedded database in ${cluster}: ${failure}`,
      );
    }
    await sleep(100);
  }
}

type Launched = Omit<EmbeddedPostgres, 'url'> & { readonly ready: Promise<undefined> };

function launch(binaries: string, cluster: string, port: number): Launched {
  const { options, path } = launchIn(cluster);
  const settings = Object.entries({
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    max_connections: 200,
  }).map(([name, value]) => `--${name}=${value}`);

  // Detached, so that Ctrl-C reaches only us and the server outlives the requests being drained.
  const child = spawn(
    '/bin/sh',
    ['-c', TIED_TO_PARENT, 'sh', join(binaries, 'postgres'), '-D', path, ...settings],
    { ...options, detached: true, stdio: ['pipe', 'ignore', 'pipe'] },
  );

  let complaint = 'it gave no reason';
  const ready = new Promise<undefined>((resolveReady) => {
    createInterface({ input: child.stderr }).on('line', (line) => {
      if (/ready to accept (read-only )?connections/.test(line)) resolveReady(undefined);
      complaint = /(?:FATAL|PANIC|postgres): +(.*)/.exec(line)?.[1] ?? complaint;
    });
  });
  const exited = once(child, 'close').then(() => complaint, String);

  return {
    ready,
    exited,
    async stop() {
      child.stdin.end();
      await exited;
    },
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = server.address();
  await once(server.close(), 'close');
  if (address === null || typeof address === 'string') throw new Error('Expected a TCP address');
  return address.port;
}
