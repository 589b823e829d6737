import { execFile } from 'node:child_process';
import { appendFile, mkdir, mkdtemp, readFile, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { launch, USER_ENV } from '../support/launch.js';

/** Each block of code, with the paragraph before it. */
async function blocksOf(path) {
  const blocks = (await readFile(path, 'utf8')).matchAll(/([^\n]*)\n\n```(\w+)\n([^]*?)```(?=\n)/g);
  return [...blocks].map(([, before, language, code]) => ({ before, language, code }));
}

/** A folder in which `npx orrery` and `@orrery/notify` are this checkout's. */
async function workFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'orrery-tutorial-'));
  const links = { '.bin/orrery': 'bin/orrery.mjs', '@orrery/notify': 'libs/notify' };
  for (const [name, target] of Object.entries(links)) {
    const link = join(folder, 'node_modules', name);
    await mkdir(dirname(link), { recursive: true });
    await symlink(resolve(target), link);
  }
  return folder;
}

/** Runs scripts as if in one terminal, which keeps its variables and functions. */
function terminal(cwd) {
  const keep = '{ declare -p ORRERY_URL ORRERY_TOKEN; declare -f; } > .terminal';
  return async (script) => {
    const whole = `set -eo pipefail; touch .terminal; source .terminal\n${script}\n${keep}`;
    return (await promisify(execFile)('bash', ['-c', whole], { cwd, env: USER_ENV })).stdout;
  };
}

/** The last lines of the output, where `…` is any text. */
const ending = (text) =>
  new RegExp(`(^|\n)${text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll('…', '.*')}$`);

test('the tutorial’s commands give what it shows', async () => {
  const cwd = await workFolder();
  const [blocks, run] = [await blocksOf('docs/tutorial.md'), terminal(cwd)];
  let [orrery, shown] = [undefined, 0];
  onTestFinished(async () => {
    await orrery?.stop();
    await rm(cwd, { recursive: true });
  });

  for (const [index, { before, language, code }] of blocks.entries()) {
    const file = /(?:Save this as|to the end of) `(.+?)`/.exec(before)?.[1];
    const output = blocks[index + 1]?.language === 'text' && ending(blocks[index + 1].code);
    const typed = () => run(code.replaceAll('http://localhost:4400', orrery.url));
    if (file) {
      await mkdir(dirname(join(cwd, file)), { recursive: true });
      await appendFile(join(cwd, file), code);
    } else if (language === 'text') shown++;
    else if (code.includes('orrery start')) orrery = await launch(['bash', '-c', code], { cwd });
    // A reader is slower than the product, so a question is asked again until it has caught up.
    else if (code.startsWith('api GET'))
      await expect.poll(() => typed().catch(String)).toMatch(output);
    else if (output) expect(await typed()).toMatch(output);
    else await typed();
  }
  expect(shown).toBe(8);
}, 180_000);
