// `npm run test:samples -- DIR` reads each file of a folder that has a NAME.expected.json beside it.
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'rolldown';

const root = fileURLToPath(new URL('../..', import.meta.url));
const given = process.argv[2];
const folder = given && resolve(process.env.INIT_CWD ?? '.', given);
const files = folder && existsSync(folder) ? readdirSync(folder).sort() : [];
const samples = files.filter((name) => /\.(xlsx|xls|csv)$/i.test(name));
if (samples.length === 0) {
  console.error(`There is no xlsx, xls or CSV file in ${folder ?? 'no folder'}.`);
  console.error('Usage: npm run test:samples -- DIR');
  process.exit(1);
}

// The package does not export its readers, so they are bundled from source.
const bundle = join(root, 'node_modules/.cache/samples/check-sample.mjs');
await build({
  input: join(root, 'tests/samples/check-sample.ts'),
  external: /^(?!@orrery\/|@oxc-project\/|[A-Za-z]:)[^./]/,
  platform: 'node',
  tsconfig: join(root, 'tsconfig.json'),
  logLevel: 'warn',
  output: { file: bundle },
});
const { checkSample } = await import(pathToFileURL(bundle).href);

let failed = 0;
for (const name of samples) {
  try {
    const file = join(folder, name);
    await checkSample(file, file.replace(/\.\w+$/, '.expected.json'));
    console.log(`ok      ${name}`);
  } catch (error) {
    failed++;
    console.log(`FAILED  ${name}\n${error.message}`);
  }
}
console.log(`${samples.length - failed} of ${samples.length} samples read as expected`);
process.exitCode = failed > 0 ? 1 : 0;
