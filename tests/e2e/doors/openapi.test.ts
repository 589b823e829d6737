import { crc32 } from 'node:zlib';
import { Parser } from '@asyncapi/parser';
import { Validator } from '@seriousme/openapi-schema-validator';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { userWith } from '../../support/people.js';
import { productForFile } from '../../support/product.js';
import { applyModule } from '../../support/records.js';
import { arbitraryOf } from './arbitrary-of.js';
import { library } from './library.js';
import { requestsFor } from './requests-for.js';
import { responseCheck } from './response-check.js';

// For a longer search, give these other values.
const SEED = Number(process.env.OPENAPI_SEED ?? 13);
const RUNS = Number(process.env.OPENAPI_RUNS ?? 10);

const { orrery, admin } = await productForFile({ env: { ORRERY_SIGN_IN_ATTEMPTS: '10000' } });
const definition = structuredClone(library);
definition.models.Book.actions.open = { type: 'view' };
const { Book } = await applyModule(admin, definition);
await applyModule(admin, { name: 'spare', models: {} });
const clerk = await userWith(admin, {
  grants: [
    {
      model: 'lib.Book',
      operations: ['read', 'create', 'update', 'export'],
      filter: 'price<5',
      hiddenFields: ['note'],
    },
    { model: 'lib.Author', operations: ['create'] },
  ],
  actions: ['lib.Book/lend'],
});
const document = await admin.must('GET', '/openapi.json');

const made = async (path, body?) => (await admin.must('POST', path, body)).id;
const firstOf = (path) =>
  vi.waitUntil(async () => (await admin.must('GET', path)).items[0]?.id, 30_000);
const book = async () =>
  (await Book.create({ title: 'Known', price: 1, author: { name: 'Ada' } })).id;
const review = async () => made('/api/workflows/lib.review/instances', { recordId: await book() });
const sheets = [{ blocks: [{ columns: ['title'] }] }];
const ODD_VALUES = {
  float: 0.5,
  bigint: -1,
  decimal: 1,
  date: '2026-03-01',
  time: '09:30:00.5',
  datetime: '2026-03-01T09:30:00+02:00',
  binary: 'AAEC',
  json: [null],
  states: ['lent'],
  file: await made('/api/files', 'content'),
};

/** For the start of a path: makes something for its `{id}` or `{code}` to name. */
const SUBJECTS = {
  '/api/records/{model}/': book,
  '/api/records/': (path) =>
    made(path.split('/{id}')[0], path.includes('Book') ? { title: 'Known' } : {}),
  '/api/workflows/': review,
  '/api/tasks/': async () => (await review(), firstOf('/api/tasks')),
  '/api/notifications/': async () => (await review(), firstOf('/api/notifications')),
  '/api/auth/users/': async () => (await userWith(admin)).id,
  '/api/auth/roles/': async () => (await userWith(admin, [])).roles[0],
  '/api/auth/departments/': () => made('/api/auth/departments', { name: 'Known' }),
  '/api/auth/api-keys/': () => made('/api/auth/api-keys', { name: 'Known', roles: [] }),
  '/api/auth/tenants/': async () => (
    await admin.post('/api/auth/tenants', { code: 'known' }),
    'known'
  ),
  '/api/auth/sessions/': async () =>
    (await (await orrery.signIn()).must('GET', '/api/auth/session')).id,
  '/api/jobs/': () => made('/api/exports/lib.Book?wait=true'),
  '/api/files/': () => made('/api/files', '"content"'),
  '/api/actions/': async () =>
    (await admin.must('PUT', '/api/actions/lib.Book/open/targets/known', {})).code,
  '/api/templates/': async () =>
    (await admin.must('PUT', '/api/templates/lib.Book/spare', { sheets })).name,
};

const deleted = async () => {
  const id = await book();
  await Book.remove(id);
  return { path: `${Book.path}/${id}/restore` };
};

/** A first request that chance would seldom make. */
const EXAMPLES = {
  applyModule: () => ({
    path: '/api/modules/other',
    query: 'dryRun=true',
    body: { name: 'other', models: { Note: {} } },
  }),
  createApiKey: () => ({
    path: '/api/auth/api-keys',
    body: { name: 'Late', roles: [], expiresAt: '9999-12-31T23:59:59-12:00' },
  }),
  publishEvent: () => ({ path: '/api/events/lib.news', body: { tag: 'sent', data: {} } }),
  runAction: async () => ({
    path: '/api/actions/lib.Book/lend',
    body: { ids: [await book()], input: { to: 'Kim' } },
  }),
  saveViewTarget: () => ({ path: '/api/actions/lib.Book/open/targets/new', body: {} }),
  saveTemplate: () => ({ path: '/api/templates/lib.Book/new', body: { sheets } }),
  startImport: () => ({ path: '/api/imports/lib.Book', query: 'wait=true', body: 'title\nNew' }),
  restoreRecords: deleted,
  'lib.Book.restore': deleted,
  'lib.Odd_one.create': () => ({ path: '/api/records/lib.Odd_one', body: ODD_VALUES }),
};

