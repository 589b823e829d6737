// `npm run compatibility` refreshes the files in compatibility/; see docs/compatibility.md.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createServer } from 'vite';
import { root } from '../../scripts/entry-points.mjs';

const { force, store, from } = parseArgs({
  options: { force: { type: 'boolean' }, store: { type: 'string' }, from: { type: 'string' } },
}).values;

// The code is shared with the tests, and so is TypeScript.
const vite = await createServer({
  root,
  configFile: false,
  resolve: { tsconfigPaths: true },
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
const load = (name) => vite.ssrLoadModule(`/tests/compatibility/${name}.ts`);

async function addFixture() {
  const target = join(root, 'compatibility/stored', store);
  if (existsSync(target)) return `${target} exists, and a fixture never changes. Name a new one.`;
  await (await load('record-store')).recordStore(resolve(from ?? root), target);
  console.log(`Wrote ${target}.`);
}

async function refresh() {
  const breaks = await (await load('record-surface')).recordSurface({ force });
  for (const text of breaks) console.error(text);
  if (breaks.length > 0 && !force)
    return 'These changes would break programs. Nothing was written.';
  console.log('Refreshed compatibility/.');
}

const refusal = await (store === undefined ? refresh() : addFixture());
if (refusal) console.error(refusal);
process.exit(refusal ? 1 : 0);
