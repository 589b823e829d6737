import { readFile } from 'node:fs/promises';
import { createNotify, NonRetryableError } from '@orrery/notify';
import { expect, onTestFinished, test } from 'vitest';
import { apiAt } from '../support/api.js';
import { userWith } from '../support/people.js';
import { applyModule, recordsOf } from '../support/records.js';
import { rowsOf } from '../support/transfer.js';
import {
  button,
  choose,
  consoleForFile,
  expectAccessible,
  field,
  link,
  rowWith,
  screenshot,
  textOf,
} from './support/console.js';

const { orrery, admin, open } = await consoleForFile();
const [Bill, Tag] = [recordsOf(admin, 'expenses.Bill'), recordsOf(admin, 'expenses.Tag')];
const dialogOf = (page) => page.getByRole('dialog').last();
const labelled = (scope, label) => scope.getByLabel(label, { exact: true });
const select = (scope, label) =>
  scope
    .locator('.field')
    .filter({ has: scope.page().getByText(label, { exact: true }) })
    .first();

async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return readFile(await download.path());
}

test('an import with errors keeps the good rows, and its error file and an export can be downloaded', async () => {
  const page = await open('/expenses.Bill');
  await button(page, 'Import').click();
  const dialog = dialogOf(page);
  expect(
    (await downloaded(page, () => link(dialog, 'Download a blank template').click())).toString(
      'latin1',
      0,
      2,
    ),
  ).toBe('PK');
  const buffer = Buffer.from('Title,Amount\nImported fare,12.50\n<b>Bad</b>,much\n');
  await labelled(dialog, 'File').setInputFiles({ name: 'bills.csv', mimeType: 'text/csv', buffer });
  await choose(select(dialog, 'If a row has an error'), 'Import the other rows');
  await expectAccessible(page, 'import');
  await button(dialog, 'Import').click();

  await textOf(dialog.getByRole('alert')).toBe(
    'Rows imported: 1. New: 1. Changed: 0. Rows with errors: 1.',
  );
  await textOf(rowWith(dialog, 'Amount')).toMatch(/^3\s/);
  await expectAccessible(page, 'import errors');
  const errors = await downloaded(page, () =>
    link(dialog, 'Download the rows with errors').click(),
  );
  expect(rowsOf(errors)[1].slice(0, 2)).toEqual(['<b>Bad</b>', 'much']);
  await button(dialog, 'Done').click();
  await rowWith(page, 'Imported fare').waitFor();

  await button(page, 'Export').click();
  await choose(select(dialogOf(page), 'Format'), 'CSV');
  await labelled(dialogOf(page), 'Amount').uncheck();
  await screenshot(page, 'export');
  const [header, ...rows] = rowsOf(
    await downloaded(page, () => button(dialogOf(page), 'Export').click()),
  );
  expect([header.includes('Title'), header.includes('Amount')]).toEqual([true, false]);
  expect(rows).toHaveLength((await Bill.list({ limit: 1000 })).length);
});

test('a manager approves from the inbox, and the diagram follows the instance', async () => {
  const grants = ['Bill', 'Project', 'Tag', 'Category'].map((name) => ({
    model: `expenses.${name}`,
    operations: ['read'],
    ...(name === 'Category' && { filter: 'name!=Secret' }),
  }));
  await admin.must('PUT', '/api/auth/roles/manager', { label: 'Manager', grants });
  const manager = await userWith(admin);
  await admin.must('PATCH', `/api/auth/users/${manager.id}`, { roles: ['manager'] });
  const [project] = await recordsOf(admin, 'expenses.Project').list();
  const secret = await recordsOf(admin, 'expenses.Category').create({ name: 'Secret' });
  const { id } = await Bill.create({
    title: 'Trade fair',
    amount: 4000,
    projectId: project.id,
    categoryId: secret.id,
  });
  await Bill.update(id, { status: 'submitted' });
  await expect.poll(async () => (await manager.must('GET', '/api/tasks')).items).toHaveLength(1);

  const page = await open('/tasks', { as: manager });
  await rowWith(page, 'Trade fair').waitFor();
  await expectAccessible(page, 'tasks');
  await page.locator('tr[data-row] a').click();
  await textOf(field(page, 'project')).toContain(project.name);
  await textOf(field(page, 'category')).toContain(`#${secret.id}`);
  await page.getByRole('img', { name: /now at: Review/ }).waitFor();
  await labelled(page, 'Comment').fill('Within budget');
  await expectAccessible(page, 'task');
  await button(page, 'Approve').click();

  await page.locator('[data-node=accept].passed').waitFor();
  await textOf(page.locator('q')).toBe('Within budget');
  await textOf(field(page, 'status')).toContain('Accepted');
  await link(page, 'Open the record').click();
  await page.locator('[data-node=reject].ahead:visible').waitFor();
  expect(await link(page, 'Users').count()).toBe(0);
});

