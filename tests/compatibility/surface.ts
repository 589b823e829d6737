// What programs are written against, as it is now and as compatibility/ has it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import {
  CURRENT_REPORTS,
  ENTRY_POINTS,
  RELEASED_REPORTS,
  root,
} from '../../scripts/entry-points.mjs';
import { asyncApiBreaks, openApiBreaks } from './document-breaks.js';

export const RELEASED = join(root, 'compatibility');
export const SHOP = readFileSync(join(root, 'tests/compatibility/shop.yaml'), 'utf8');

export const REPORT_PAIRS = ENTRY_POINTS.map(({ name, report }) => ({
  name,
  before: join(RELEASED_REPORTS, report),
  after: join(CURRENT_REPORTS, report),
}));

const MANDATORY = ' is mandatory';

function linesOf(command, path) {
  const choices = ({ argChoices = [] }, start) => argChoices.map((it) => `${start} ${it}`);
  const given = command.registeredArguments;
  return [
    `${path} (needs ${given.filter(({ required }) => required).length})`,
    ...given.map((_, index) => `${path} ARGUMENT${index + 1}`),
    ...(given.at(-1)?.variadic ? [`${path} ARGUMENT…`] : []),
    ...command.options.flatMap((option) =>
      [option.short, option.long]
        .filter(Boolean)
        .flatMap((flag) => [
          `${path} ${flag}${option.required ? ' VALUE' : ''}`,
          ...(option.mandatory ? [`${path} ${flag}${MANDATORY}`] : []),
          ...choices(option, `${path} ${flag}`),
        ]),
    ),
    ...command.commands.flatMap((inner) => linesOf(inner, `${path} ${inner.name()}`)),
  ];
}

/** A line for each command, argument, flag and choice. */
function commands() {
  const program = new Command();
  const files = import.meta.glob('../../apps/cli/src/**/*.commands.ts', { eager: true });
  for (const exported of Object.values(files))
    for (const [name, add] of Object.entries(exported)) if (name.startsWith('add')) add(program);
  return linesOf(program, 'orrery').sort();
}

/** The documents by their file's name, from a product that has the module `shop`. */
export const currentDocuments = async (admin) => ({
  'openapi.json': await admin.must('GET', '/openapi.json'),
  'asyncapi.json': await admin.must('GET', '/asyncapi.json'),
  'commands.json': commands(),
});

/** A command may come to need fewer arguments and flags, but not more. */
export function commandBreaks(before, after) {
  const fewer = (line) => line.replace(/\(needs (\d)\)/, (_, count) => `(needs ${count - 1})`);
  const existed = (line) => before.some((it) => it.startsWith(`${line.split(' -')[0]} (needs`));
  return [
    ...before
      .filter((line) => !line.endsWith(MANDATORY))
      .filter((line) => !after.includes(line) && !after.includes(fewer(line)))
      .map((line) => `${line} is gone`),
    ...after.filter((line) => line.endsWith(MANDATORY) && !before.includes(line) && existed(line)),
  ];
}

const COMPARERS = {
  'openapi.json': openApiBreaks,
  'asyncapi.json': asyncApiBreaks,
  'commands.json': commandBreaks,
};

export const releasedDocument = (name) => JSON.parse(readFileSync(join(RELEASED, name), 'utf8'));

export const documentBreaks = (documents) =>
  Object.entries(documents).flatMap(([name, current]) =>
    COMPARERS[name](releasedDocument(name), current).map((text) => `${name}: ${text}`),
  );
