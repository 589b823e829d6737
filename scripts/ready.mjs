// Installs and builds whatever is missing or stale. It runs before any dependency exists, so it
// imports no package.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RELEASED_REPORTS, root, shipDeclarations } from './entry-points.mjs';
import { consoleFiles, sourceFiles } from './sources.mjs';

function fingerprint(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/** Runs the command unless `stamp` shows that it already succeeded for these very inputs. */
function runWhenStale({ title, command, inputs, stamp, background = false }) {
  const path = join(root, stamp);
  const current = fingerprint(inputs);
  if (existsSync(path) && readFileSync(path, 'utf8') === current) return;

  if (background) {
    const child = spawn(command, { cwd: root, shell: true, stdio: 'ignore' });
    child.on('exit', (status) => status === 0 && writeFileSync(path, current)).unref();
    return;
  }
  console.error(title);
  const { status } = spawnSync(command, {
    cwd: root,
    shell: true,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(path, current);
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Orrery needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

runWhenStale({
  title: 'Installing dependencies...',
  // As the `prepare` script, it inherits the flags of an npm that runs scripts, and would run itself.
  command: 'npm install --include=dev --no-save --ignore-scripts --no-global --no-dry-run',
  inputs: ['package-lock.json'],
  stamp: 'node_modules/.installed',
});
runWhenStale({
  title: 'Building...',
  command: 'npx --no -- rolldown --config rolldown.config.mjs',
  inputs: ['package-lock.json', 'rolldown.config.mjs', 'tsconfig.base.json', ...sourceFiles()],
  stamp: 'dist/.built',
});
// For work on the services, whose tests open no browser.
if (process.env.ORRERY_SKIP_CONSOLE !== '1') {
  runWhenStale({
    title: 'Building the console...',
    command: 'npx --no -- vite build apps/console',
    inputs: [
      'package-lock.json',
      'apps/console/index.html',
      'apps/console/vite.config.mjs',
      ...consoleFiles(),
    ],
    stamp: 'dist/.console-built',
  });
}
// Writing these anew takes half a minute, which is left to `npm run build`.
shipDeclarations(RELEASED_REPORTS);
// Only a packed @orrery/notify needs these, so `npm start`, which imports this file, does not wait.
runWhenStale({
  title: 'Writing type declarations...',
  command: 'npm run --silent types --workspace @orrery/notify',
  inputs: sourceFiles().filter((file) => file.startsWith(join('libs', 'notify'))),
  stamp: 'libs/notify/dist/.typed',
  background: process.argv[1] !== fileURLToPath(import.meta.url),
});