test('a newcomer is led from a submitted bill to its task, and decides on waiting bills', async () => {
  await admin.must('PUT', '/api/auth/roles/manager', { label: 'Manager', grants: [] });
  const me = await admin.must('GET', '/api/auth/me');
  await admin.must('PATCH', `/api/auth/users/${me.id}`, { roles: ['admin', 'manager'] });
  const { id } = await Bill.create({ title: 'Van hire', amount: 1500 });
  const page = await open(`/expenses.Bill/${id}`);
  await button(page, 'Submit').click();
  await link(page, 'Open your task').click();
  await button(page, 'Return for rework').waitFor();

  const Project = recordsOf(admin, 'expenses.Project');
  const bills = ['Ferry', 'Yacht'].map((title) => ({ title, amount: 30, status: 'submitted' }));
  const project = await Project.create({ name: 'Crossing', bills });
  await link(page, 'Waiting for approval').click();
  for (const [title, verdict] of [
    ['Ferry', 'Accept'],
    ['Yacht', 'Reject'],
  ]) {
    await button(rowWith(page, title), verdict).click();
    await rowWith(page, title).waitFor({ state: 'detached' });
  }
  const decided = await Bill.list({ filter: `project==${project.id}`, sort: 'title' });
  expect(decided.map(({ status }) => status)).toEqual(['accepted', 'rejected']);
  expect((await Project.read(project.id)).reimbursed).toBe('30.00');
});

test('an administrator makes a role in the permission tree, and gives it to a user and a key', async () => {
  const page = await open('/admin/roles');
  await button(page, 'New role').click();
  const drawer = dialogOf(page);
  await labelled(drawer, 'Name').fill('Auditor');
  await labelled(drawer, 'Code').fill('auditor');
  const bills = drawer.locator('[data-path="/expenses.Bill"]');
  await bills.locator('summary').click();
  await labelled(bills, 'Read').check();
  await labelled(bills, 'Only the rows where').fill('amount>1000');
  await choose(select(bills, 'Hidden fields'), 'Title (title)');
  await page.keyboard.press('Tab');
  await labelled(bills, 'Accept').check();
  await expectAccessible(page, 'role');
  await button(drawer, 'Save').click();
  await rowWith(page, 'Auditor').waitFor();
  expect(await admin.must('GET', '/api/auth/roles/auditor')).toMatchObject({
    grants: [
      {
        model: 'expenses.Bill',
        operations: ['read'],
        filter: 'amount>1000',
        hiddenFields: ['title'],
      },
    ],
    actions: ['expenses.Bill/accept'],
  });

  await link(page, 'Users').click();
  await button(page, 'New user').click();
  await field(dialogOf(page), 'login').locator('input').fill('audit');
  await field(dialogOf(page), 'password').locator('input[type=password]').fill('long enough');
  await choose(field(dialogOf(page), 'roles'), 'Auditor');
  await page.keyboard.press('Tab');
  await button(dialogOf(page), 'Save').click();
  await button(rowWith(page, 'auditor'), 'Edit').click();
  await field(dialogOf(page), 'name').locator('input').fill('Renamed');
  await button(dialogOf(page), 'Save').click();
  await textOf(rowWith(page, 'Renamed')).toContain('auditor');
  await expectAccessible(page, 'users');
  expect(
    (await (await admin.signIn('audit', 'long enough')).must('GET', '/api/auth/me')).roles,
  ).toEqual(['auditor']);

  await link(page, 'API keys').click();
  await button(page, 'New API key').click();
  await field(dialogOf(page), 'name').locator('input').fill('Reports');
  await button(dialogOf(page), 'Save').click();
  const key = apiAt(orrery.url, await page.locator('code').innerText());
  expect((await key.must('GET', '/api/auth/me')).name).toBe('Reports');
  await screenshot(page, 'api keys');
  await button(rowWith(page, 'Reports'), 'Revoke').click();
  await button(dialogOf(page), 'Revoke').click();
  await expect.poll(async () => (await key.get('/api/auth/me')).status).toBe(401);
});

