import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { resolveModules, type Catalog } from '@orrery/model';
import { connect, type RemoteOptions } from '../connect.js';
import { appliedModules, assertNoMistakesIn } from '../modules/applied-modules.js';
import { codeOf, hasModule, loadModule } from '../modules/load-module.js';
import { CommandError, print } from '../output.js';
import { writeTypes } from './write-types.js';

export interface TypesOptions extends RemoteOptions {
  readonly out?: string;
  readonly check?: boolean;
  readonly running?: boolean;
}

export async function types(paths: readonly string[], options: TypesOptions): Promise<void> {
  const { out, check = false } = options;
  if (check && out === undefined) throw new CommandError('--check needs the file, as --out FILE.');
  const catalog = await catalogFor(paths, options);
  const source = writeTypes(catalog);
  const modules = [...catalog.modules.keys()];
  if (out === undefined) {
    print(options, { modules, source }, () => [source.trimEnd()]);
    return;
  }

  // Git may have changed the line ends.
  const changed = textOf(out)?.replaceAll('\r\n', '\n') !== source;
  if (changed && check)
    throw new CommandError(`${out} is not up to date. Run this again without --check.`);
  if (changed) write(out, source);
  print(options, { modules, file: out, changed }, () => [
    changed ? `Wrote the types of ${modules.join(', ')} to ${out}.` : `${out} is up to date.`,
  ]);
}

/** The given files, on top of the running product's modules when those are asked for or nothing else is. */
async function catalogFor(paths: readonly string[], options: TypesOptions): Promise<Catalog> {
  const isRemote = options.running ?? options.url !== undefined;
  const given = paths.length === 0 && !isRemote && hasModule('.') ? ['.'] : paths;
  const local = await Promise.all(given.map(loadModule));
  const names = local.map(({ definition }) => definition.name);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined) throw new CommandError(`The module ${twice} is given twice.`);

  const running =
    isRemote || local.length === 0 ? await appliedModules(await connect(options)) : [];
  const definitions = [
    ...running.filter(({ name }) => !names.includes(name)),
    ...local.map(({ definition }) => definition),
  ].sort((left, right) => (left.name < right.name ? -1 : 1));
  if (definitions.length === 0)
    throw new CommandError('The running product has no module. Name a module file or folder.');

  const absent = definitions
    .flatMap(({ dependencies = [] }) => dependencies)
    .find((needed) => definitions.every(({ name }) => name !== needed));
  if (absent !== undefined)
    throw new CommandError(
      `The module ${absent} is needed too. Name its folder, or add --running.`,
    );
  const { catalog, mistakes } = resolveModules(definitions, codeOf(local));
  assertNoMistakesIn(names, mistakes);
  return catalog;
}

function textOf(file: string): string | undefined {
  return existsSync(file) ? explained(file, () => readFileSync(file, 'utf8')) : undefined;
}

function write(file: string, source: string): void {
  if (/\S/.test(textOf(file) ?? '') && !textOf(file)?.includes('`orrery types`'))
    throw new CommandError(`${file} was not written by this command. Remove it, or name another.`);
  explained(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, source);
  });
}

function explained<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new CommandError(`Cannot write to ${file}: ${reason}`, { cause });
  }
}
