import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { expectMainJob } from '../packages/support/main-job.js';
import { copyRepository, foldersForFile, install, pack } from '../packages/support/user.js';

const newFolder = foldersForFile();
let repository, project;
const installed = (file) => existsSync(join(project, 'node_modules/orrery', file));

beforeAll(async () => {
  [repository, project] = [await newFolder('repository'), await newFolder('project')];
  await copyRepository(repository);
});

test('a git URL, with scripts allowed, installs a built package that runs', async () => {
  await install(project, '--ignore-scripts=false', `git+${pathToFileURL(repository).href}`);
  expect(['dist/orrery.js', 'dist/index.d.ts'].filter(installed)).toHaveLength(2);
  await expectMainJob(project);
});

// npm makes the same of a git URL when scripts are off, but first spends a minute on unused tools.
test('a package from a fresh clone, with no script run, builds itself on first use', async () => {
  const { orrery } = await pack(repository, await newFolder('tarball'), '--ignore-scripts');
  for (const name of ['module.yaml', '.orrery'])
    await rm(join(project, name), { recursive: true, force: true });
  await install(project, '--ignore-scripts', orrery);
  expect(installed('dist')).toBe(false);

  await expectMainJob(project);
  expect(installed('dist/index.d.ts')).toBe(true);
});