const KNOWN = {
  key: ['title', 'price', 'author', 'tags', 'to', 'id'],
  model: ['lib.Book'],
  name: ['spare'],
  action: ['lend', 'open'],
  workflow: ['lib.review'],
  topic: ['lib.news', 'lib.Book'],
  tag: ['sent'],
  roles: ['admin'],
  to: ['admin'],
  login: ['admin', 'new'],
  password: [orrery.shared.ORRERY_ADMIN_PASSWORD],
  filter: ['id>0', 'price<5;author.name=like=a', 'createdAt>2026-01-01'],
  sort: ['-id', 'createdAt', 'author.name'],
  fields: ['version', 'title,author.name'],
  expand: ['', 'author.books,tags'],
  groupBy: ['createdBy', 'state'],
  select: ['count', 'max(createdAt),avg(version)'],
  query: ['{ models }', '{ lib_Book_list(limit: -1) { total } }', '{'],
  method: ['ping', 'tools/list', 'tools/call', 'initialize', 'notifications/initialized'],
};

const faultOf = responseCheck(document);
const operations = Object.entries(document.paths).flatMap(([template, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ method, template, operation })),
);
const succeeded = new Set();

test('both documents pass independent validators, for an administrator and for a narrow role', async () => {
  for (const caller of [admin, clerk]) {
    expect(await new Validator().validate(await caller.must('GET', '/openapi.json'))).toEqual({
      valid: true,
    });
    const findings = await new Parser().validate(await caller.must('GET', '/asyncapi.json'));
    expect(findings.filter(({ severity }) => severity === 0)).toEqual([]);
  }
  expect(new Set(operations.map(({ operation }) => operation.operationId)).size).toBe(
    operations.length,
  );
});

test.each(operations)(
  '$method $template answers as described',
  async ({ method, template, operation }) => {
    const start =
      /\{(id|code)\}|templates.*\{name\}/.test(template) &&
      Object.keys(SUBJECTS).find((it) => template.startsWith(it));
    const subject = start && (await SUBJECTS[start](template));
    const example = await EXAMPLES[operation.operationId]?.();
    const ids = [await book()];
    const arbitrary = arbitraryOf(document, { ...KNOWN, id: ids, ids, recordId: ids });
    const isSignOut = operation.operationId === 'signOut';

    await fc.assert(
      fc.asyncProperty(
        requestsFor(arbitrary, template, operation, subject),
        async ({ path, query, body, key, asClerk }) => {
          const caller = isSignOut ? await orrery.signIn() : asClerk ? clerk : admin;
          const headers = {
            accept: 'application/json, text/event-stream',
            ...(key && { 'idempotency-key': key }),
          };
          const response = template.endsWith('/stream')
            ? await headOfStream(caller, `${path}?${query}`)
            : await caller.send(method.toUpperCase(), `${path}?${query}`, body, headers);
          if (response.status < 400) succeeded.add(operation.operationId);
          expect(
            faultOf(template, method, response),
            `${response.status} ${response.text.slice(0, 500)}`,
          ).toBeUndefined();
        },
      ),
      {
        seed: SEED + crc32(operation.operationId),
        examples: example ? [[{ query: '', ...example }]] : [],
        numRuns: isSignOut ? 2 : RUNS,
        endOnFailure: true,
      },
    );
  },
);

async function headOfStream({ url, token }, path) {
  const response = await fetch(url + path, { headers: { authorization: `Bearer ${token}` } });
  const text = response.ok ? (await response.body.cancel(), '') : await response.text();
  return {
    status: response.status,
    headers: response.headers,
    text,
    body: text && JSON.parse(text),
  };
}

test('the requests got past the checks of most routes, and the log shows no fault', () => {
  const refused = operations
    .map(({ operation }) => operation.operationId)
    .filter((id) => !succeeded.has(id));
  expect(refused.length, refused.join()).toBeLessThan(operations.length / 5);
  expect(orrery.output()).not.toMatch(/"level":"error"/);
});
