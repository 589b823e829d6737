// npm run test:faults -- [--broker NAME|all] [--seed N] [--seconds N] [--keep]
import { appendFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command, InvalidArgumentError, Option } from 'commander';
import { check, holds, PROPERTIES } from './checker.mjs';
import { figuresOf } from './figures.mjs';
import { ROUND_SECONDS } from './schedule.mjs';
import { runTrial } from './trial.mjs';

const BROKERS = ['kafka', 'rabbitmq', 'rocketmq'];
const MOST_SHOWN = 10;

const wholeNumber = (least, most) => (text) => {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
};

const options = new Command('npm run test:faults --')
  .addOption(new Option('--broker <name>').choices([...BROKERS, 'all']).default('kafka'))
  .option('--seed <n>', 'fixes the operations and the faults', wholeNumber(0, 2 ** 32), 1)
  .option('--seconds <n>', 'how long faults go on', wholeNumber(ROUND_SECONDS, 3600), ROUND_SECONDS)
  .option('--keep', 'keeps the logs and the history of a run that passes')
  .parse()
  .opts();

const interrupted = new Promise((_, reject) => {
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => reject(new Error(`Stopped by ${signal}.`)));
});

function report({ history, complaints }) {
  const verdict = check(history);
  console.log();
  for (const [name, value] of Object.entries(figuresOf(history, verdict)))
    console.log(`${name.padEnd(12)}${value}`);
  console.log();
  const show = (title, found) => {
    console.log(`${found.length === 0 ? 'ok    ' : 'FAILED'} ${title}`);
    for (const line of found.slice(0, MOST_SHOWN)) console.log(`       ${line}`);
  };
  for (const [name, title] of Object.entries(PROPERTIES)) show(title, verdict[name]);
  show('The run did enough, with no crash and no wrong answer', complaints);
  return holds(verdict) && complaints.length === 0;
}

async function passesOn(broker) {
  const { seed, seconds, keep } = options;
  console.log(`--broker ${broker} --seed ${seed} --seconds ${seconds}`);
  const directory = await mkdtemp(join(tmpdir(), 'orrery-faults-'));
  const [begin, stops] = [performance.now(), []];
  const note = (text) => appendFileSync(join(directory, 'run.log'), `${Date.now()} ${text}\n`);
  const log = (text) => {
    note(text);
    console.log(`${((performance.now() - begin) / 1000).toFixed(1).padStart(6)} s  ${text}`);
  };
  const defer = (stop) => stops.unshift(stop);

  let passed = false;
  try {
    const trial = runTrial({ broker, seed, seconds, directory, defer, log, note });
    const result = await Promise.race([trial, interrupted]);
    await writeFile(join(directory, 'history.json'), JSON.stringify(result.history));
    passed = report(result);
  } catch (error) {
    console.error(error);
  }
  for (const stop of stops)
    await Promise.race([stop(), sleep(20_000)]).catch((error) => console.error(error));
  const isKept = keep || !passed;
  await rm(isKept ? join(directory, 'postgres') : directory, { recursive: true, force: true });
  if (isKept) console.log(`The logs and the history are in ${directory}`);
  return passed;
}

// After a failure, clients may still be trying. Exiting ends them, and any server that is starting.
for (const broker of options.broker === 'all' ? BROKERS : [options.broker]) {
  if (!(await passesOn(broker))) process.exit(1);
}
process.exit(0);
