import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadModule } from './load-module.js';
import { splitViewFiles } from './view-files.js';

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'orrery-module-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries({
    'module.yaml': 'name: shop\nmodels: {}',
    ...files,
  })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const NAMED = '<view type="form" model="Order" name="orderForm" title="订单">\n</view>\n';
const UNNAMED = '<view type="table" model="Order"/>';

test("view files join the module under their own name or their file's, however they were saved", async () => {
  const folder = folderWith({
    'views/a.xml': Buffer.from(`\uFEFF${NAMED.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'views/orders.XML': UNNAMED,
    'views/._orders.xml': '\0',
  });
  expect((await loadModule(folder)).definition.views).toEqual({
    orderForm: NAMED,
    orders: UNNAMED,
  });
});

test('a view that is declared twice is refused, with its file', async () => {
  const folder = folderWith({ 'views/a.xml': NAMED, 'views/b.xml': NAMED });
  await expect(loadModule(folder)).rejects.toThrow(/orderForm is declared again in .*b\.xml/);
});

test('pull puts a view back into its file, and removes a file only when forced', () => {
  const folder = folderWith({ 'views/a.xml': NAMED });
  const file = join(folder, 'views/a.xml');
  expect(
    splitViewFiles({ name: 'shop', views: { orderForm: 'new', orders: UNNAMED } }, folder, false),
  ).toEqual({
    rest: { name: 'shop', views: { orders: UNNAMED } },
    files: new Map([[file, 'new']]),
  });
  expect(() => splitViewFiles({ name: 'shop' }, folder, false)).toThrow('--force');
  expect(splitViewFiles({ name: 'shop' }, folder, true).files).toEqual(
    new Map([[file, undefined]]),
  );
});

const bundleOf = async (files) => (await loadModule(folderWith(files))).code.widgets();

test("a widget bundle has its components and styles, and imports the console's own Vue", async () => {
  const bundle = await bundleOf({
    'widgets/index.ts': `import { registerWidget } from 'orrery/console'; import Plain from './Plain.vue';
      import './looks.css'; registerWidget({ widget: 'plain' }, Plain);`,
    'widgets/Plain.vue':
      '<template><p>Plain text</p></template><style scoped>p { color: red }</style>',
    'widgets/looks.css': '.looks {}',
  });
  expect([...bundle.matchAll(/from\s*"(.*?)"/g)].map(([, path]) => path).sort()).toEqual([
    '/app/_kit/console.js',
    '/app/_kit/vue.js',
  ]);
  for (const part of ['Plain text', 'p[data-v-', '.looks']) expect(bundle).toContain(part);
});

test.each([
  [{ 'widgets/index.ts': "import 'not-installed';" }, 'not-installed'],
  [
    { 'widgets/index.ts': "import './A.vue';", 'widgets/A.vue': '<template><p></template>' },
    'A.vue',
  ],
])('a bundle that cannot be built names the cause', async (files, cause) => {
  await expect(bundleOf(files)).rejects.toThrow(new RegExp(`^Cannot build [^]*${cause}`));
});
