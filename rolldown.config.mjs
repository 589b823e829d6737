import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { defineConfig } from 'rolldown';

/** Our own libraries are bundled; every other package is loaded from node_modules. */
const external = (id) =>
  !id.startsWith('.') &&
  !id.startsWith('@orrery/') &&
  !id.startsWith('@oxc-project/runtime') &&
  !isAbsolute(id);

/** Every service loads these. As thousands of small files they would take a third of its start. */
const FRAMEWORKS = new Set([
  '@fastify/proxy-addr',
  '@nestjs/common',
  '@nestjs/core',
  '@nestjs/microservices',
  '@nestjs/platform-fastify',
  'fastify',
  'jose',
  'light-my-request',
  'pino',
  'prom-client',
  'rxjs',
  'typeorm',
  'undici',
  'yaml',
  'zod',
]);

/** Bundles the frameworks too, with their dependencies but not their optional peers, such as drivers. */
function externalToCommand(id, importer = '') {
  const [name] = /^(@[^/]+\/)?[^/]*/.exec(id);
  if (!external(id) || FRAMEWORKS.has(name)) return false;
  const [folder] = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(importer) ?? [];
  if (!folder) return true;
  return !JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).dependencies?.[name];
}

const bundle = (input, dir, output = {}) => ({
  input,
  external,
  platform: 'node',
  tsconfig: 'tsconfig.json',
  logLevel: 'warn',
  output: { dir, format: 'esm', sourcemap: true, keepNames: true, ...output },
});

/** The chunks of earlier builds would otherwise be packed too. */
const dropOldChunks = (keepMs = 0) => ({
  name: 'drop-old-chunks',
  writeBundle({ dir }, written) {
    const old = readdirSync(dir).filter((file) => file.includes('.js') && !(file in written));
    for (const file of old.map((name) => join(dir, name))) {
      const age = Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);
      if (age >= keepMs) rmSync(file, { force: true });
    }
  },
});

export default defineConfig([
  {
    ...bundle(
      {
        orrery: 'apps/cli/src/main.ts',
        index: 'apps/cli/src/index.ts',
        'reader-thread': 'apps/import-export/src/reading/reader-thread.ts',
      },
      'dist',
      { sourcemapExcludeSources: true, comments: { legal: true, jsdoc: false, annotation: false } },
    ),
    external: externalToCommand,
    // A product that runs during a build still loads the former chunks.
    plugins: [dropOldChunks(3_600_000)],
  },
  {
    ...bundle(
      { index: 'libs/notify/src/index.ts', nest: 'libs/notify/src/nest/index.ts' },
      'libs/notify/dist',
    ),
    plugins: [dropOldChunks()],
  },
  {
    ...bundle({ index: 'libs/client/src/index.ts' }, 'libs/client/dist'),
    platform: 'neutral',
    // Of @orrery/documents it needs only the JSON, and so neither zod nor yaml.
    treeshake: { moduleSideEffects: false },
  },
  {
    ...bundle({ main: 'examples/billing-service/src/main.ts' }, 'examples/billing-service/dist'),
    // The example loads the package, as a service outside this repository would.
    external: (id) => id.startsWith('@orrery/notify') || external(id),
  },
]);
