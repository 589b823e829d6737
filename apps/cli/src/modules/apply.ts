import { ApiError, type OrreryClient } from '@orrery/client';
import type { ApplyOutcome, Change } from '@orrery/contracts';
import { connect, type RemoteOptions } from '../connect.js';
import { CommandError, print } from '../output.js';
import { loadModule, type LoadedModule } from './load-module.js';

export function putModule(
  client: OrreryClient,
  { definition }: LoadedModule,
  query: { dryRun?: boolean; allowDestructive?: boolean | undefined } = {},
): Promise<ApplyOutcome> {
  return client.request('PUT', `/api/modules/${definition.name}`, { body: definition, query });
}

export async function plan(path: string, options: RemoteOptions): Promise<void> {
  const module = await loadModule(path);
  const outcome = await putModule(await connect(options), module, { dryRun: true });
  const statements = outcome.sql.map((statement) => `${statement};`);
  print(options, outcome, () => [
    headline(module, outcome, 'would become'),
    ...outcome.changes.map(describeChange),
    ...(statements.length > 0 ? ['', ...statements] : []),
  ]);
}

export async function apply(
  path: string,
  options: RemoteOptions & { allowDestructive?: boolean },
): Promise<void> {
  const module = await loadModule(path);
  const { allowDestructive } = options;
  const outcome = await putModule(await connect(options), module, { allowDestructive }).catch(
    (error: unknown) => {
      if (
        options.json ||
        !(error instanceof ApiError) ||
        error.problem.code !== 'destructive_change'
      )
        throw error;
      throw new CommandError(error.message.replace('allowDestructive=true', '--allow-destructive'));
    },
  );
  print(options, outcome, () => describeApplied(module, outcome));
}

export const describeApplied = (module: LoadedModule, outcome: ApplyOutcome): string[] => [
  headline(module, outcome, 'is now'),
  ...outcome.changes.map(describeChange),
];

function headline(
  { definition }: LoadedModule,
  { changed, changes, revision }: ApplyOutcome,
  verb: string,
): string {
  if (!changed)
    return `No changes: ${definition.name} is already as given, at revision ${revision}.`;
  return `${definition.name} ${verb} revision ${revision}${changes.length > 0 ? ':' : ', with the same tables.'}`;
}

export function describeChange({ kind, target, from, detail, destructive }: Change): string {
  const notes = [from && `from ${from}`, detail, destructive && 'DROPS DATA'].filter(Boolean);
  return `  ${kind.padEnd(13)} ${target}${notes.length > 0 ? ` (${notes.join('; ')})` : ''}`;
}
