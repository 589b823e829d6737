// Each server has `env`, the settings that reach it through its `links`, and `kill`, `restart` and `stop`.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { startServer } from '../infra/index.mjs';
import { inspect, killFamilies } from '../infra/processes.mjs';
import { startLink } from './link.mjs';

const EMBEDDED = new URL('../../libs/embedded-postgres/src/index.ts', import.meta.url);
const portIn = (address) => Number(/:(\d+)(\/\w*)?$/.exec(address)[1]);
const through = (link, address) => address.replace(`:${portIn(address)}`, `:${link.port}`);

export async function startPostgres(parent) {
  const { startEmbeddedPostgres } = (await runnerImport(fileURLToPath(EMBEDDED))).module;
  const directory = join(parent, 'postgres');
  let server = await startEmbeddedPostgres(directory);
  const link = await startLink(() => portIn(server.url));
  const url = Object.assign(new URL(server.url), { port: link.port }).href;
  return {
    env: { ORRERY_DATABASE_URL: url },
    links: [link],
    async kill() {
      const pid = parseInt(await readFile(join(directory, 'postmaster.pid'), 'utf8'));
      await killFamilies([{ ...inspect(pid), directory }]);
      await server.exited;
    },
    async restart() {
      server = await startEmbeddedPostgres(directory);
    },
    async stop() {
      link.close();
      await server.stop();
    },
  };
}

/** Kafka tells its clients its own address, which would lead them past the link. */
function advertising(realPort, linkPort) {
  const address = (port) => Buffer.from([...Buffer.from('127.0.0.1'), 0, 0, port >> 8, port & 255]);
  const real = address(realPort);
  return (chunk) => {
    for (let at = chunk.indexOf(real); at >= 0; at = chunk.indexOf(real, at + 1))
      address(linkPort()).copy(chunk, at);
    return chunk;
  };
}

/** @param {'kafka' | 'rabbitmq' | 'rocketmq' | 'redis'} name */
export async function startLinked(name) {
  const server = await startServer(name);
  const [env, links] = [{}, []];
  for (const [variable, address] of Object.entries(server.env)) {
    const port = portIn(address);
    const rewrite = name === 'kafka' ? advertising(port, () => link.port) : undefined;
    const link = await startLink(() => port, rewrite);
    env[variable] = through(link, address);
    links.push(link);
  }
  return {
    ...server,
    env,
    links,
    async stop() {
      for (const link of links) link.close();
      await server.stop();
    },
  };
}
