import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText, DocumentError, parseJson, parseYaml } from '@orrery/documents';
import {
  parseModule,
  type DeployedCode,
  type ModuleCode,
  type ModuleDefinition,
} from '@orrery/model';
import { CommandError } from '../output.js';
import { handlerMethodsOf, importSource, loadCode } from './load-code.js';
import { withViewFiles } from './view-files.js';
import { widgetsIn } from './widget-bundle.js';

export interface LoadedModule {
  readonly definition: ModuleDefinition;
  readonly code: ModuleCode;
}

export const DEFINITION_FILES = ['module.yaml', 'module.yml', 'module.json', 'module.ts'];
const CODE_FILES = ['code.ts', 'code.js'];
const MAX_FILE_BYTES = 8 * 1024 * 1024;

export const hasModule = (folder: string): boolean =>
  DEFINITION_FILES.some((name) => existsSync(join(folder, name)));

/** Reads a module from its file or its folder. A folder's `code.ts` holds its functions, checks and hooks. */
export async function loadModule(path: string): Promise<LoadedModule> {
  if (!existsSync(path)) throw new CommandError(`There is no file or folder ${path}`);
  const file = statSync(path).isDirectory() ? findIn(path, DEFINITION_FILES) : path;
  if (!file)
    throw new CommandError(
      `${path} has none of ${DEFINITION_FILES.join(', ')}. Name the module's file.`,
    );

  const document = /\.m?[jt]s$/.test(file) ? await importDefinition(file) : readDocument(file);
  const folder = DEFINITION_FILES.includes(basename(file)) ? dirname(file) : undefined;
  const { definition, mistakes } = parseModule(folder ? withViewFiles(document, folder) : document);
  if (!definition) {
    const lines = mistakes.map(({ field, message }) => `  ${field ? `${field}: ` : ''}${message}`);
    throw new CommandError([`${file} is not a valid module`, ...lines].join('\n'));
  }
  const codeFile = folder && findIn(folder, CODE_FILES);
  const code = codeFile ? await loadCode(codeFile) : {};
  const methods = handlerMethodsOf(document);
  const twice = Object.keys(methods).find((name) => Object.hasOwn(code.handlers ?? {}, name));
  if (twice !== undefined)
    throw new CommandError(
      `The handler ${twice} is both a method in ${file} and in its code file. Remove one.`,
    );
  const widgets = folder === undefined ? undefined : widgetsIn(folder);
  return { definition, code: { ...code, widgets, handlers: { ...code.handlers, ...methods } } };
}

async function importDefinition(file: string): Promise<unknown> {
  const exported = (await importSource(file)).default;
  if (exported === undefined)
    throw new CommandError(`${file} must end with: export default defineModule({ name, models })`);
  return exported;
}

export function codeOf(modules: readonly LoadedModule[]): DeployedCode {
  return new Map(modules.map(({ definition, code }) => [definition.name, code]));
}

export function readDocument(file: string): unknown {
  if (statSync(file).size > MAX_FILE_BYTES)
    throw new CommandError(`${file} is larger than the limit of 8 MB`);
  try {
    const text = decodeText(readFileSync(file));
    return file.toLowerCase().endsWith('.json') ? parseJson(text) : parseYaml(text);
  } catch (error) {
    throw error instanceof DocumentError
      ? new CommandError(`Cannot read ${file}. ${error.message}`)
      : error;
  }
}

function findIn(folder: string, names: readonly string[]): string | undefined {
  const [file, other] = names.map((name) => join(folder, name)).filter((path) => existsSync(path));
  if (other !== undefined)
    throw new CommandError(
      `${folder} has both ${basename(file ?? '')} and ${basename(other)}. Name one, or remove the other.`,
    );
  return file;
}
