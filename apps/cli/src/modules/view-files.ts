import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { decodeText, DocumentError, isJsonObject } from '@orrery/documents';
import type { ModuleDefinition } from '@orrery/model';
import { nameInXml } from '@orrery/model/views';
import { CommandError } from '../output.js';

interface ViewFile {
  readonly file: string;
  /** The view's own `name`, or failing that its file's. */
  readonly name: string;
  readonly xml: string;
}

function viewFilesIn(folder: string): ViewFile[] {
  const views = join(folder, 'views');
  if (!existsSync(views)) return [];
  return readdirSync(views)
    .filter((entry) => /^[^.].*\.xml$/i.test(entry))
    .sort()
    .map((entry) => {
      const file = join(views, entry);
      const xml = readText(file).replace(/\r\n?/g, '\n');
      return { file, xml, name: nameInXml(xml) ?? basename(entry, extname(entry)) };
    });
}

function readText(file: string): string {
  try {
    return decodeText(readFileSync(file));
  } catch (error) {
    throw error instanceof DocumentError
      ? new CommandError(`Cannot read ${file}. ${error.message}`)
      : error;
  }
}

/** The document with the folder's `views/*.xml` after its own views. */
export function withViewFiles(document: unknown, folder: string): unknown {
  const files = viewFilesIn(folder);
  if (files.length === 0 || !isJsonObject(document)) return document;
  const given = document.views ?? {};
  if (typeof given !== 'object') return document;

  const views = new Map<string, unknown>();
  const add = (name: string, xml: unknown, place: string): void => {
    if (views.has(name))
      throw new CommandError(`The view ${name} is declared again in ${place}. Remove one.`);
    views.set(name, xml);
  };
  for (const [key, xml] of Object.entries(given)) {
    const listed = Array.isArray(given) && (nameInXml(String(xml)) ?? `view${Number(key) + 1}`);
    add(listed || key, xml, 'the module');
  }
  for (const { name, xml, file } of files) add(name, xml, file);
  return { ...document, views: Object.fromEntries(views) };
}

/**
 * For `pull`: a view that has a file in the folder goes back there, and `rest` has the others. A file
 * without text is to be removed, because the running module lacks its view.
 */
export function splitViewFiles(
  { views = {}, ...module }: ModuleDefinition,
  folder: string,
  mayRemove: boolean,
): { rest: ModuleDefinition; files: Map<string, string | undefined> } {
  const inline = new Map(Object.entries(views));
  const files = new Map<string, string | undefined>();
  for (const { file, name } of viewFilesIn(folder)) {
    if (!inline.has(name) && !mayRemove)
      throw new CommandError(
        `The running module has no view ${name}, so pull would remove ${file}. Move it, or pass --force.`,
      );
    files.set(file, inline.get(name));
    inline.delete(name);
  }
  return {
    rest: inline.size > 0 ? { ...module, views: Object.fromEntries(inline) } : module,
    files,
  };
}
