import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { reservePorts } from '../infra/ports.mjs';
import { startLink } from './link.mjs';
import { waitFor } from './patience.mjs';

const ORRERY = fileURLToPath(new URL('../../bin/orrery.mjs', import.meta.url));
const outside = Object.entries(process.env).filter(([name]) => !/^(ORRERY|OTEL)_/.test(name));

/** One `orrery serve` behind a link. `onCrash` hears if it ends by itself after it was ready. */
export async function createReplica(service, index, directory, onCrash) {
  const { ports, release } = await reservePorts({ main: 0, metrics: 0 }, { preferUsual: false });
  const link = await startLink(() => ports.main);
  const name = `${service}-${index}`;
  let child;
  let [isReady, isStopped] = [false, false];

  const isAlive = () => child?.exitCode === null && child.signalCode === null;
  const answers = () =>
    fetch(`http://127.0.0.1:${ports.main}/readyz`, { signal: AbortSignal.timeout(5000) })
      .then(async (response) => (await response.text(), response.ok))
      .catch(() => false);

  function launch(settings) {
    const log = openSync(join(directory, `${name}.log`), 'a');
    child = spawn(process.execPath, [ORRERY, 'serve', service], {
      cwd: directory,
      env: {
        ...Object.fromEntries(outside),
        ...settings,
        ORRERY_PORT: String(ports.main),
        ORRERY_METRICS_PORT: String(ports.metrics),
      },
      // The channel closes with this process, and the service then stops by itself.
      stdio: ['ignore', log, log, 'ipc'],
    });
    closeSync(log);
    child.once('exit', (code, signal) => {
      if (isReady) onCrash(`${name} ended by itself (${signal ?? code})`);
      isReady = false;
    });
  }

  async function kill() {
    isReady = false;
    if (!isAlive()) return;
    child.kill('SIGKILL');
    await once(child, 'exit');
  }

  return {
    link,
    kill,
    isReady: () => isReady,
    /** A service does not start while its database is away, so this tries again, as Kubernetes would. */
    async start(settings) {
      await waitFor(
        `${name} to be ready`,
        () => {
          if (isStopped) throw new Error(`${name} was stopped.`);
          if (!isAlive()) launch(settings);
          return answers();
        },
        200,
      );
      isReady = true;
    },
    async stop() {
      isStopped = true;
      await kill();
      link.close();
      await release();
    },
  };
}
