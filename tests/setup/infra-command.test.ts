import { execFile, execFileSync } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { Redis } from 'ioredis';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { processesIn } from './running-processes.js';

let directory;

function infra(line, env = {}) {
  const options = { env: { ...process.env, ORRERY_INFRA_DIR: directory, ...env } };
  return new Promise((resolve) => {
    const args = ['run', '--silent', 'infra', '--', ...line.split(' ')];
    execFile('npm', args, options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

const failed = (text) => ({ status: 1, stdout: '', stderr: expect.stringMatching(text) });

beforeEach(async () => {
  directory = await mkdtemp(join(tmpdir(), 'orrery-infra-'));
});
afterEach(async () => {
  await infra('down');
  await rm(directory, { recursive: true });
});

it('starts a server once, prints its settings, and stops it', async () => {
  const both = await Promise.all([infra('up redis'), infra('up redis')]);
  expect(both).toMatchObject([{ status: 0 }, { status: 0 }]);
  expect(processesIn(directory)).toHaveLength(1);

  const { stdout } = await infra('env redis');
  expect(stdout).toMatch(/^ORRERY_REDIS_URL=redis:\/\/127\.0\.0\.1:\d+\n$/);
  const redis = new Redis(parseEnv(stdout).ORRERY_REDIS_URL);
  expect(await redis.ping()).toBe('PONG');
  redis.disconnect();

  expect(await infra('down redis')).toMatchObject({ status: 0 });
  expect(processesIn(directory)).toEqual([]);
  expect(await infra('env redis')).toEqual(failed('redis is not running'));
});

it('replaces a server that has died', async () => {
  await infra('up redis');
  process.kill(processesIn(directory)[0], 'SIGKILL');
  await expect.poll(() => infra('env redis')).toEqual(failed('redis is not running'));
  await infra('up redis');
  expect(await infra('env redis')).toMatchObject({ status: 0 });
});

it('shows the end of the log of a server that fails to start', async () => {
  const script = '#!/bin/sh\nseq 100\necho out of luck\nexit 1\n';
  await writeFile(join(directory, 'redis-server'), script, { mode: 0o755 });
  expect(await infra('up redis', { PATH: `${directory}:${process.env.PATH}` })).toEqual(
    failed(/^redis failed to start. Its log ends:\n72\n[^]*out of luck\n$/),
  );
});

it('refuses an unknown name or command before it starts anything', async () => {
  expect(await infra('up redis kafak')).toEqual(failed('Unknown server "kafak"'));
  expect(await infra('start redis')).toEqual(failed('Usage'));
  expect(processesIn(directory)).toEqual([]);
});

it('keeps every server on loopback, and leaves no process behind', async () => {
  expect(await infra('up kafka rabbitmq rocketmq redis')).toMatchObject({ status: 0 });
  const pids = processesIn(directory);
  const addresses = execFileSync('ss', ['-Hlntup'], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => pids.some((pid) => line.includes(`pid=${pid},`)))
    .map((line) => line.split(/\s+/)[4]);
  expect(addresses.length).toBeGreaterThanOrEqual(10);
  expect(addresses.filter((address) => !/^(127\.0\.0\.1|\[::1\]):/.test(address))).toEqual([]);

  await infra('down');
  expect(processesIn(directory)).toEqual([]);
}, 900_000);
