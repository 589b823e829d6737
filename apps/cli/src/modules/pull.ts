import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { parseModule, type ModuleDefinition } from '@orrery/model';
import { connect, type RemoteOptions } from '../connect.js';
import { CommandError, print } from '../output.js';
import { handlerMethodsOf, importSource } from './load-code.js';
import { DEFINITION_FILES } from './load-module.js';
import { splitViewFiles } from './view-files.js';
import { writeSource, type Format } from './write-source.js';

export interface PullOptions extends RemoteOptions {
  readonly format?: Format;
  readonly force?: boolean;
}

const FORMATS = new Map<string, Format>([
  ['.yaml', 'yaml'],
  ['.yml', 'yaml'],
  ['.json', 'json'],
  ['.ts', 'ts'],
]);

export async function fetchModule(
  name: string,
  options: RemoteOptions,
): Promise<{ revision: number; definition: ModuleDefinition }> {
  const client = await connect(options);
  const stored = await client.request<{ revision: number; definition: unknown }>(
    'GET',
    `/api/modules/${encodeURIComponent(name)}`,
  );
  const { definition } = parseModule(stored.definition);
  if (!definition)
    throw new CommandError(
      `${name} uses what this version of orrery does not know. Use the server's version.`,
    );
  return { revision: stored.revision, definition };
}

export async function pull(
  name: string,
  path: string | undefined,
  options: PullOptions,
): Promise<void> {
  const { revision, definition } = await fetchModule(name, options);
  if (path === undefined) {
    process.stdout.write(
      writeSource(definition, options.format ?? (options.json ? 'json' : 'yaml')),
    );
    return;
  }
  const file = FORMATS.has(extname(path)) ? path : fileIn(path, options.format);
  const format = FORMATS.get(extname(file)) ?? 'yaml';
  if ((options.format ?? format) !== format)
    throw new CommandError(`${file} is no name for a file in the format ${options.format ?? ''}.`);

  if (format === 'ts' && !options.force && existsSync(file)) await protectHandlers(file);
  const { rest, files } = DEFINITION_FILES.includes(basename(file))
    ? splitViewFiles(definition, dirname(file), options.force ?? false)
    : { rest: definition, files: new Map<string, string | undefined>() };
  files.set(file, writeSource(rest, format));
  mkdirSync(dirname(file), { recursive: true });
  for (const [target, text] of files) replaceFile(target, text);
  print(options, { file, revision }, () => [`Wrote revision ${revision} of ${name} to ${file}`]);
}

function replaceFile(file: string, text: string | undefined): void {
  if (text === undefined) {
    rmSync(file);
    return;
  }
  writeFileSync(`${file}.${process.pid}`, text);
  renameSync(`${file}.${process.pid}`, file);
}

/** The server has only a handler's name, so nothing could bring its method back. */
async function protectHandlers(file: string): Promise<void> {
  const exported = await importSource(file).catch((cause: unknown) => {
    throw new CommandError(
      `${file} does not load, so it may hold handler methods that pull would drop. Mend it, or pass --force.`,
      { cause },
    );
  });
  const names = Object.keys(handlerMethodsOf(exported.default));
  if (names.length > 0)
    throw new CommandError(
      `${file} holds handler methods that pull would drop: ${names.join(', ')}. Move them to code.ts under these names, pull to another file, or pass --force.`,
    );
}

/** Without a format, the module file that the folder already has. */
function fileIn(folder: string, format: Format | undefined): string {
  const existing = [...FORMATS.keys()]
    .map((extension) => join(folder, `module${extension}`))
    .find((file) => existsSync(file));
  return (format ? undefined : existing) ?? join(folder, `module.${format ?? 'yaml'}`);
}
