import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** An ordinary user's PATH often lacks the folders that hold `ip`. */
export const PATH = `${process.env.PATH}:/usr/sbin:/sbin`;

export const lastLines = (text) => text.trimEnd().split('\n').slice(-30).join('\n');

/** Runs a command to its end, and gives its standard output. A failure carries the end of its output. */
export async function run([command, ...args], { cwd, env, minutes = 15 } = {}) {
  try {
    const { stdout } = await promisify(execFile)(command, args, {
      cwd,
      env: { ...process.env, PATH, ...env },
      maxBuffer: 64 * 1024 * 1024,
      timeout: minutes * 60_000,
    });
    return stdout;
  } catch (cause) {
    const output = lastLines(`${cause.stdout}${cause.stderr}`);
    throw new Error(`${command} failed (${cause.signal ?? cause.code}):\n${output}`, { cause });
  }
}
