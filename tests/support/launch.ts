import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { apiAt } from './api.js';
import { freePortRange } from './ports.js';

/** A user's shell has none of our settings, nor those that `npm run` adds from this checkout's .npmrc. */
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env)
    .filter(([name]) => !/^(ORRERY_|VITEST|NODE_ENV$|INIT_CWD$|npm_)/.test(name))
    .map(([name, value]) => [
      name,
      name === 'PATH' ? value.replace(/[^:]*node_modules\/\.bin:/g, '') : value,
    ]),
);

/** Asks until the answer is truthy. For code that also runs outside vitest. */
export async function until(what, ask) {
  for (const deadline = Date.now() + 300_000; Date.now() < deadline; await sleep(50)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** Runs any copy of Orrery, such as an installed one or an earlier release, until it says that it is ready. */
export async function launch([program, ...args], { cwd, env = {} }) {
  const port = await freePortRange();
  const child = spawn(program, args, {
    cwd,
    env: { ...USER_ENV, ORRERY_PORT: String(port), ...env },
    // A group of its own, since npx passes no signal on.
    detached: true,
  });
  const closed = once(child, 'close');
  let [output, isOver] = ['', false];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const end = () => isOver || process.kill(-child.pid, 'SIGTERM');
  process.once('exit', end);
  void closed.then(() => (isOver = true));

  await until('Orrery to start', () => {
    if (isOver) throw new Error(`${args.join(' ')} ended:\n${output}`);
    return /Orrery is ready[^]*\n\n/.test(output);
  });
  const url = `http://127.0.0.1:${port}`;
  return { url, anonymous: apiAt(url), output: () => output, stop: () => (end(), closed) };
}