test('a dead letter is redriven, a failed step retried, and each service shows its health', async () => {
  const notify = await createNotify({
    service: 'ledger',
    brokers: { embedded: { url: orrery.databaseUrl } },
  });
  onTestFinished(() => notify.close());
  let deliveries = 0;
  const consume = () => {
    if (++deliveries === 1) throw new NonRetryableError('The ledger is closed');
  };
  await notify.listen({ topic: 'expenses.Tag' }, { consume });
  await Tag.create({ name: 'fresh' });
  const { Job } = await applyModule(admin, {
    name: 'works',
    models: {
      Job: {
        fields: { ready: { type: 'boolean' } },
        actions: { run: { steps: [{ when: '!ready', fail: 'Not ready' }] } },
      },
    },
    workflows: {
      flow: {
        model: 'Job',
        trigger: { event: 'created' },
        start: 'run',
        nodes: { run: { type: 'action', action: 'run' } },
      },
    },
  });
  const { id } = await Job.create({ ready: false });
  const stateOf = async () =>
    (await admin.must('GET', '/api/workflows/works.flow/instances')).items[0]?.state;
  await expect.poll(stateOf).toBe('failed');
  await expect
    .poll(async () => (await admin.must('GET', '/api/dead-letters')).items)
    .toHaveLength(1);

  const page = await open('/admin/dead-letters', { colorScheme: 'dark' });
  await rowWith(page, 'The ledger is closed').waitFor();
  await expectAccessible(page, 'dead letters');
  await button(page, 'Redrive').click();
  await expect.poll(() => deliveries).toBe(2);

  await link(page, 'Failed steps').click();
  await rowWith(page, 'Not ready')
    .getByRole('button', { name: /^Expand/ })
    .click();
  await page.locator('[data-node=run].failed').waitFor();
  await screenshot(page, 'failed steps');
  await Job.update(id, { ready: true });
  await button(page, 'Retry').click();
  await expect.poll(stateOf).toBe('completed');

  await link(page, 'Service health').click();
  await textOf(rowWith(page, 'import-export')).toMatch(
    /Ready\s+database: up\s+embedded broker: up/,
  );
  await screenshot(page, 'health');
});

test('the designer previews a new field and a binding, shows the plan, and applies it', async () => {
  const before = (await admin.must('GET', '/api/modules/expenses')).definition;
  const page = await open('/designer');
  const [editor, preview] = [
    page.locator('.workbench > .card'),
    page.getByRole('region', { name: 'Preview' }),
  ];
  await choose(select(editor, 'Model'), 'Tag');
  await button(editor, 'New field').click();
  await field(dialogOf(page), 'name').locator('input').fill('colour');
  await button(dialogOf(page), 'Confirm').click();
  const entry = editor.locator('[data-entry=colour]');
  await labelled(entry, 'Label').fill('Tint');
  await textOf(field(preview, 'colour')).toContain('Tint');
  await labelled(entry, 'Computed as').fill('nmae');
  await textOf(preview.getByRole('alert')).toContain('"name"');
  await button(page, 'Undo').click();
  await expectAccessible(page, 'designer');

  await button(editor, 'Table').click();
  await button(editor, 'Customise').click();
  await button(editor, 'Event binding').click();
  const binding = editor.locator('[data-entry$="notify"]');
  await binding.getByRole('button', { name: /^message/ }).click();
  await labelled(binding, 'value').fill('This is {{ row.name }}');
  await preview.getByRole('columnheader', { name: /Tint/ }).waitFor();
  await screenshot(page, 'designer view');

  await button(page, 'Review changes').click();
  await textOf(rowWith(dialogOf(page), 'addField')).toContain('expenses.Tag.colour');
  await textOf(dialogOf(page).locator('pre')).toContain('ADD COLUMN "colour"');
  await expectAccessible(page, 'plan');
  await button(dialogOf(page), 'Apply').click();
  await page.getByText('The module was applied').waitFor();
  expect((await admin.must('GET', '/api/modules/expenses')).definition).toEqual({
    ...before,
    models: {
      ...before.models,
      Tag: {
        ...before.models.Tag,
        fields: { ...before.models.Tag.fields, colour: { type: 'string', label: 'Tint' } },
      },
    },
    views: { ...before.views, tagTable: expect.stringContaining('<on event="doubleClick"') },
  });

  await Tag.create({ name: 'designed', colour: 'teal' });
  await page.goto(`${orrery.url}/app/expenses.Tag`);
  await rowWith(page, 'designed').getByText('teal').dblclick();
  await page.getByText('This is designed').waitFor();
});
