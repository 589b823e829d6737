import { readdirSync, rmSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { defineConfig } from 'rolldown';

/** Our own libraries are bundled; every other package is loaded from node_modules. */
const external = (id) =>
  !id.startsWith('.') &&
  !id.startsWith('@orrery/') &&
  !id.startsWith('@oxc-project/runtime') &&
  !isAbsolute(id);

const bundle = (input, dir) => ({
  input,
  external,
  platform: 'node',
  tsconfig: 'tsconfig.json',
  logLevel: 'warn',
  output: { dir, format: 'esm', sourcemap: true, keepNames: true },
});

/** The chunks of earlier builds would otherwise be packed too. */
const dropOldChunks = {
  name: 'drop-old-chunks',
  writeBundle({ dir }, written) {
    const old = readdirSync(dir).filter((file) => file.includes('.js') && !(file in written));
    for (const file of old) rmSync(join(dir, file), { force: true });
  },
};

export default defineConfig([
  bundle(
    {
      orrery: 'apps/cli/src/main.ts',
      index: 'apps/cli/src/index.ts',
      'reader-thread': 'apps/import-export/src/reading/reader-thread.ts',
    },
    'dist',
  ),
  {
    ...bundle(
      { index: 'libs/notify/src/index.ts', nest: 'libs/notify/src/nest/index.ts' },
      'libs/notify/dist',
    ),
    plugins: [dropOldChunks],
  },
  {
    ...bundle({ main: 'examples/billing-service/src/main.ts' }, 'examples/billing-service/dist'),
    // The example loads the package, as a service outside this repository would.
    external: (id) => id.startsWith('@orrery/notify') || external(id),
  },
]);
