import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { createDatabase } from '../support/database.js';
import { launch } from '../support/launch.js';
import { ADMIN_PASSWORD, ROOT, runOrrery, startOrrery } from '../support/orrery.js';

const NOTES = '/api/records/notes.Note';
const parent = await mkdtemp(join(tmpdir(), 'orrery-watch-'));
const folder = join(parent, 'notes');

const definition = (fields, more = {}) =>
  JSON.stringify({ name: 'notes', models: { Note: { fields, ...more } } });
const [text, title] = [{ type: 'string' }, { type: 'string', required: true }];
const code = (checks = '') => `import { MARK } from '../mark.js';
  export default { checks: { ${checks} }, hooks: { Note: { beforeWrite(note) { note.title += MARK; } } } };`;
const NO_SPAM = `noSpam: (note) => (note.title.includes('spam') ? [{ message: 'No spam' }] : [])`;

await mkdir(folder);
await writeFile(join(folder, 'module.json'), definition({ title }));
await writeFile(join(folder, 'code.ts'), code());
await writeFile(join(parent, 'mark.ts'), `export const MARK = '!';`);
const orrery = await startOrrery({ args: ['start', '--watch', folder] });
const admin = await orrery.signIn();
afterAll(async () => {
  await orrery.stop();
  await rm(parent, { recursive: true, force: true });
});

/** Saves as an editor does, and waits until the product prints these words once more. */
async function save(files, ending) {
  const before = orrery.output().split(ending).length;
  for (const [name, content] of Object.entries(files)) {
    await writeFile(join(folder, '.draft'), content);
    await rename(join(folder, '.draft'), join(folder, name));
  }
  await expect
    .poll(() => orrery.output().split(ending).length, { timeout: 50_000 })
    .toBeGreaterThan(before);
}
const titleFor = async (given) => (await admin.must('POST', NOTES, { title: given })).title;

test('a new field is applied', async () => {
  await save({ 'module.json': definition({ title, body: text }) }, 'is now revision 2');
  expect((await admin.must('POST', NOTES, { title: 'Kept', body: 'text' })).body).toBe('text');
});

test.each([
  ['is not JSON', { 'module.json': '{ "name": ' }, 'Cannot read'],
  [
    'names no model',
    {
      'module.json': definition({ title, body: text, to: { type: 'many2one', target: 'Nowhere' } }),
    },
    'Nowhere',
  ],
  ['drops a field', { 'module.json': definition({ title }) }, '--allow-destructive'],
])('a definition that %s is reported, and changes nothing', async (_, files, reason) => {
  await save(files, reason);
  expect((await admin.must('GET', '/api/modules/notes')).revision).toBe(2);
  expect((await admin.must('GET', NOTES)).items).toMatchObject([{ body: 'text' }]);
});

test('new code runs together with the definition that names it', async () => {
  const named = definition({ title, body: text }, { checks: ['noSpam'] });
  await save({ 'code.ts': code(NO_SPAM), 'module.json': named }, 'is now revision 3');
  expect((await admin.post(NOTES, { title: 'spam' })).body.errors[0].message).toBe('No spam');
});

test('a file outside the folder that the code imports is watched too', async () => {
  await save({ '../mark.ts': `export const MARK = '?';` }, 'runs its new code');
  expect(await titleFor('Why')).toBe('Why?');
});

test.each([
  ['does not compile', 'export default {', 'Cannot load'],
  ['lacks a check that the module names', code(), 'noSpam'],
])('code that %s is reported, and the former runs on', async (_, source, reason) => {
  await save({ 'code.ts': source }, reason);
  expect((await admin.post(NOTES, { title: 'spam' })).status).toBe(422);
});

test('new code is taken back when the stored records refuse its definition', async () => {
  const strict = definition({ title, body: title }, { checks: ['stricter'] });
  await save(
    { 'code.ts': code('stricter: () => []'), 'module.json': strict },
    'Stored records do not fit',
  );
  expect((await admin.post(NOTES, { title: 'spam' })).status).toBe(422);
  expect(await titleFor('No body')).toBe('No body?');
});

test('widgets are replaced while it runs, unless they do not build', async () => {
  const bundle = async () => (await admin.get('/app/_widgets/notes.js')).text;
  const good = definition({ title, body: text }, { checks: ['noSpam'] });
  await mkdir(join(folder, 'widgets'));
  await save(
    { 'module.json': good, 'code.ts': code(NO_SPAM), 'widgets/index.ts': `console.log('first')` },
    'has new widgets',
  );
  await save({ 'widgets/index.ts': 'console.log(' }, 'Cannot build');
  expect(await bundle()).toContain('first');
});

