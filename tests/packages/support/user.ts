// What a user does, in folders outside the checkout.
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync } from 'node:fs';
import { cp, mkdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';
import { USER_ENV } from '../../support/launch.js';
import { ROOT } from '../../support/orrery.js';

/** Gives the standard output. A failure's message has all that was printed. */
export async function run(cwd, program, ...args) {
  const options = {
    cwd,
    env: { ...USER_ENV, DO_NOT_TRACK: '1' },
    maxBuffer: 2 ** 26,
    timeout: 850_000,
  };
  const { stdout } = await promisify(execFile)(program, args, options).catch((cause) => {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause });
  });
  return stdout;
}

export async function install(cwd, ...args) {
  // Or npm would install into a parent folder that has one.
  await mkdir(join(cwd, 'node_modules'), { recursive: true });
  await run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);
}

/** Packs without scripts, as the checkout's .npmrc has it. Gives each tarball by its package's name. */
export async function pack(checkout, folder, ...args) {
  const packed = await run(
    checkout,
    'npm',
    'pack',
    '--json',
    '--pack-destination',
    folder,
    ...args,
  );
  return Object.fromEntries(
    JSON.parse(packed).map(({ name, filename }) => [name, join(folder, filename)]),
  );
}

/** Gives a function that makes empty folders, which go when the file's tests end. */
export function foldersForFile() {
  const parent = mkdtempSync(join(tmpdir(), 'orrery-packages-'));
  afterAll(() => rm(parent, { recursive: true, force: true }));
  return async (name) => {
    await mkdir(join(parent, name));
    return join(parent, name);
  };
}

/** A repository with the checkout's files as they are now, committed or not, and nothing built. */
export async function copyRepository(folder) {
  const listed = await run(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of listed.split('\0'))
    if (file && existsSync(join(ROOT, file))) await cp(join(ROOT, file), join(folder, file));
  await run(folder, 'git', 'init', '--quiet');
  await run(folder, 'git', 'add', '--all');
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  await run(folder, 'git', ...author, 'commit', '--quiet', '--no-gpg-sign', '--message', 'Copy');
}

/** Compiles strictly into `out/`, libraries' declarations included. Gives the compiler's complaints. */
export async function compile(folder, files, more = {}) {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2023',
    outDir: 'out',
    skipDefaultLibCheck: true,
    ...more,
  };
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  return run(folder, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc')).catch(
    (error) => error.cause.stdout || error.message,
  );
}
