import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { extname, isAbsolute, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { decodeText } from '@orrery/documents';
import type { Plugin } from 'rolldown';

const ENTRIES = ['widgets/index.ts', 'widgets/index.js'];

/** The console's own copies, so that a widget shares its reactivity and its registry. */
const SHARED: Record<string, string> = {
  vue: '/app/_kit/vue.js',
  'orrery/console': '/app/_kit/console.js',
};

/** Only the gateway ever asks for the bundle, so it is built then, and once. */
export function widgetsIn(folder: string): (() => Promise<string>) | undefined {
  const entry = ENTRIES.map((name) => resolve(join(folder, name))).find((file) => existsSync(file));
  if (entry === undefined) return undefined;
  let bundle: Promise<string> | undefined;
  return () =>
    (bundle ??= buildWidgets(entry).catch((cause: unknown) => {
      bundle = undefined;
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`Cannot build ${entry}. ${stripVTControlCharacters(reason)}`, { cause });
    }));
}

async function buildWidgets(input: string): Promise<string> {
  const { build } = await import('rolldown');
  const { output } = await build({
    input,
    platform: 'browser',
    tsconfig: false,
    write: false,
    external: Object.keys(SHARED),
    // Left alone, an import that is not found would fail only in the browser.
    onLog(_, { code, message }) {
      if (code === 'UNRESOLVED_IMPORT') throw new Error(message);
    },
    transform: { target: 'es2022', decorator: { legacy: true } },
    plugins: [widgetSources],
    output: { format: 'esm', codeSplitting: false, minify: true, paths: SHARED },
  });
  return output[0].code;
}

const widgetSources: Plugin = {
  name: 'widget-sources',
  async load(id) {
    if (!isAbsolute(id)) return null;
    const source = decodeText(readFileSync(id));
    if (extname(id) === '.css') return { code: addStyle(source), moduleType: 'js' };
    if (extname(id) === '.vue') return { code: await compileVue(id, source), moduleType: 'ts' };
    return source;
  },
};

const addStyle = (css: string): string =>
  `document.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(css)};`;

/** A single-file component as one module, with its template compiled and its styles added on load. */
async function compileVue(filename: string, source: string): Promise<string> {
  const { compileScript, compileStyle, compileTemplate, parse } = await import('vue/compiler-sfc');
  const { descriptor, errors } = parse(source, { filename });
  const { script, scriptSetup, template, styles } = descriptor;
  const id = `data-v-${createHash('sha256').update(source).digest('hex').slice(0, 8)}`;
  const scoped = styles.some((style) => style.scoped);
  const checked = ({ code, errors: faults }: { code: string; errors: unknown[] }): string => {
    if (faults.length > 0) throw new Error(`${filename}: ${faults.map(String).join('; ')}`);
    return code;
  };
  checked({ code: '', errors });

  const fs = { fileExists: existsSync, readFile: (file: string) => readFileSync(file, 'utf8') };
  const component =
    (script ?? scriptSetup)
      ? compileScript(descriptor, { id, fs, inlineTemplate: true, genDefaultAs: 'component_' })
          .content
      : 'const component_ = {};';
  const render =
    template && !scriptSetup
      ? `${checked(compileTemplate({ id, filename, scoped, source: template.content }))}\ncomponent_.render = render;`
      : '';
  return [
    component,
    render,
    ...styles.map((style) =>
      addStyle(
        checked(compileStyle({ id, filename, scoped: style.scoped, source: style.content })),
      ),
    ),
    scoped ? `component_.__scopeId = '${id}';` : '',
    'export default component_;',
  ].join('\n');
}
