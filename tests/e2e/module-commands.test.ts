import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { productForFile } from '../support/product.js';
import { applyModule, recordsOf } from '../support/records.js';

const { orrery, admin } = await productForFile({ args: ['start', '--example'] });
const inFolder = (...path) => join(orrery.folder, ...path);
const run = (...command) => orrery.run(command);
const json = async (...command) => JSON.parse((await run(...command, '--json')).stdout);

test('--version names the release', async () => {
  const { version } = JSON.parse(await readFile(new URL('../../package.json', import.meta.url)));
  expect(await run('--version')).toMatchObject({ code: 0, stdout: `${version}\n` });
});

test('init, plan and apply take a new folder to a working API', async () => {
  expect((await run('init', 'To-Do List')).code).toBe(0);
  expect(
    JSON.parse(await readFile(inFolder('To-Do List', 'module.schema.json'), 'utf8')).required,
  ).toEqual(['name', 'models']);
  expect((await run('plan', 'To-Do List')).stdout).toMatch(
    /createModel +to_do_list\.Task[^]*CREATE TABLE/,
  );
  expect((await admin.get('/api/modules/to_do_list')).status).toBe(404);

  expect((await run('apply', 'To-Do List')).stdout).toContain('to_do_list is now revision 1');
  expect(await recordsOf(admin, 'to_do_list.Task').create({ title: 'First' })).toMatchObject({
    status: 'open',
  });
  expect(await run('init', 'To-Do List')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('already exists'),
  });
});

test('apply names the flag that a drop needs', async () => {
  await applyModule(admin, { name: 'drop', models: { Gone: {} } });
  await writeFile(inFolder('drop.yaml'), 'name: drop\nmodels: {}\n');
  expect(await run('apply', 'drop.yaml')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/drop\.Gone.*--allow-destructive/),
  });
  expect((await json('apply', 'drop.yaml', '--allow-destructive')).revision).toBe(2);
});

const awkward = {
  name: 'awkward',
  version: '1.10',
  enums: { Level: { 1: 'no', 'a-b': 'It\'s "quoted" \\ `${x}`' } },
  models: {
    Model: { abstract: true, fields: { constructor: { type: 'string', default: '007' } } },
    class: {
      extends: 'Model',
      rules: [{ check: "constructor != 'x'", message: 'Line one\nline two' }],
      fields: {
        level: { type: 'enum', enum: 'Level', multi: true, default: ['1'] },
        data: { type: 'json', default: { 'a b': [1.5, null] } },
        exact: { type: 'decimal', default: '12345678901234567890.10' },
      },
    },
  },
};

test.each(['yaml', 'json', 'ts'])('pull as %s, then plan, shows no change', async (format) => {
  await applyModule(admin, awkward);
  for (const name of ['expenses', 'awkward']) {
    await run('pull', name, `${name}-${format}`, '--format', format);
    expect(await json('plan', `${name}-${format}`)).toEqual({
      revision: 1,
      changed: false,
      changes: [],
      sql: [],
    });
  }
});

const SOURCE =
  'name: saved\nlabel: Größe 尺寸\nmodels:\n  Thing:\n    description: |\n      One\n      two\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', `\uFEFF${SOURCE}`],
  ['CRLF', SOURCE.replaceAll('\n', '\r\n')],
  ['UTF-16', utf16(`\uFEFF${SOURCE.replaceAll('\n', '\r\n')}`)],
  ['big-endian UTF-16 without a mark', utf16(SOURCE).swap16()],
])('a module saved with %s is the same module', async (_, content) => {
  const yaml = { 'content-type': 'application/yaml' };
  await admin.must('PUT', '/api/modules/saved', SOURCE, yaml);
  await writeFile(inFolder('saved.yaml'), content);
  expect((await json('plan', 'saved.yaml')).changed).toBe(false);
  expect((await admin.must('PUT', '/api/modules/saved', content, yaml)).changed).toBe(false);
});

test('a TypeScript module saved as UTF-16 loads too', async () => {
  await run('init', 'wide', '--format', 'ts');
  await writeFile(
    inFolder('wide', 'module.ts'),
    utf16(`\uFEFF${await readFile(inFolder('wide', 'module.ts'), 'utf8')}`),
  );
  expect((await json('plan', 'wide')).changes).toMatchObject([{ target: 'wide.Task' }]);
});

test.each([
  [
    'module.yaml',
    'name: a\nmodels:\n  A:\n    feilds: {}\n',
    'models.A.feilds: Unknown key "feilds". Did you mean "fields"?',
  ],
  ['module.yaml', 'name: a\nname: b\n', 'line 2'],
  [
    'module.yaml',
    Buffer.from('name: a\nlabel: Gr\xf6\xdfe\n', 'latin1'),
    'Line 2 is not valid UTF-8',
  ],
  ['module.ts', 'export default {', 'Cannot load'],
  ['module.ts', 'export const name = 1;', 'export default defineModule'],
])('a bad %s is refused with its cause', async (file, content, cause) => {
  const folder = inFolder(`bad-${file}`);
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, file), content);
  const { code, stderr } = await run('plan', folder);
  expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('pull keeps a file with handler methods, unless forced', async () => {
  const file = inFolder('methods.ts');
  const source = `import { Action, defineModule, Model } from 'orrery';
    @Model() class Bill { @Action() static count() {} }
    export default defineModule({ name: 'expenses', models: [Bill] });`;
  await writeFile(file, source);
  expect(await run('pull', 'expenses', file)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Bill\.count.*--force/),
  });
  expect(await readFile(file, 'utf8')).toBe(source);
  await run('pull', 'expenses', file, '--force');
  expect(await readFile(file, 'utf8')).toContain('@Workflow(');
});

test("a running module's workflow goes to BPMN and back", async () => {
  const { workflows } = await json('pull', 'expenses');
  await run('bpmn', 'export', 'expenses', 'billApproval', 'bill.bpmn');
  expect(await json('bpmn', 'import', 'bill.bpmn')).toEqual({
    workflows: { billApproval: workflows.billApproval },
    todo: [],
  });
});
