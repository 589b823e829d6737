// `npm run bench` runs every benchmark. `npm run bench -- NAME…` runs those named.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const BROKERS = ['kafka', 'rabbitmq', 'rocketmq'];
const OWN = [
  'http',
  'scale',
  'cursor',
  'transfer',
  'workflows',
  'start',
  'latency',
  'idle',
  'soak',
];
const BENCHMARKS = new Map([
  ...OWN.map((name) => [name, [`${name}.mjs`]]),
  ['brokers', ['notify.mjs']],
  ...BROKERS.map((name) => [name, ['notify.mjs', name]]),
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...OWN, 'brokers'];
const unknown = names.find((name) => !BENCHMARKS.has(name));
if (unknown) {
  console.error(
    `There is no benchmark "${unknown}". Choose from ${[...BENCHMARKS.keys()].join(', ')}.`,
  );
  process.exit(1);
}
for (const name of names) {
  const [file, ...args] = BENCHMARKS.get(name);
  const { status } = spawnSync(
    process.execPath,
    [fileURLToPath(new URL(file, import.meta.url)), ...args],
    { stdio: 'inherit' },
  );
  if (status !== 0) process.exit(1);
}
