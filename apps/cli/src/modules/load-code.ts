import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { permissionSchema } from '@orrery/contracts';
import { closedObject, decodeText, isJsonObject, mistakesOf } from '@orrery/documents';
import type {
  Check,
  ExportHook,
  Handler,
  Hooks,
  ImportHook,
  ModuleCode,
  Prefill,
} from '@orrery/model';
import { HANDLER_METHODS } from '@orrery/model/decorators';
import type { Plugin } from 'rolldown';
import { z } from 'zod';
import { CommandError } from '../output.js';
import { inPackage } from '../package-root.js';

const callable = <Type>(): z.ZodType<Type> =>
  z.custom<Type>((value) => typeof value === 'function', 'Must be a function');

const codeSchema = closedObject({
  functions: z
    .record(
      z.string(),
      closedObject({
        arity: z.union([z.int(), z.tuple([z.int(), z.int()])]).optional(),
        call: callable<NonNullable<ModuleCode['functions']>[string]['call']>(),
      }),
    )
    .optional(),
  permissions: z.array(permissionSchema).optional(),
  checks: z.record(z.string(), callable<Check>()).optional(),
  handlers: z.record(z.string(), callable<Handler>()).optional(),
  prefills: z.record(z.string(), callable<Prefill>()).optional(),
  hooks: z
    .record(
      z.string(),
      closedObject({
        beforeWrite: callable<Hooks['beforeWrite']>().optional(),
        afterRead: callable<Hooks['afterRead']>().optional(),
      }),
    )
    .optional(),
  importHooks: z
    .record(
      z.string(),
      closedObject({
        when: z.string().optional(),
        batch: callable<ImportHook['batch']>().optional(),
        row: callable<ImportHook['row']>().optional(),
        afterBatch: callable<ImportHook['afterBatch']>().optional(),
      }),
    )
    .optional(),
  exportHooks: z
    .record(
      z.string(),
      closedObject({
        workbook: callable<ExportHook['workbook']>().optional(),
        block: callable<ExportHook['block']>().optional(),
      }),
    )
    .optional(),
});

/** A module's code is the default export of its file. */
export async function loadCode(file: string): Promise<ModuleCode> {
  const result = codeSchema.safeParse((await importSource(file)).default);
  if (result.success) return result.data;
  const lines = mistakesOf(result.error).map(
    ({ field, message }) => `  ${field || 'default export'}: ${message}`,
  );
  throw new CommandError(
    [
      `${file} must export its code, such as { checks, handlers, hooks }, as its default`,
      ...lines,
    ].join('\n'),
  );
}

/** The static methods that `defineModule` found, by the names that its document gives them. */
export function handlerMethodsOf(document: unknown): Record<string, Handler> {
  const methods: unknown = isJsonObject(document)
    ? Reflect.get(document, HANDLER_METHODS)
    : undefined;
  return codeSchema.shape.handlers.parse(methods) ?? {};
}

/** Compiles TypeScript in memory and runs it, so it needs no build step and no writable disk. */
export async function importSource(file: string): Promise<Record<string, unknown>> {
  const { build } = await import('rolldown');
  const url = pathToFileURL(file).href;
  try {
    const { output } = await build({
      input: resolve(file),
      platform: 'node',
      tsconfig: false,
      write: false,
      logLevel: 'silent',
      transform: { target: 'node20', decorator: { legacy: true } },
      plugins: [userSources],
      output: { format: 'esm', codeSplitting: false, keepNames: true },
    });
    const source = Buffer.from(`${output[0].code}\n//# sourceURL=${url}`).toString('base64');
    return z
      .record(z.string(), z.unknown())
      .parse({ ...(await import(`data:text/javascript;base64,${source}`)) });
  } catch (cause) {
    const reason = stripVTControlCharacters(cause instanceof Error ? cause.message : String(cause));
    throw new CommandError(
      `Cannot load ${file}. ${reason.replace(/data:text\/javascript;base64,[\w+/=]+/g, file)}`,
      { cause },
    );
  }
}

/** Every file of the user's that has been compiled, for `--watch`. */
export const compiledFiles = new Set<string>();

/** Bundles the user's own files however they are encoded, and leaves packages where they are installed. */
const userSources: Plugin = {
  name: 'user-sources',
  async resolveId(id, importer) {
    if (
      id.startsWith('.') ||
      id.startsWith('\0') ||
      isAbsolute(id) ||
      isBuiltin(id) ||
      id.startsWith('@oxc-project/')
    )
      return null;
    // Always this very copy, so that a module's folder needs nothing installed.
    if (id === 'orrery')
      return { id: pathToFileURL(inPackage('dist/index.js')).href, external: true };
    const found = await this.resolve(id, importer, { skipSelf: true });
    if (!found) throw new Error(`The package ${id} is not installed`);
    return { id: pathToFileURL(found.id).href, external: true };
  },
  load(id) {
    if (!isAbsolute(id)) return null;
    compiledFiles.add(id);
    return decodeText(readFileSync(id));
  },
};
