import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { moduleJsonSchema, parseModule, type ModuleDefinition } from '@orrery/model';
import { CommandError, print, type OutputOptions } from '../output.js';
import { DEFINITION_FILES } from './load-module.js';
import { writeSource, type Format } from './write-source.js';

export interface InitOptions extends OutputOptions {
  readonly name?: string;
  readonly format?: Format;
}

const SCHEMA_FILE = 'module.schema.json';

const starter = (name: string): ModuleDefinition => ({
  name,
  version: '0.1.0',
  enums: { TaskStatus: { open: 'Open', done: 'Done' } },
  models: {
    Task: {
      fields: {
        title: {
          type: 'string',
          required: true,
          rules: [{ check: '!IS_BLANK(title)', message: 'Give the task a title' }],
        },
        status: { type: 'enum', default: 'open', enum: 'TaskStatus' },
        dueOn: { type: 'date' },
      },
    },
  },
});

export function init(folder: string, options: InitOptions): void {
  const { name = nameFor(folder), format = 'yaml' } = options;
  const [mistake] = parseModule(starter(name)).mistakes ?? [];
  if (mistake)
    throw new CommandError(
      `${name} cannot name a module. ${mistake.message}. Choose one with --name.`,
    );
  const existing = DEFINITION_FILES.map((file) => join(folder, file)).find((file) =>
    existsSync(file),
  );
  if (existing) throw new CommandError(`${existing} already exists. Nothing was written.`);

  const schema = JSON.stringify(moduleJsonSchema(), null, 2) + '\n';
  const contents: Record<Format, Record<string, string>> = {
    yaml: {
      'module.yaml': `# yaml-language-server: $schema=./${SCHEMA_FILE}\n${writeSource(starter(name), 'yaml')}`,
      [SCHEMA_FILE]: schema,
    },
    json: {
      'module.json': writeSource({ $schema: `./${SCHEMA_FILE}`, ...starter(name) }, 'json'),
      [SCHEMA_FILE]: schema,
    },
    ts: { 'module.ts': writeSource(starter(name), 'ts') },
  };
  try {
    mkdirSync(folder, { recursive: true });
    for (const [file, text] of Object.entries(contents[format]))
      writeFileSync(join(folder, file), text);
  } catch (cause) {
    throw new CommandError(
      `Cannot write to ${folder}: ${cause instanceof Error ? cause.message : ''}`,
      { cause },
    );
  }
  const files = Object.keys(contents[format]).map((file) => join(folder, file));
  print(options, { name, files }, () => [
    `Created ${files.join(' and ')}.`,
    `Run it with: npx orrery start --watch ${folder}`,
  ]);
}

function nameFor(folder: string): string {
  const words = basename(resolve(folder))
    .toLowerCase()
    .match(/[a-z][a-z0-9]*/g) ?? ['app'];
  return words.join('_').slice(0, 40).replace(/_$/, '');
}
