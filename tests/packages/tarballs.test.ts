import { existsSync } from 'node:fs';
import { cp, readdir, readFile, writeFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { REPORT_PAIRS } from '../compatibility/surface.js';
import { typeBreaks } from '../compatibility/type-breaks.js';
import { ROOT } from '../support/orrery.js';
import { expectMainJob } from './support/main-job.js';
import { compile, foldersForFile, install, pack, run } from './support/user.js';

const FIXTURES = join(ROOT, 'tests/packages/fixtures');
/** The bundled Nest imports these only for features that we do not use. */
const NEST_EXTRAS = [
  '@fastify/multipart',
  '@fastify/static',
  '@fastify/view',
  '@nats-io/transport-node',
  '@nestjs/platform-express',
  '@nestjs/websockets',
  'amqp-connection-manager',
  'class-transformer',
  'class-validator',
  'mqtt',
];
const newFolder = foldersForFile();
let tarballs, suite, service;

beforeAll(async () => {
  await run(ROOT, process.execPath, 'scripts/declarations.mjs');
  tarballs = await pack(
    ROOT,
    await newFolder('tarballs'),
    '--workspaces',
    '--include-workspace-root',
  );
  [suite, service] = [await newFolder('suite'), await newFolder('service')];
  await install(suite, '--ignore-scripts', tarballs.orrery);
  await writeFile(join(service, 'package.json'), '{ "type": "module" }');
});

test('no export of a package breaks a program that was compiled against the last release', () => {
  expect(typeBreaks(REPORT_PAIRS)).toEqual([]);
});

test('orrery depends on every package that its code imports', async () => {
  const folder = join(suite, 'node_modules/orrery');
  const { dependencies } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  const imported = new Set();
  for (const file of await readdir(join(folder, 'dist'))) {
    if (!/\.(js|d\.ts)$/.test(file)) continue;
    const code = await readFile(join(folder, 'dist', file), 'utf8');
    const imports =
      /(?:^import (?:.* from )?|(?<![.\w])(?:import|import\.meta\.resolve)\()["']((?:@[\w-]+\/)?\w[\w.:-]*)/gm;
    for (const [, name] of code.matchAll(imports)) if (!isBuiltin(name)) imported.add(name);
  }
  expect(imported).toContain('kafkajs');
  expect([...imported].filter((name) => !dependencies[name]).sort()).toEqual(NEST_EXTRAS);
});

test("the compiler checks a module's code and widgets against orrery's types", async () => {
  await cp(join(FIXTURES, 'module'), join(suite, 'typed'), { recursive: true });
  const options = { module: 'preserve', experimentalDecorators: true, noEmit: true, types: [] };
  expect(await compile(suite, ['typed/code.ts', 'typed/widgets.ts'], options)).toBe('');
});

test('the client installs alone, with two small packages', async () => {
  await install(service, '--ignore-scripts', tarballs['@orrery/client']);
  const names = (await readdir(join(service, 'node_modules'))).filter((name) => name[0] !== '.');
  expect(names).toEqual(['@orrery', 'eventsource-parser', 'lossless-json']);
});

test('orrery runs, and a service with only the client and Notify is checked by its types and works', async () => {
  const { url, admin, databaseUrl } = await expectMainJob(suite);
  const example = 'node_modules/orrery/examples/expenses';
  const orrery = (...args) => run(suite, 'npx', '--no', '--', 'orrery', ...args);
  await cp(join(FIXTURES, 'shop.yaml'), join(suite, 'shop.yaml'));
  await orrery('apply', 'shop.yaml');
  await orrery('types', example, '--running', '--out', join(service, 'orrery-types.ts'));

  await install(service, '--ignore-scripts', tarballs['@orrery/notify'], 'pg@8');
  for (const name of ['@nestjs', 'kafkajs', 'amqplib', 'typeorm', 'prom-client', 'orrery'])
    expect(existsSync(join(service, 'node_modules', name)), name).toBe(false);
  await cp(join(FIXTURES, 'service'), service, { recursive: true });
  expect(await compile(service, ['right.ts', 'wrong.ts'], { types: ['node'] })).toBe('');

  const printed = await run(
    service,
    process.execPath,
    'out/right.js',
    url,
    admin.token,
    databaseUrl,
  );
  expect(JSON.parse(printed)).toEqual({
    created: { total: '19.90', customer: 'Ada', lines: [2] },
    paid: 'paid',
    heard: ['open', 'paid'],
    streamed: 'open',
    listed: [['id', 'total']],
    refused: 'version_conflict',
    restored: 'paid',
    untyped: [1, 1],
  });
});
