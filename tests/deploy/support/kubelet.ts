import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, cpSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { envOf, podOf } from './helm.js';

/**
 * Runs rendered workloads as processes in a built image's folder. Each Service gets a loopback address,
 * on which its pod listens in place of 0.0.0.0, and each mount is a folder under the image's root.
 */
export function kubelet(image, { ofKind }, secrets) {
  const network = `127.${randomInt(1, 255)}.${randomInt(255)}`;
  const hosts = Object.fromEntries(
    ofKind('Service').map(({ metadata }, index) => [metadata.name, `${network}.${index + 1}`]),
  );
  const dns = join(image.root, 'cluster-dns.cjs');
  cpSync(new URL('cluster-dns.cjs', import.meta.url), dns);
  const running = [];

  function start(workload, args?) {
    const [container] = podOf(workload).containers;
    const service = ofKind('Service').find(({ spec }) =>
      Object.entries(spec.selector).every(
        ([label, value]) => workload.spec.template.metadata.labels[label] === value,
      ),
    );
    const address = hosts[service?.metadata.name];
    const given = {
      ...image.env,
      ...secrets[container.envFrom[0].secretRef.name],
      ...envOf(workload),
      TMPDIR: '/tmp',
    };
    const env = Object.fromEntries(
      Object.entries(given).map(([name, value]) => [
        name,
        value.startsWith('/') ? image.root + value : value.replace('0.0.0.0', address),
      ]),
    );
    for (const { mountPath } of container.volumeMounts.filter(({ readOnly }) => !readOnly)) {
      mkdirSync(image.root + mountPath, { recursive: true });
      chmodSync(image.root + mountPath, 0o777);
    }

    // As the pod's user, for whom the image is read-only, wherever that user may run our Node.
    const { runAsUser: uid, runAsGroup: gid } = podOf(workload).securityContext;
    const mayDropRoot = process.getuid() === 0 && !process.execPath.startsWith('/root/');
    const [command, ...rest] = [...container.command, ...(args ?? container.args)];
    const child = spawn(command, rest, {
      cwd: image.cwd,
      env: {
        ...env,
        PATH: dirname(process.execPath),
        NODE_OPTIONS: `--require=${dns}`,
        CLUSTER_HOSTS: JSON.stringify(hosts),
      },
      // A service stops by itself when this channel closes.
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      ...(mayDropRoot && { uid, gid }),
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output += text));
    const exited = once(child, 'close').then(([code]) => ({ code, output }));
    running.push({ child, exited });

    const urlOf = (name) =>
      `http://${address}:${container.ports.find((port) => port.name === name).containerPort}`;
    async function passes({ httpGet: { port, path } }) {
      while (
        !(await fetch(urlOf(port) + path).then(
          ({ ok }) => ok,
          () => false,
        ))
      ) {
        if (await Promise.race([exited, sleep(100)]))
          throw new Error(`${container.name} ended:\n${output}`);
      }
    }
    return {
      name: container.name,
      exited,
      urlOf,
      ready: () =>
        Promise.all(
          [container.startupProbe, container.livenessProbe, container.readinessProbe].map(passes),
        ),
    };
  }

  function stop() {
    for (const { child } of running) child.kill('SIGTERM');
    return Promise.all(running.map(({ exited }) => exited));
  }
  return { start, stop };
}
