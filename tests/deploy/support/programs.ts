import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { launcher } from '../../infra/launch.mjs';
import { reservePorts } from '../../infra/ports.mjs';
import { killFamilies } from '../../infra/processes.mjs';
import { install } from '../../infra/tools.mjs';
import { ROOT } from '../../support/orrery.js';

export const deployed = (path) => join(ROOT, 'deploy', path);

/** A temporary folder, and a way to run programs in it. All go when the file's tests end. */
export async function workshop() {
  const directory = await mkdtemp(join(tmpdir(), 'orrery-deploy-'));
  const leaders = [];
  afterAll(async () => {
    await killFamilies(leaders);
    await rm(directory, { recursive: true, force: true });
  });
  return {
    directory,
    launch: launcher({ directory, tethered: true, onSpawn: (each) => leaders.push(each) }),
    async write(name, text) {
      await writeFile(join(directory, name), text);
      return join(directory, name);
    },
  };
}

export const freePort = async () =>
  (await reservePorts({ any: 0 }, { preferUsual: false })).ports.any;

/** The shipped configuration, with other addresses and paths. */
export async function startNginx({ blue, green }) {
  await install(['nginx']);
  const { directory, launch, write } = await workshop();
  const [port, marker] = [await freePort(), join(directory, 'green-is-live')];
  const site = (await readFile(deployed('nginx/orrery.conf'), 'utf8'))
    .replace('127.0.0.1:4400', `127.0.0.1:${blue}`)
    .replace('127.0.0.1:4410', `127.0.0.1:${green}`)
    .replace('listen 8080', `listen 127.0.0.1:${port}`)
    .replace('/etc/nginx/orrery-green-is-live', marker);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  const file = await write(
    'nginx.conf',
    `daemon off; pid nginx.pid; error_log stderr notice; ${process.getuid() === 0 ? 'user root;' : ''}
     events {} http { access_log off; ${temporary.join(' ')}\n${site} }`,
  );
  await launch({
    name: 'nginx',
    command: ['nginx', '-e', 'stderr', '-p', directory, '-c', file],
    ready: 'start worker process',
  });
  return { url: `http://127.0.0.1:${port}`, marker };
}