test('a mistake in the code, once mended, does not undo a change that was made elsewhere', async () => {
  await save({ 'widgets/index.ts': `console.log('second')` }, 'has new widgets');
  const designed = definition({ title, body: text }, { checks: ['noSpam'], label: 'Memo' });
  const { revision } = await admin.must('PUT', '/api/modules/notes', designed);
  await save({ 'widgets/index.ts': 'console.log(' }, 'Cannot build');
  await save({ 'widgets/index.ts': `console.log('third')` }, 'has new widgets');
  expect((await admin.must('GET', '/api/modules/notes')).revision).toBe(revision);
});

test('another name makes no second module', async () => {
  await save({ 'module.json': definition({ title }).replace('notes', 'note') }, 'another module');
  expect((await admin.get('/api/modules/note')).status).toBe(404);
});

test("saves and commands go on after a change of admin's password has ended their session", async () => {
  async function endOtherSessions() {
    const { token } = JSON.parse(await readFile(join(orrery.folder, '.orrery/local.json'), 'utf8'));
    await admin.must('POST', '/api/auth/password', {
      currentPassword: current,
      newPassword: (current += '!'),
    });
    const headers = { authorization: `Bearer ${token}` };
    await expect
      .poll(async () => (await fetch(`${orrery.url}/api/auth/me`, { headers })).status)
      .toBe(401);
  }
  let current = ADMIN_PASSWORD;

  await endOtherSessions();
  const changed = definition({ title, body: text, more: text }, { checks: ['noSpam'] });
  await save({ 'module.json': changed }, 'is now revision');
  await endOtherSessions();
  expect(await orrery.run(['plan', folder])).toMatchObject({ code: 0, stderr: '' });
});

test('types are the same from the files as from the running product', async () => {
  const out = join(parent, 'types/orrery.ts');
  expect((await orrery.run(['types', '--out', out])).code).toBe(0);
  expect(await readFile(out, 'utf8')).toContain('export interface NotesNote {');
  expect((await runOrrery(['types', '--out', out, '--check'], {}, folder)).code).toBe(0);

  const stale = await runOrrery([
    'types',
    join(ROOT, 'examples/expenses'),
    '--out',
    out,
    '--check',
  ]);
  expect(stale).toMatchObject({ code: 1, stderr: expect.stringContaining('not up to date') });
  const foreign = await runOrrery(['types', '--out', 'code.ts'], {}, folder);
  expect(foreign.stderr).toContain('was not written by this command');
});

test('without a module, --watch says what it needs', async () => {
  const { code: status, stderr } = await runOrrery(
    ['start', '--watch'],
    { ORRERY_PORT: String(orrery.port + 1) },
    parent,
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('--watch needs a module')]);
});

test("a plain start applies the folder's module, but not over a change that was made elsewhere", async () => {
  const cwd = join(parent, 'own');
  const env = {
    ORRERY_DATABASE_URL: await createDatabase(),
    ORRERY_ADMIN_PASSWORD: ADMIN_PASSWORD,
  };
  await mkdir(cwd);
  async function startWith(fields) {
    await writeFile(join(cwd, 'module.json'), definition(fields));
    const product = await launch([process.execPath, join(ROOT, 'bin/orrery.mjs'), 'start'], {
      cwd,
      env,
    });
    onTestFinished(product.stop);
    const api = await product.anonymous.signIn('admin', ADMIN_PASSWORD);
    return { ...product, api, revision: (await api.must('GET', '/api/modules/notes')).revision };
  }

  await (await startWith({ title })).stop();
  const second = await startWith({ title, body: text });
  expect(second.revision).toBe(2);
  await second.api.must(
    'PUT',
    '/api/modules/notes',
    definition({ title, body: text }, { label: 'Memo' }),
  );
  await second.stop();
  const third = await startWith({ title, body: text });
  expect([third.revision, third.output()]).toEqual([
    3,
    expect.stringContaining('changed elsewhere'),
  ]);
}, 180_000);

test('a start applies dependencies first, and names the way past a change that drops data', async () => {
  const [base, top] = [join(parent, 'base.json'), join(parent, 'top.json')];
  await writeFile(base, definition({ title, body: text }));
  await writeFile(top, JSON.stringify({ name: 'top', dependencies: ['notes'], models: {} }));
  const first = await startOrrery({ args: ['start', top, base] });
  await first.stop();

  await writeFile(base, definition({ title }));
  expect((await runOrrery(['start', base], first.env, parent)).stderr).toMatch(
    /Cannot apply notes.*notes.Note.body.*start without this module/,
  );
  const watching = await startOrrery({ args: ['start', '--watch', base], env: first.shared });
  onTestFinished(() => watching.stop());
  await expect.poll(watching.output).toContain(`npx orrery apply ${base} --allow-destructive`);
  expect((await watching.run(['apply', base, '--allow-destructive'])).code).toBe(0);
}, 180_000);
