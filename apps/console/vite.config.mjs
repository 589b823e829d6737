import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const KEEP_OLD_MS = 600_000;

/** A page that is open during a build still asks for the former chunks, so they stay for a while. */
const dropOldAssets = {
  name: 'drop-old-assets',
  writeBundle({ dir }) {
    for (const name of readdirSync(join(dir, '_assets'))) {
      const file = join(dir, '_assets', name);
      if (statSync(file).mtimeMs < Date.now() - KEEP_OLD_MS) rmSync(file, { force: true });
    }
  },
};

export default defineConfig({
  base: '/app/',
  logLevel: 'warn',
  plugins: [vue({ features: { optionsAPI: true } }), dropOldAssets],
  resolve: { tsconfigPaths: true },
  build: {
    outDir: here('../../dist/console'),
    emptyOutDir: false,
    assetsDir: '_assets',
    cssCodeSplit: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      // Widget bundles import the last two, by names that never change.
      input: {
        index: here('index.html'),
        vue: here('src/kit/vue.ts'),
        console: here('src/kit/index.ts'),
      },
      preserveEntrySignatures: 'exports-only',
      // Our libraries do nothing on import, which keeps zod and yaml out of the first screen.
      treeshake: {
        moduleSideEffects: (id) => (/\/libs\/[\w-]+\/src\//.test(id) ? false : undefined),
      },
      checks: { pluginTimings: false },
      output: {
        entryFileNames: ({ name }) =>
          name === 'index' ? '_assets/[name]-[hash].js' : '_kit/[name].js',
      },
    },
  },
});
