import { once } from 'node:events';
import { statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { watch } from 'chokidar';
import type { DataDirectory } from '../data-directory.js';
import { compiledFiles } from '../modules/load-code.js';
import { DEFINITION_FILES, type LoadedModule } from '../modules/load-module.js';
import { WatchedModule, type WatchTarget } from './watched-module.js';

/** An editor saves in several steps, and a checkout changes several files. */
const SETTLE_MS = 150;
const SOURCE = /\.(ya?ml|json|m?[jt]s|xml|vue|css)$/i;

/** A file with one of the usual names has its code, views and widgets beside it. */
const rootOf = (path: string): string =>
  resolve(
    statSync(path).isFile() && DEFINITION_FILES.includes(basename(path)) ? dirname(path) : path,
  );

/** Reapplies the modules as their files change, one change at a time. Gives the function that stops it. */
export async function watchModules(
  paths: readonly string[],
  loaded: readonly LoadedModule[],
  target: WatchTarget,
  directory: DataDirectory,
): Promise<() => Promise<void>> {
  const modules = loaded.map(
    (module, index) => new WatchedModule(paths[index] ?? '.', module, target),
  );
  const roots = paths.map(rootOf);
  for (const module of modules) await module.prepare();

  const watcher = watch([...roots, ...compiledFiles], {
    ignoreInitial: true,
    ignored: (path, stats) =>
      !roots.includes(path) &&
      (path === directory.path ||
        /^(\..|node_modules$)/.test(basename(path)) ||
        (stats?.isFile() === true && !SOURCE.test(path))),
  });
  const watched = new Set(compiledFiles);
  let [turn, isStopped] = [Promise.resolve(), false];
  let timer: NodeJS.Timeout | undefined;

  async function reload(): Promise<void> {
    for (const module of modules) if (!isStopped) await module.reload();
    // Code may have come to import a file outside its folder.
    const added = [...compiledFiles].filter((file) => !watched.has(file));
    for (const file of added) watched.add(file);
    if (!isStopped && added.length > 0) watcher.add(added);
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      turn = turn.then(reload);
    }, SETTLE_MS);
  }

  watcher.on('all', schedule);
  watcher.on('error', (error) => console.error(`Some files are not watched. ${String(error)}`));
  await once(watcher, 'ready').catch(() => undefined);
  console.log(`Watching ${paths.join(', ')} for changes.`);
  // For what was saved while the product started.
  schedule();

  return async () => {
    isStopped = true;
    clearTimeout(timer);
    await Promise.all([watcher.close(), turn]);
  };
}
