// The module of the working directory, when `start` names none. Nobody asked for it by name, so it never
// keeps the product from starting, and never undoes a change that was made in another way.
import type { OrreryClient } from '@orrery/client';
import type { DataDirectory } from '../data-directory.js';
import { putModule } from '../modules/apply.js';
import { loadModule, type LoadedModule } from '../modules/load-module.js';
import { reportFailure } from '../output.js';

function passOver(error: unknown): void {
  reportFailure(error, false);
  console.error('The module in this folder was not applied. `npx orrery plan` shows more.');
}

export async function loadOwnModule(): Promise<LoadedModule[]> {
  try {
    return [await loadModule('.')];
  } catch (error) {
    passOver(error);
    return [];
  }
}

export async function applyOwnModule(
  client: OrreryClient,
  module: LoadedModule,
  directory: DataDirectory,
): Promise<void> {
  const { name } = module.definition;
  try {
    const { changed, revision } = await putModule(client, module, { dryRun: true });
    const isOurs = revision === 1 || directory.read('own-revision') === `${name} ${revision - 1}`;
    if (changed && !isOurs) {
      console.error(
        `${name} was changed elsewhere, and differs from this folder. \`npx orrery apply\` replaces it.`,
      );
      return;
    }
    if (changed) await putModule(client, module);
    directory.write('own-revision', `${name} ${revision}`);
  } catch (error) {
    passOver(error);
  }
}
