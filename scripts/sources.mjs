// The files that a build reads, relative to the root.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './entry-points.mjs';

function filesUnderSrc() {
  return ['apps', 'libs', 'examples']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(group, name, 'src')))
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
    )
    .filter((file) => /\.(ts|vue|css|svg)$/.test(file) && !file.endsWith('.spec.ts'))
    .sort();
}

const isIn = (file, ...folders) => folders.some((folder) => file.startsWith(join(folder, 'src')));

export const sourceFiles = () => filesUnderSrc().filter((file) => !isIn(file, 'apps/console'));

/** The console and the libraries that it bundles. */
export const consoleFiles = () =>
  filesUnderSrc().filter((file) =>
    isIn(
      file,
      'apps/console',
      'libs/client',
      'libs/documents',
      'libs/expression',
      'libs/model',
      'libs/rsql',
    ),
  );
