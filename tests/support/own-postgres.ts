import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '@orrery/embedded-postgres';

const newHome = () => mkdtemp(join(tmpdir(), 'orrery-postgres-'));

/** A server of the test's own, behind a relay that keeps one address across restarts, and can stall. */
export async function startOwnPostgres(home?) {
  home ??= await newHome();
  const start = () => startEmbeddedPostgres(join(home, 'postgres'));
  let postgres = await start();
  let stalled = false;
  const sockets = new Set();
  const relay = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: '127.0.0.1', port: new URL(postgres.url).port, noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('error', () => to.destroy()).on('close', () => (sockets.delete(from), to.end()));
      from.on('data', (bytes) => to.write(bytes));
      if (stalled) from.pause();
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const url = Object.assign(new URL(postgres.url), { port: relay.address().port });

  return {
    url: url.href,
    kill: () => postgres.stop(),
    async restart() {
      postgres = await start();
    },
    /** Nothing passes, and nothing is closed, until `stall(false)`. */
    stall(on = true) {
      stalled = on;
      for (const socket of sockets) socket[on ? 'pause' : 'resume']();
    },
    /** Streaming replicas, made from copies of the stopped server. */
    async addReplicas(count) {
      await postgres.stop();
      const homes = await Promise.all(Array.from({ length: count }, newHome));
      for (const copy of homes) {
        execFileSync('cp', ['-a', `${home}/.`, copy]);
        await writeFile(join(copy, 'postgres/standby.signal'), '', { mode: 0o666 });
        await appendFile(
          join(copy, 'postgres/postgresql.auto.conf'),
          `primary_conninfo = '${url.href}'\n`,
        );
      }
      postgres = await start();
      return Promise.all(homes.map(startOwnPostgres));
    },
    async stop() {
      await postgres.stop();
      for (const socket of sockets) socket.destroy();
      relay.close();
      await rm(home, { recursive: true, force: true });
    },
  };
}
