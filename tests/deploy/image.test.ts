import { chmod } from 'node:fs/promises';
import { afterAll, expect, test } from 'vitest';
import { mainJob } from '../e2e/main-job.js';
import { run } from '../infra/run.mjs';
import { apiAt } from '../support/api.js';
import { createDatabase, sql } from '../support/database.js';
import { ADMIN_PASSWORD } from '../support/orrery.js';
import { render } from './support/helm.js';
import { buildImage } from './support/image.js';
import { kubelet } from './support/kubelet.js';
import { workshop } from './support/programs.js';

const { directory } = await workshop();
await chmod(directory, 0o755);
const [image, release, databaseUrl] = await Promise.all([
  buildImage(directory),
  render({ values: { modules: [{ name: 'expenses', path: 'examples/expenses' }] } }),
  createDatabase(),
]);
const node = kubelet(image, release, {
  orrery: {
    ORRERY_SECRET: 'a secret that only these tests know about',
    ORRERY_ADMIN_PASSWORD: ADMIN_PASSWORD,
    ORRERY_DATABASE_URL: databaseUrl,
  },
});
afterAll(node.stop);

const migration = await node.start(release.ofKind('Job')[0]).exited;
const migrated = await sql(
  databaseUrl,
  "SELECT schemaname FROM pg_tables WHERE tablename = 'migrations' ORDER BY 1",
);
const pods = release.ofKind('Deployment').map((each) => node.start(each));
await Promise.all(pods.map((pod) => pod.ready()));
const url = pods.find(({ name }) => name === 'gateway').urlOf('http');
const anonymous = apiAt(url);
const signIn = () => anonymous.signIn('admin', ADMIN_PASSWORD);

const exec = (...args) =>
  node.start(
    release.ofKind('Deployment').find(({ metadata }) => metadata.name.endsWith('import-export')),
    args,
  ).exited;

test('the image runs the command as a plain user, and stays small', async () => {
  expect(image.user).toBe('1000:1000');
  expect(await run([...image.entrypoint, '--help'], { cwd: image.cwd })).toContain('doctor');
  const bytes = Number.parseInt(await run(['du', '--summarize', '--bytes', image.cwd]));
  expect(bytes).toBeLessThan(200_000_000);
});

test("the hook has made every service's schema before any service starts", () => {
  expect(migration).toMatchObject({ code: 0 });
  expect(migrated.map(({ schemaname }) => schemaname)).toEqual([
    'actions',
    'auth',
    'data',
    'import_export',
    'metadata',
  ]);
});

mainJob(
  () => ({}),
  () => ({ url, anonymous, signIn, stop() {} }),
);

test('the image serves the console, and a module that it carries can be applied and imported into', async () => {
  expect((await anonymous.get('/app/')).text).toContain('<script');
  expect(
    await exec('apply', 'examples/expenses', '--url', 'http://orrery-gateway:4400'),
  ).toMatchObject({ code: 0 });
  const job = await (
    await signIn()
  ).must('POST', '/api/imports/expenses.Tag?wait=true', 'name\ntravel\n', {
    'content-type': 'text/csv',
  });
  expect(job).toMatchObject({ state: 'success', rows: { imported: 1 } });
});

test('orrery doctor, in a pod, finds every service', async () => {
  const { code, output } = await exec('doctor');
  expect(output.match(/^ok +service /gm), output).toHaveLength(6);
  expect(code, output).toBe(0);
});

test('every service ends cleanly on SIGTERM', async () => {
  await node.stop();
  expect(await Promise.all(pods.map(({ exited }) => exited))).toMatchObject(
    pods.map(() => ({ code: 0 })),
  );
});
