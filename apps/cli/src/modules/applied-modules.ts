import type { OrreryClient } from '@orrery/client';
import { parseModule, type ModuleDefinition, type ModuleMistake } from '@orrery/model';
import { CommandError } from '../output.js';

/** The definitions that the running product has. */
export async function appliedModules(client: OrreryClient): Promise<ModuleDefinition[]> {
  const { items } = await client.request<{ items: { name: string }[] }>('GET', '/api/modules');
  return Promise.all(
    items.map(async ({ name }) => {
      const module = await client.request<{ definition: unknown }>('GET', `/api/modules/${name}`);
      const { definition } = parseModule(module.definition);
      if (definition) return definition;
      throw new CommandError(`The running module ${name} needs a newer release of this command.`);
    }),
  );
}

/** Mistakes of the other modules are passed over: their code may be elsewhere. */
export function assertNoMistakesIn(names: readonly string[], all: readonly ModuleMistake[]): void {
  const mistakes = all.filter(({ module }) => names.includes(module));
  if (mistakes.length === 0) return;
  const lines = mistakes.map(({ module, field, message }) => `  ${module}: ${field}: ${message}`);
  throw new CommandError(['The module has mistakes', ...lines].join('\n'));
}
