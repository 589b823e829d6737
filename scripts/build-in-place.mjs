// Builds an installed package that was packed without its build, which is what npm makes of a git URL
// or a fresh clone when scripts are turned off. It uses only what the package itself holds.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RELEASED_REPORTS, root, shipDeclarations } from './entry-points.mjs';
import { consoleFiles } from './sources.mjs';

const SOURCES = [
  'apps',
  'examples',
  'libs',
  'rolldown.config.mjs',
  'tsconfig.base.json',
  'tsconfig.json',
];

/** The bundlers, and what goes into the bundles. */
function neededPackages() {
  const manifest = JSON.parse(fs.readFileSync(join(root, 'package.json'), 'utf8'));
  const text = ['rolldown.config.mjs', 'apps/console/vite.config.mjs', ...consoleFiles()]
    .map((file) => fs.readFileSync(join(root, file), 'utf8'))
    .join('\n');
  const known = Object.entries({ ...manifest.devDependencies, ...manifest.dependencies });
  return Object.fromEntries(
    known.filter(([name]) => text.includes(`'${name}'`) || text.includes(`'${name}/`)),
  );
}

function build(folder) {
  for (const source of SOURCES)
    fs.cpSync(join(root, source), join(folder, source), { recursive: true });
  const manifest = { type: 'module', dependencies: neededPackages() };
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  // From the user's own folder, whose .npmrc may name their registry.
  const flags = '--ignore-scripts --prefer-offline --no-audit --no-fund --no-global';
  run(`npm install ${flags} --prefix "$BUILD_FOLDER"`, { env: { BUILD_FOLDER: folder } });
  run('node_modules/.bin/rolldown --config rolldown.config.mjs', { cwd: folder });
  run('node_modules/.bin/vite build apps/console', { cwd: folder });
  shipDeclarations(RELEASED_REPORTS, folder);
}

function run(command, { cwd, env }) {
  const stdio = ['ignore', 'ignore', 'inherit'];
  const { status } = spawnSync(command, {
    cwd,
    env: { ...process.env, ...env },
    shell: true,
    stdio,
  });
  if (status !== 0) throw new Error(`\`${command}\` failed`);
}

/** `dist` appears whole or not at all, so commands that start together, or are interrupted, do no harm. */
function install(built, draft) {
  fs.cpSync(built, draft, { recursive: true });
  fs.chmodSync(draft, 0o755);
  try {
    fs.renameSync(draft, join(root, 'dist'));
  } catch (error) {
    if (!fs.existsSync(join(root, 'dist/orrery.js'))) throw error;
  }
}

console.error('Orrery was installed without its build. Building it, this once...');
const folders = [];
try {
  for (const prefix of [join(root, '.dist-'), join(tmpdir(), 'orrery-build-')])
    folders.push(fs.mkdtempSync(prefix));
  const [draft, folder] = folders;
  build(folder);
  install(join(folder, 'dist'), draft);
} catch (error) {
  console.error(
    `orrery: Cannot build in ${root}: ${error.message}\n` +
      'Run `npm run packages` in a clone, and install the tarball that it writes.',
  );
  process.exitCode = 1;
} finally {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
}
if (process.exitCode) process.exit();
